// The causes that a tone mapper bends. It is unknown, so they cannot be made in the right picture
// and tried. Each is known by the shape of the curve from the right levels to the wrong ones.
#include <set>

#include <fmt/core.h>
#include <glm/common.hpp>

#include "renderer/image/compare/fit.hpp"
#include "renderer/image/compare/itp.hpp"
#include "renderer/image/compare/level_curve.hpp"

namespace hdrlab {
namespace {

// A screenshot does not say what paper white was, so it is taken to be at most this.
constexpr float kPaperWhite = kReferenceWhiteNits;

// How many different colours there are, in codes of PQ.
size_t colourCount(const Samples& samples, int bits) {
    const auto steps = static_cast<float>((1 << bits) - 1);
    std::set<std::array<long, 3>> colours;
    for (const glm::vec3 nits : samples.nits) {
        const auto code = [&](int channel) {
            return std::lround(ItpSpace::get().pq(nits[channel]) * steps);
        };
        colours.insert({code(0), code(1), code(2)});
    }
    return colours.size();
}

bool isUnchanged(Block right, Block wrong) {
    // Half a step of 8 bits of linear light is 0.4 nits.
    return std::abs(wrong.mean - right.mean) < 0.03f * right.mean + 0.5f + right.jitter;
}

class CurveShape {
public:
    CurveShape(const Samples& right, const Samples& wrong)
        : right_(right),
          wrong_(wrong),
          blocks_(blockPairs(right, wrong)),
          curve_(right, wrong, kRec2020),
          curve709_(right, wrong, kRec709) {}

    // The wrong picture stops at about paper white, where the right one goes on.
    std::optional<Cause> lostHeadroom() const {
        const float ceiling = curve_.peakTo();
        // Bloom that is added to a clamped picture can double it.
        if (ceiling < 40 || ceiling > 2.2f * kPaperWhite ||
            curve_.peakFrom() < 1.3f * std::max(ceiling, kPaperWhite) || !keepsItsLights())
            return std::nullopt;
        const bool passesWhite = ceiling > 1.05f * kPaperWhite;
        const std::string observed = fmt::format(
            "The {} picture {}: it stops at about {:.0f} nits, where the {} one reaches {:.0f}.",
            wrong_.name, passesWhite ? "passes paper white by little" : "never passes paper white",
            ceiling, right_.name, curve_.peakFrom());

        const bool keepsDimParts = unchangedShare() > 0.7f;
        const float glowLeft = std::min(0.7f, 0.85f * curve_.gainAt(ceiling / 2));
        if (keepsDimParts &&
            (losesGlow(glowLeft) || (ceiling < 1.15f * kPaperWhite && kneeGain() > 0.93f)))
            return clamped(observed);
        if (passesWhite) return std::nullopt;
        if (keepsDimParts && kneeGain() > 0.8f) {
            return Cause{"sdr-range",
                         observed +
                             " Look for a clamp to 1, an 8-bit buffer or an SDR tone map "
                             "before the output, or for an output that is set to SDR."};
        }
        if (!hasShoulder() || std::ranges::none_of(curves(), [&](const Hypothesis& curve) {
                return Fit(right_, wrong_).holdsAtEveryLevel(curve, 0.2f);
            }))
            return std::nullopt;
        return Cause{
            "sdr-tone-map",
            fmt::format("{} Its highlights roll off smoothly{}. Look for an SDR tone map{} "
                        "left in before the output, or for an output that is set to SDR.",
                        observed, isLifted() ? ", and its shadows are lifted" : "",
                        isLifted() ? " and a gamma encode" : "")};
    }

    // The right picture is the one with the higher peak.
    std::optional<Cause> otherPeak() const {
        const float lower = curve_.peakTo();
        if (lower < 40 || curve_.peakFrom() < 1.07f * lower) return std::nullopt;
        // A tone mapper that follows the peak moves the midtones too, but by far less.
        const float midtones = std::min(100.0f, lower / 3);
        const float allowed = std::max(0.025f, 0.125f * std::log(curve_.peakFrom() / lower));
        for (const float gain :
             {curve_.gainAt(midtones), curve_.gainBetween(1, 4), curve_.gainBetween(4, 16)}) {
            if (std::abs(std::log(gain)) > allowed) return std::nullopt;
        }
        if (curve_.clips() || curve709_.clips() || stallsAtWhite() ||
            losesGlow(0.85f * curve_.gainAt(lower / 2)))
            return std::nullopt;

        // Elsewhere the pictures agree already, but for glints that would drown this.
        const auto [higher, dimmer] = blocksWhere(right_, wrong_, [&](Block r, Block w) {
            return std::min(r.largest, w.largest) >= lower / 4;
        });
        // Each tone mapper rolls off in its own way, and these curves only come near to it.
        const Fit fit(higher, dimmer);
        const float mostLeft = 0.35f * fit.unexplainedError({});
        if (std::ranges::none_of(curves(), [&](const Hypothesis& curve) {
                return fit.unexplainedError(curve, mostLeft) < mostLeft &&
                       fit.holdsAtEveryLevel(curve, 0.1f);
            }))
            return std::nullopt;
        return Cause{
            "different-peak",
            fmt::format("The {} picture has a different peak: it reaches about {:.0f} nits "
                        "where the {} one reaches {:.0f}, and their midtones agree.",
                        right_.name, curve_.peakFrom(), wrong_.name, lower)};
    }

    // One factor in the shadows and midtones, which fades toward the peak that both share.
    std::optional<Cause> sceneGain() const {
        constexpr float kMidtones = 40;
        const float gain = curve_.gainBetween(1, kMidtones);
        const std::string whites = whitesOf(gain, right_, wrong_);
        // Tone mappers that are linear near black differ there by up to 1.3 times.
        if (!(std::abs(std::log(gain)) > std::log(1.4f)) && whites.empty()) return std::nullopt;
        for (float level = 1; level < curve_.peakFrom(); level *= 4) {
            const float change = std::log(curve_.gainBetween(level, 4 * level) / gain);
            const float away = gain > 1 ? change : -change;
            if ((level < kMidtones ? std::abs(change) : away) > 0.04f) return std::nullopt;
        }
        const float faded = std::log(curve_.peakTo() / curve_.peakFrom()) / std::log(gain);
        if (gain < 1 / 64.0f || gain > 64 || !std::isfinite(faded) || faded < -0.1f || faded > 0.9f)
            return std::nullopt;

        const auto [right, wrong] = blocksWhere(right_, wrong_, [](Block r, Block w) {
            return std::max(r.largest, w.largest) < 2 * kMidtones;
        });
        const Fit fit(right, wrong);
        const Hypothesis scaled{.apply = [=](glm::vec3 nits) { return nits * gain; }};
        if (!(fit.unexplainedError(scaled) < 0.05f * fit.unexplainedError({}))) return std::nullopt;
        return Cause{
            "scene-gain",
            fmt::format("The {} picture's shadows and midtones are those of the {} one multiplied "
                        "by {:.3g} ({:+.2f} stops), but its highlights roll off toward the same "
                        "peak.{} Look at paper white and the exposure, before the tone mapper.",
                        wrong_.name, right_.name, gain, std::log2(gain), whites)};
    }

private:
    Cause clamped(const std::string& observed) const {
        if (hasSteps()) {
            return {"integer-buffer",
                    observed +
                        " Its shadows are in coarse steps. Look for a buffer such as RGBA8 "
                        "where a float one is needed."};
        }
        return {"scene-clamped",
                observed +
                    " Its dim parts are unchanged. Look for a clamp to 1 in a shader, or for "
                    "anything else that holds the scene to 1, such as an RGBA8 buffer."};
    }

    // A tone mapper moves the steps of a buffer, but cannot add colours between them.
    bool hasSteps() const {
        int bits = 12;
        for (const Storage storage : {right_.storage, wrong_.storage}) {
            if (storage.bits > 0) bits = std::min(bits, storage.bits);
        }
        if (bits <= 8) return false;  // The file has such steps of its own.
        const auto [right, wrong] = blocksWhere(
            right_, wrong_, [](Block r, Block w) { return r.largest < 10 && isUnchanged(r, w); });
        const size_t before = colourCount(right, bits);
        return before > 200 && 3 * colourCount(wrong, bits) < before;
    }

    std::array<Hypothesis, 3> curves() const {
        return {{{.apply = [this](glm::vec3 nits) { return curve_.byLargestChannel(nits); }},
                 {.apply = [this](glm::vec3 nits) { return curve_.byChannel(nits); }},
                 {.apply = [this](glm::vec3 nits) { return curve709_.byChannel(nits); }}}};
    }

    // Lights that were held down are still the brightest things, and ones that went out are not.
    bool keepsItsLights() const {
        return shareOf(
                   blocks_, [&](Block r, Block) { return r.largest > 0.7f * curve_.peakFrom(); },
                   [&](Block, Block w) { return w.largest > 0.5f * curve_.peakTo(); }) > 0.75f;
    }

    float unchangedShare() const {
        const float dim = std::min(curve_.peakTo(), kPaperWhite) / 2;
        return shareOf(
            blocks_, [&](Block r, Block) { return r.mean > 3 && r.largest < dim; }, isUnchanged);
    }

    // A clamp takes the bloom of the lights with it, and so darkens some dim parts, which no tone
    // curve would. Glints that come and go do that both ways.
    bool losesGlow(float shareLeft) const {
        const auto dimPart = [&](const Samples& samples) {
            Samples dim{.nits = samples.nits, .jitter = samples.jitter};
            for (glm::vec3& nits : dim.nits) nits = glm::min(nits, curve_.peakTo() / 2);
            return dim;
        };
        const auto isDarker = [&](Block a, Block b) {
            return a.mean < shareLeft * b.mean - b.jitter - 0.5f;
        };
        int balance = 0;
        for (const auto& [r, w] : blockPairs(dimPart(right_), dimPart(wrong_)))
            balance += isDarker(w, r) ? 1 : (isDarker(r, w) ? -3 : 0);
        return balance >= 3;
    }

    // What is left of the levels just under the ceiling: all of them, if it is a hard one.
    float kneeGain() const {
        const auto of = [](const LevelCurve& curve) {
            const float gain = curve.gainBetween(0.75f * curve.peakTo(), 0.95f * curve.peakTo());
            return std::isnan(gain) ? 1 : gain;
        };
        return std::max(of(curve_), of(curve709_));
    }

    // A change of exposure or contrast is as steep at the top as in the middle, in stops.
    bool hasShoulder() const {
        const auto slope = [&](float low, float high) {
            return 1 + std::log(curve_.gainAt(high) / curve_.gainAt(low)) / std::log(high / low);
        };
        const float middle = slope(5, 50);
        const bool hasMidtones = !std::isnan(curve_.gainBetween(1, kPaperWhite / 2));
        return hasMidtones && middle > 0.2f &&
               slope(0.75f * kPaperWhite, 0.9f * curve_.peakFrom()) < 0.75f * middle;
    }

    // The curve to a lower peak flattens ever more. Bloom over a clamped scene makes it stall at
    // paper white, and then rise again.
    bool stallsAtWhite() const {
        const float atWhite = curve_.gainBetween(0.8f * kPaperWhite, 1.25f * kPaperWhite);
        const float atTwice = curve_.gainBetween(1.6f * kPaperWhite, 2.5f * kPaperWhite);
        const float atPeak = curve_.peakTo() / curve_.peakFrom();
        const float stopsLeft = std::log2(curve_.peakFrom() / (2 * kPaperWhite));
        return stopsLeft > 0.5f &&
               std::log2(atPeak / atTwice) / stopsLeft > std::log2(atTwice / atWhite) + 0.25f;
    }

    bool isLifted() const { return curve_.gainBetween(4, 30) > 1.8f; }

    const Samples& right_;
    const Samples& wrong_;
    BlockPairs blocks_;
    LevelCurve curve_;
    LevelCurve curve709_;
};

}  // namespace

std::optional<Cause> findToneCause(const Samples& expected, const Samples& actual) {
    const CurveShape forward(expected, actual);
    const CurveShape backward(actual, expected);
    for (const auto find :
         {&CurveShape::lostHeadroom, &CurveShape::otherPeak, &CurveShape::sceneGain}) {
        for (const CurveShape* shape : {&forward, &backward}) {
            if (auto cause = (shape->*find)()) return cause;
        }
    }
    return std::nullopt;
}

}  // namespace hdrlab
