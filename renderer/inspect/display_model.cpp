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
    constexpr int kSamplesASide = 256;
    const SignalDecoder decoder(sent);
    const glm::vec2 size = sent.pixels.size();
    const glm::vec2 first = glm::clamp(area.corner, glm::vec2(0), size - 1.0f);
    const glm::vec2 end = glm::clamp(area.corner + area.extent, first, size - 0.5f);
    limiterGain = 1;
    glm::dvec3 sum(0);
    for (int row = 0; row < kSamplesASide; ++row) {
        for (int column = 0; column < kSamplesASide; ++column) {
            const glm::ivec2 pixel =
                glm::mix(first, end, (glm::vec2(column, row) + 0.5f) / float{kSamplesASide});
            sum += shownNits(decoder.nitsAt(pixel.x, pixel.y));
        }
    }
    const float meanNits =
        glm::dot(luminanceWeights(kRec2020), glm::vec3(sum)) / (kSamplesASide * kSamplesASide);
    limiterGain = fullFrameNits / std::max(meanNits, fullFrameNits);
}

float whiteNitsOfFixedView(const Frame& frame) {
    return std::max(frame.a.settings.simulatedPeakNits,
                    frame.b ? frame.b->settings.simulatedPeakNits : 0);
}

}  // namespace hdrlab
