// The checks that make up marksBeyondJitter(). Each rests on something that jitter cannot do,
// and returns an empty grid if it finds nothing.
#pragma once

#include <glm/geometric.hpp>

#include "renderer/image/compare/jitter/allowance.hpp"

namespace hdrlab::jitter {

struct Pair {
    const Metric& a;
    const Metric& b;
    const Grid<float>& deltaE;
    const Survey& survey;
    const Allowance& allowance;
    float limit;  // In ΔE ITP.
};

// Jitter mixes a pixel with its neighbours. It cannot take a whole patch out of their range, nor
// draw a line or a sharp shape of which the other picture has no trace.
Marks patchesAndDetails(const Pair& pair);

// Jitter moves light, and does not change how much there is. This sees through grain, whose range
// hides small errors from the check above. Nor does jitter cover a plain area with a strong
// pattern.
Marks drift(const Pair& pair);

// Mixing makes nothing brighter, darker or purer, and leaves one pixel of each 2x2 block whole.
// This sees a wrong peak, black or gamut in details that are too small for a patch.
Marks extremes(const Pair& pair);

// Jitter leaves the pictures best matched where they are. This sees a shift of fine detail, which
// changes no mean and makes no patch. It looks away from the faults that are `known`, as a shift
// would seem to mend them.
Marks shift(const Pair& pair, const Marks& known);

// By how much B is above A, beyond the range of either's 3x3 block; negative where it is below.
// The ranges reach this share of the way to the furthest neighbour.
inline Plane excessOf(const Plane& a, const Plane& b, float reach) {
    const auto excess = [reach](float ofA, float lowA, float highA, float ofB, float lowB,
                                float highB) {
        const float rise = ofB - ofA - reach * std::min(highA - ofA, ofB - lowB);
        const float fall = ofB - ofA + reach * std::min(ofA - lowA, highB - ofB);
        return std::max(rise, 0.0f) + std::min(fall, 0.0f);
    };
    return mapped(excess, a, eroded(a), dilated(a), b, eroded(b), dilated(b));
}

// Of two values with one sign, the one nearer to 0. Otherwise 0.
inline float minmod(float a, float b) {
    return std::max(std::min(a, b), std::min(std::max(a, b), 0.0f));
}

// The part of each value that all eight of its neighbours share.
inline Plane shared3x3(const Plane& values) {
    return fold3x3(values, [](float a, float b) { return minmod(a, b); });
}

inline Marks marksLongerThan(const Planes& vectors, float length) {
    return mappedColors(
        [=](glm::vec3 v) -> uint8_t { return glm::dot(v, v) > length * length ? 1 : 0; }, vectors);
}

}  // namespace hdrlab::jitter
