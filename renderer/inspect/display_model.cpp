#include "renderer/inspect/display_model.hpp"

#include <algorithm>

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "renderer/image/false_color.hpp"

namespace hdrlab {

glm::vec3 DisplayModel::shownNits(glm::vec3 sentNits) const {
    return limiterGain * glsl::displayedNits(sentNits, static_cast<int>(toneMap), peakNits);
}

void DisplayModel::limitFor(const Signal& sent, const PictureArea& area, float fullFrameNits) {
    // Roberts's R2 sequence. A grid would be a whole row out at the edge of a patch.
    constexpr glm::dvec2 kStride(0.7548776662466927, 0.5698402909980532);
    constexpr int kSamples = 1 << 16;
    const SignalDecoder decoder(sent);
    const glm::vec2 size = sent.pixels.size();
    const glm::vec2 first = glm::max(area.corner, 0.0f);
    const glm::vec2 end = glm::min(area.corner + area.extent, size);
    limiterGain = 1;
    glm::dvec3 sum(0);
    for (int sample = 0; sample < kSamples; ++sample) {
        const glm::vec2 share = glm::fract(kStride * static_cast<double>(sample));
        const glm::ivec2 pixel = glm::clamp(glm::mix(first, end, share), glm::vec2(0), size - 1.0f);
        sum += shownNits(decoder.nitsAt(pixel.x, pixel.y));
    }
    const float meanNits = glm::dot(luminanceWeights(kRec2020), glm::vec3(sum)) / kSamples;
    limiterGain = fullFrameNits / std::max(meanNits, fullFrameNits);
}

float whiteNitsOfFixedView(const Frame& frame) {
    return std::max(frame.a.settings.simulatedPeakNits,
                    frame.b ? frame.b->settings.simulatedPeakNits : 0);
}

}  // namespace hdrlab
