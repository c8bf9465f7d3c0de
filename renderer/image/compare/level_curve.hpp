// The measured curve from one picture's levels to the other's.
#pragma once

#include "renderer/image/compare/samples.hpp"

namespace hdrlab {

// A level is a pixel's largest channel, in nits. The curve pairs levels by rank, which jitter does
// not disturb. So it always rises, and whether the pixels follow it is a separate question.
class LevelCurve {
public:
    LevelCurve(const Samples& from, const Samples& to, const Primaries& primaries);

    float peakFrom() const { return from_.back(); }
    float peakTo() const { return to_.back(); }

    // What the curve multiplies this level by.
    float gainAt(float nits) const;

    // The median of that, over the pixels between two levels. NaN if there are hardly any.
    float gainBetween(float low, float high) const;

    // Whether levels up to the lower peak are kept as they are, so that the rest was cut off.
    bool clips() const;

    // Both take and give Rec.2020 nits, as the two usual ways of applying a tone curve.
    glm::vec3 byChannel(glm::vec3 nits) const;
    glm::vec3 byLargestChannel(glm::vec3 nits) const;

private:
    size_t rankOf(float nits) const;

    Coding coding_;
    std::vector<float> from_;
    std::vector<float> to_;
};

}  // namespace hdrlab
