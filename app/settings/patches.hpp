// Sequences of patches for a light meter.
#pragma once

#include "app/settings/csv.hpp"
#include "renderer/settings/table.hpp"

namespace hdrlab {

inline constexpr int kMaxPqCode = maxCodeOf(Mode::pq);
inline constexpr std::array<float, 7> kWindowPercents{1, 2, 5, 10, 25, 50, 100};

struct PureColor {
    std::string_view name;
    glm::vec3 rgb;
};
inline constexpr std::array<PureColor, 7> kPureColors{{{"white", {1, 1, 1}},
                                                       {"red", {1, 0, 0}},
                                                       {"green", {0, 1, 0}},
                                                       {"blue", {0, 0, 1}},
                                                       {"cyan", {0, 1, 1}},
                                                       {"magenta", {1, 0, 1}},
                                                       {"yellow", {1, 1, 0}}}};

// Codes are of 10 bits, in full range.
int pqCodeOf(float nits);
int pqCodeOfPercent(double percentOfSignal);
float nitsOfPqCode(int code);

// Between Rec.2020 nits and CIE xyY, whose Y is in nits. Black is given the x and y of D65.
glm::dvec3 xyYOf(glm::vec3 nits);
glm::vec3 nitsOfXyY(glm::dvec3 xyY);

struct Patch {
    std::string name;
    glm::vec3 nits{};  // Rec.2020.
    float percent = 0;
    float backgroundNits = 0;
};

// The settings that show it.
Overrides showingPatch(const Patch& patch);
// Those for a meter pattern's linear Rec.2020 colour, as shares of its level.
Overrides coloring(glm::vec3 shares);

struct PatchList {
    std::vector<Patch> patches;  // At least one.
    csv::Dialect dialect;        // Of its file.
    std::vector<std::string> notes;
};

inline constexpr std::array kBuiltInPatches{"grey", "sizes", "primaries", "saturations"};

// One of those, or a CSV file. `given` has the size, the background and the gamut, where a patch
// has none of its own. `levelNits` is for the built-in sizes and colours. Throws InputError.
PatchList loadPatches(const std::string& nameOrPath, const Settings& given = {},
                      std::optional<float> levelNits = {});

}  // namespace hdrlab
