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

// A sentence, after a space, if the gain is that of one usual white taken for another. Else empty.
std::string whitesOf(float gain, const Samples& right, const Samples& wrong);

// Rounding is as small as the noise that the others must see through, so it has a test of its own.
std::optional<Cause> findRounding(const Samples& right, const Samples& wrong);

// Another peak, and mistakes made before the tone mapper, on either side.
std::optional<Cause> findToneCause(const Samples& expected, const Samples& actual);

std::optional<Cause> findUndecodedTextures(const Samples& right, const Samples& wrong);

}  // namespace hdrlab
