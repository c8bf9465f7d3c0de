// Making a mistake in the right picture, and seeing how close that comes to the wrong one.
#pragma once

#include <cmath>

#include "renderer/image/compare/hypotheses.hpp"

namespace hdrlab {

class Fit {
public:
    // The samples must outlive it.
    Fit(const Samples& right, const Samples& wrong);

    // The plain mean ΔE of a few of the pixels, to dismiss most hypotheses cheaply.
    float roughError(const Hypothesis& hypothesis) const;

    // The mean ΔE that rounding, dither and jitter cannot account for: in single pixels, plus in
    // the means of blocks, which show errors smaller than a step. It stops counting past `enough`.
    float unexplainedError(const Hypothesis& hypothesis, float enough = INFINITY) const;

    // Whether the two agree within this share in every stop of brightness. A mean can hide a miss
    // in the highlights, which are few.
    bool holdsAtEveryLevel(const Hypothesis& hypothesis, float tolerance) const;

private:
    glm::vec3 stored(const Hypothesis& hypothesis, glm::vec3 nits) const;
    glm::vec3 outcome(const Hypothesis& hypothesis, glm::vec3 nits) const;  // In ITP.
    float jitterAt(size_t i) const;

    const Samples& right_;
    const Samples& wrong_;
    Coding container_;
};

}  // namespace hdrlab
