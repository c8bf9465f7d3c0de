#include "renderer/image/compare/cause.hpp"

#include "renderer/image/compare/fit.hpp"
#include "renderer/support/parallel.hpp"

namespace hdrlab {
namespace {

// "Nearly all": the share of the error that a named cause may leave.
constexpr float kMostLeft = 0.05f;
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
        if (after < kMostLeft * before) left[i] = after / whole;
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

std::optional<Cause> findOtherPeak(const Samples& higher, const Samples& lower) {
    // Each tone mapper rolls off in its own way, and these two curves only come near to it.
    constexpr float kMostLeftOfPeak = 0.35f;
    const std::vector<Hypothesis> hypotheses = otherPeakHypotheses(higher, lower);
    if (hypotheses.empty()) return std::nullopt;
    // Elsewhere the pictures agree already, but for glints that would drown this.
    const auto [bright, dim] = sharedHighlights(higher, lower);
    const float before = Fit(bright, dim).unexplainedError({});
    for (const Hypothesis& hypothesis : hypotheses) {
        if (Fit(bright, dim).unexplainedError(hypothesis) < kMostLeftOfPeak * before)
            return hypothesis.cause;
    }
    return std::nullopt;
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
    // A soft roll-off to another peak can fit as clipping does, so that is checked for.
    std::optional<Cause> best = eitherWay(bestHypothesis);
    if (best && best->id != "clipping") return best;
    const std::optional<Cause> otherPeak = eitherWay(findOtherPeak);
    return otherPeak ? otherPeak : best;
}

}  // namespace hdrlab
