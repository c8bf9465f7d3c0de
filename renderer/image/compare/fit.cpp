#include "renderer/image/compare/fit.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "renderer/image/compare/itp.hpp"

namespace hdrlab {

Fit::Fit(const Samples& right, const Samples& wrong)
    : right_(right), wrong_(wrong), container_(wrong.space.primaries) {}

float Fit::roughError(const Hypothesis& hypothesis) const {
    constexpr size_t kStride = 13;
    const std::vector<glm::vec3>& source = hypothesis.flips ? right_.upsideDown : right_.nits;
    float sum = 0;
    for (size_t i = 0; i < source.size(); i += kStride) {
        const float error = glm::distance(outcome(hypothesis, source[i]),
                                          ItpSpace::get().fromRec2020(wrong_.nits[i]));
        sum += std::max(error - jitterAt(i), 0.0f);
    }
    return sum * kStride / static_cast<float>(source.size());
}

float Fit::unexplainedError(const Hypothesis& hypothesis, float enough) const {
    const ItpSpace& itp = ItpSpace::get();
    const auto count = static_cast<float>(std::max<size_t>(right_.nits.size(), 1));
    float sum = 0;
    for (size_t first = 0; first < right_.nits.size() && sum / count <= enough;
         first += kBlockPixels) {
        glm::vec3 blockError(0);
        float blockNoise = 0;
        for (size_t i = first; i < first + kBlockPixels; ++i) {
            const glm::vec3 right = outcome(hypothesis, right_.nits[i]);
            const glm::vec3 wrong = itp.fromRec2020(wrong_.nits[i]);
            float fromRight = 0;
            float fromWrong = 0;
            for (size_t way = 0; way < 3; ++way) {
                fromRight = std::max(
                    fromRight, glm::distance(outcome(hypothesis, right_.nudged[i][way]), right));
                fromWrong = std::max(fromWrong,
                                     glm::distance(itp.fromRec2020(wrong_.nudged[i][way]), wrong));
            }
            const glm::vec3 error =
                (hypothesis.flips ? outcome(hypothesis, right_.upsideDown[i]) : right) - wrong;
            const float noise = fromRight + fromWrong + jitterAt(i);
            sum += std::max(glm::length(error) - noise, 0.0f);
            blockError += error;
            blockNoise += noise;
        }
        sum += std::max(glm::length(blockError) - 0.25f * blockNoise, 0.0f);
    }
    return sum / count;
}

bool Fit::holdsAtEveryLevel(const Hypothesis& hypothesis, float tolerance) const {
    constexpr float kLowestNits = 0.5f;
    Samples made{.nits = hypothesis.flips ? right_.upsideDown : right_.nits,
                 .jitter = right_.jitter};
    for (glm::vec3& nits : made.nits) nits = stored(hypothesis, nits);
    const BlockPairs blocks = blockPairs(made, wrong_);

    std::map<int, int> missesOverHits;  // By stop.
    for (size_t index = 0; index < blocks.size(); ++index) {
        const auto& [a, b] = blocks[index];
        const float level = std::max(a.mean, b.mean);
        if (!(level > kLowestNits)) continue;
        const size_t i = index * kBlockPixels;
        const float step = largestChannel(glm::abs(stored(hypothesis, right_.nudged[i][0]) -
                                                   stored(hypothesis, right_.nits[i]))) +
                           largestChannel(glm::abs(wrong_.nudged[i][0] - wrong_.nits[i]));
        const float allowed = tolerance * level + step / 2 + std::max(a.jitter, b.jitter);
        missesOverHits[std::ilogb(level)] += std::abs(a.mean - b.mean) > allowed ? 1 : -1;
    }
    return std::ranges::all_of(missesOverHits, [](const auto& stop) { return stop.second < 3; });
}

glm::vec3 Fit::stored(const Hypothesis& hypothesis, glm::vec3 nits) const {
    nits = hypothesis.apply(nits);
    // A file of integers clips whatever the mistake pushes out of its range.
    if (wrong_.storage.bits > 0 && !hypothesis.clips) {
        const float top = isAbsolute(wrong_.storage.transfer) ? 10000 : kReferenceWhiteNits;
        nits = container_.decode(glm::clamp(container_.encode(nits), 0.0f, top));
    }
    return nits;
}

glm::vec3 Fit::outcome(const Hypothesis& hypothesis, glm::vec3 nits) const {
    return ItpSpace::get().fromRec2020(stored(hypothesis, nits));
}

float Fit::jitterAt(size_t i) const {
    return right_.jitter.empty() ? 0 : std::max(right_.jitter[i], wrong_.jitter[i]);
}

}  // namespace hdrlab
