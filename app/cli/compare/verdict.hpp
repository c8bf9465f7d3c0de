// The verdict on one pair of pictures: two layers, or their alphas. A is the expected picture, and
// B is the actual one.
#pragma once

#include "app/cli/commands.hpp"
#include "renderer/image/compare/cause.hpp"
#include "renderer/image/compare/regions.hpp"
#include "renderer/image/statistics.hpp"

namespace hdrlab {

// As many as a report outlines. Only JSON lists more.
inline constexpr size_t kMostRegionsShown = 200;

struct Verdict {
    std::string layer;    // Empty if the files have only the one picture.
    bool isData = false;  // Its numbers are not nits, and its differences not ΔE ITP.
    bool passed = false;
    std::string message;  // In one line.

    // The rest is there only if the sizes match.
    std::optional<Difference> difference;  // Without its pixels.
    double percentOverLimit = 0;
    double percentFaulty = 0;  // Less those that differ only by jitter.
    // The worst of the faulty pixels, if there are any, and its Rec.2020 nits or its data.
    glm::ivec2 worstPixel{};
    glm::dvec3 worstA{};
    glm::dvec3 worstB{};
    std::vector<Region> regions;
    size_t regionCount = 0;
    std::optional<std::array<Statistics, 2>> sides;  // A's and B's, unless they are data.
    std::optional<Cause> cause;
    std::string relation;  // How B's light relates to A's, if they fail for no known cause.
    std::vector<std::string> warnings;

    // Why it failed, in whole sentences.
    std::string reason() const;
    // The figures, the regions and the cause, for people.
    std::vector<std::string> details() const;
};

// The pixels that a verdict rests on. An empty grid of marks stands for none.
struct Evidence {
    const Image& a;
    const Image& b;
    Marks masked;  // These have been left out of both.
    Plane deltaE;
    Marks faults;
};

// Fills in the last two grids of the evidence, if the sizes match.
Verdict judge(Evidence& evidence, const CompareOptions& options);

// "12x12 at (40, 30), 144 pixel(s): expected 80 nits, actual 203 nits"
std::string describe(const Region& region, bool isData);

}  // namespace hdrlab
