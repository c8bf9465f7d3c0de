#include "renderer/image/compare/cause.hpp"

#include "renderer/image/compare/fit.hpp"
#include "renderer/support/parallel.hpp"

namespace hdrlab {
namespace {

// "Nearly all": the share of the error that a named cause may leave.
constexpr float kMostLeft = 0.05f;
// And the share by which it may miss the light of any one level.
constexpr float kMostMissed = 0.04f;
// A hypothesis further down the list must do this much better to be preferred.
constexpr float kClearlyBetter = 0.5f;

std::optional<Cause> bestHypothesis(const Samples& right, const Samples& wrong) {
    const Fit fit(right, wrong);
    const float rough = fit.roughError({.clips = true});
    // Some mistakes leave any picture nearly black, so a hypothesis must also beat "it is all
    // black".
    const float asItIs = fit.unexplainedError({.clips = true});
    const Hypothesis blackout{.apply = [](glm::vec3 /*nits*/) { return glm::vec3(0); }};
    const float whole = std::min(asItIs, 4 * fit.unexplainedError(blackout, asItIs / 4));
    // What the file's own range cuts off is to the credit of no hypothesis that does not name it.
    const float inRange =
        wrong.storage.bits > 0 ? std::min(whole, fit.unexplainedError({}, whole)) : whole;

    const std::vector<Hypothesis> hypotheses = hypothesesFor(right, wrong);
    std::vector<float> left(hypotheses.size(), INFINITY);
    parallelFor(static_cast<int>(hypotheses.size()), [&](int i) {
        const float before = hypotheses[i].clips ? whole : inRange;
        if (before < 0.01f || fit.roughError(hypotheses[i]) >= 0.95f * rough) return;
        const float after = fit.unexplainedError(hypotheses[i], kMostLeft * before);
        if (after < kMostLeft * before && fit.holdsAtEveryLevel(hypotheses[i], kMostMissed))
            left[i] = after / whole;
    });

    std::optional<Cause> best;
    float bar = kMostLeft;
    for (size_t i = 0; i < hypotheses.size(); ++i) {
        if (left[i] < bar) {
            best = hypotheses[i].cause;
            bar = left[i] * kClearlyBetter - 0.001f;
        }
    }
    return best;
}

}  // namespace

std::optional<Cause> findCause(const Image& a, const Image& b, const Marks& faults,
                               bool allowsJitter) {
    const std::pair samples = gatherSamples(a, b, faults, allowsJitter);
    const auto eitherWay = [&](auto find) {
        const std::optional<Cause> cause = find(samples.first, samples.second);
        return cause ? cause : find(samples.second, samples.first);
    };
    if (auto rounding = eitherWay(findRounding)) return rounding;
    std::optional<Cause> best = bestHypothesis(samples.first, samples.second);
    if (best && best->id != "clipping") return best;
    if (!best) best = bestHypothesis(samples.second, samples.first);

    std::optional<Cause> tone = findToneCause(samples.first, samples.second);
    if (!best) return tone ? tone : eitherWay(findUndecodedTextures);
    if (!tone) return best;
    // A soft roll-off, or a clamp with coarse steps, can fit as clipping does.
    if (best->id == "clipping" && (tone->id == "different-peak" || tone->id == "integer-buffer"))
        return tone;
    // A gain under a hard peak fits only from the darker picture, which would blame the brighter.
    if (best->id == "gain" && tone->id == "scene-gain") best->explanation = tone->explanation;
    return best;
}

}  // namespace hdrlab
