// The classic mistakes, each as what it would do to the right picture.
#pragma once

#include <functional>

#include "renderer/image/compare/cause.hpp"
#include "renderer/image/compare/samples.hpp"

namespace hdrlab {

struct Hypothesis {
    Cause cause;
    // Rec.2020 nits in and out.
    std::function<glm::vec3(glm::vec3)> apply = [](glm::vec3 nits) { return nits; };
    bool flips = false;
    bool clips = false;  // It names all that is cut off, so the file's range must cut off no more.
};

// Ways in which `wrong` might have come from `right`, the simplest first.
std::vector<Hypothesis> hypothesesFor(const Samples& right, const Samples& wrong);

// Ways in which `lower` might be `higher` rolled off to a lower peak. None unless their midtones
// agree.
std::vector<Hypothesis> otherPeakHypotheses(const Samples& higher, const Samples& lower);

// Rounding is as small as the noise that the others must see through, so it has a test of its own.
std::optional<Cause> findRounding(const Samples& right, const Samples& wrong);

}  // namespace hdrlab
