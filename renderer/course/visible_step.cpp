#include "renderer/course/visible_step.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "renderer/output/color/math.hpp"

namespace hdrlab {
namespace {

// Barten's contrast sensitivity (1999), for a field of 40 degrees, with the parameters of Miller,
// Nezamabadi and Daly, "Perceptual signal coding" (2013). `u` is in cycles per degree.
double sensitivity(double u, double nits) {
    using std::numbers::pi;
    const double pupil = 5 - 3 * std::tanh(0.4 * std::log10(nits));  // Millimetres across.
    const double trolands =
        pi * pupil * pupil / 4 * nits * (1 - std::pow(pupil / 9.7, 2) + std::pow(pupil / 12.4, 4));
    const double blurDegrees = std::hypot(0.5, 0.08 * pupil) / 60;
    const double optics = std::exp(-2 * std::pow(pi * blurDegrees * u, 2));
    const double integration = 2 / 0.1 * (1 / (40.0 * 40) + 1 / (12.0 * 12) + u * u / (15 * 15));
    const double photonNoise = 1 / (0.03 * 1.2e6 * trolands);
    const double neuralNoise = 3e-8 / (1 - std::exp(-u * u / (7 * 7)));
    return optics / 3 / std::sqrt(integration * (photonNoise + neuralNoise));
}

}  // namespace

float visibleStepAt(float nits) {
    double best = 0;
    for (int i = 0; i < 40; ++i) best = std::max(best, sensitivity(0.1 * std::pow(1.15, i), nits));
    // A step is from trough to crest, which is twice the modulation.
    return static_cast<float>(2 / best);
}

float pqStepAt(float nits, float bits) {
    const float signal = glsl::pqFromNits(nits);
    return glsl::nitsFromPq(signal + 1 / (std::exp2(bits) - 1)) / glsl::nitsFromPq(signal) - 1;
}

float gamma22StepAt(float nits, float bits) {
    const float code = std::pow(nits / 10000, 1 / 2.2f) * (std::exp2(bits) - 1);
    return std::pow(1 + 1 / code, 2.2f) - 1;
}

}  // namespace hdrlab
