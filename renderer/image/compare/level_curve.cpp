#include "renderer/image/compare/level_curve.hpp"

namespace hdrlab {
namespace {

std::vector<float> sortedLevels(const Samples& samples, const Coding& coding) {
    std::vector<float> levels(samples.nits.size());
    std::ranges::transform(samples.nits, levels.begin(),
                           [&](glm::vec3 nits) { return largestChannel(coding.encode(nits)); });
    std::ranges::sort(levels);
    return levels;
}

}  // namespace

LevelCurve::LevelCurve(const Samples& from, const Samples& to, const Primaries& primaries)
    : coding_(primaries), from_(sortedLevels(from, coding_)), to_(sortedLevels(to, coding_)) {}

float LevelCurve::gainAt(float nits) const {
    constexpr float kBlackNits = 0.01f;
    const size_t rank = std::min(rankOf(std::max(nits, kBlackNits)), from_.size() - 1);
    return std::max(to_[rank], 0.0f) / std::max(from_[rank], kBlackNits);
}

float LevelCurve::gainBetween(float low, float high) const {
    std::vector<float> gains;
    for (size_t rank = rankOf(low), end = rankOf(high); rank < end; ++rank)
        gains.push_back(to_[rank] / from_[rank]);
    if (gains.size() < kBlockPixels) return NAN;
    const auto middle = gains.begin() + std::ssize(gains) / 2;
    std::ranges::nth_element(gains, middle);
    return *middle;
}

bool LevelCurve::clips() const {
    const size_t first = rankOf(0.8f * peakTo());
    const size_t end = rankOf(1.05f * peakTo());
    return first == end || gainAt(from_[(first + end) / 2]) > 0.975f;
}

glm::vec3 LevelCurve::byChannel(glm::vec3 nits) const {
    const glm::vec3 rgb = coding_.encode(nits);
    return coding_.decode(rgb * glm::vec3(gainAt(rgb.r), gainAt(rgb.g), gainAt(rgb.b)));
}

glm::vec3 LevelCurve::byLargestChannel(glm::vec3 nits) const {
    return nits * gainAt(largestChannel(coding_.encode(nits)));
}

size_t LevelCurve::rankOf(float nits) const {
    return std::ranges::lower_bound(from_, nits) - from_.begin();
}

}  // namespace hdrlab
