// The same picture, tone mapped for another peak.
#include <fmt/core.h>

#include "renderer/image/compare/hypotheses.hpp"

namespace hdrlab {
namespace {

// The rising curve that takes one picture's levels to the other's. It pairs them by rank, which
// jitter does not disturb.
class LevelMatch {
public:
    LevelMatch(const Samples& from, const Samples& to, const Coding& coding)
        : from_(sortedLevels(from, coding)), to_(sortedLevels(to, coding)) {}

    float peakFrom() const { return from_.back(); }
    float peakTo() const { return to_.back(); }

    // What the curve multiplies this level by.
    float gainAt(float nits) const {
        const size_t rank = std::min<size_t>(
            std::lower_bound(from_.begin(), from_.end(), nits) - from_.begin(), from_.size() - 1);
        return from_[rank] > 1 ? to_[rank] / from_[rank] : 1;
    }

    // Whether levels up to the lower peak are kept as they are, so that the rest was cut off.
    bool clips() const {
        const auto first = std::lower_bound(from_.begin(), from_.end(), 0.8f * peakTo());
        const auto end = std::lower_bound(first, from_.end(), 1.05f * peakTo());
        return first == end || gainAt(first[(end - first) / 2]) > 0.975f;
    }

private:
    static std::vector<float> sortedLevels(const Samples& samples, const Coding& coding) {
        std::vector<float> levels(samples.nits.size());
        std::ranges::transform(samples.nits, levels.begin(),
                               [&](glm::vec3 nits) { return largestChannel(coding.encode(nits)); });
        std::ranges::sort(levels);
        return levels;
    }

    std::vector<float> from_;
    std::vector<float> to_;
};

}  // namespace

std::vector<Hypothesis> otherPeakHypotheses(const Samples& higher, const Samples& lower) {
    const LevelMatch match(higher, lower, Coding(kRec2020));
    if (match.peakTo() < 40 || match.peakFrom() < 1.07f * match.peakTo()) return {};
    // A tone mapper that follows the peak moves the midtones too, but by far less.
    const float midtones = match.gainAt(std::min(100.0f, match.peakTo() / 3));
    if (std::abs(std::log(midtones)) >
        std::max(0.025f, 0.125f * std::log(match.peakFrom() / match.peakTo())))
        return {};
    if (match.clips() || LevelMatch(higher, lower, Coding(kRec709)).clips()) return {};

    const Cause cause{
        "different-peak",
        fmt::format(
            "The {} picture has a different peak: it reaches about {:.0f} nits where the {} "
            "one reaches {:.0f}, and their midtones agree.",
            higher.name, match.peakFrom(), lower.name, match.peakTo())};
    return {{cause, [match](glm::vec3 nits) { return nits * match.gainAt(largestChannel(nits)); }},
            {cause, [match](glm::vec3 nits) {
                 return nits *
                        glm::vec3(match.gainAt(nits.r), match.gainAt(nits.g), match.gainAt(nits.b));
             }}};
}

}  // namespace hdrlab
