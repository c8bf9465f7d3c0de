#include "renderer/image/compare/hypotheses.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "renderer/output/color/math.hpp"

namespace hdrlab {
namespace {

// The three levels that programs take for white.
constexpr std::array kWhites{203.0f, 80.0f, 100.0f};

float largestIn(const Coding& coding, const Samples& samples) {
    float largest = 0;
    for (const glm::vec3 nits : samples.nits)
        largest = std::max(largest, glsl::maxChannel(coding.encode(nits)));
    return largest;
}

std::string madeFrom(const Samples& right, const Samples& wrong, const std::string& what) {
    return fmt::format("The {} picture is the {} one {}", wrong.name, right.name, what);
}

class HypothesisList {
public:
    HypothesisList(const Samples& right, const Samples& wrong) : right_(right), wrong_(wrong) {
        addClipping();
        addSwaps();
        addGain();
        addPrimaries();
        addCurves();
        addRange();
    }

    std::vector<Hypothesis> hypotheses;

private:
    // `what` finishes the sentence "The actual picture is the expected one ...".
    void add(const char* id, const std::string& what, std::function<glm::vec3(glm::vec3)> apply) {
        hypotheses.push_back({{id, madeFrom(right_, wrong_, what)}, std::move(apply)});
    }

    // The commonest kind of mistake: written one way, and read another.
    void addMisread(const char* id, const std::string& what, const Coding& written,
                    const Coding& read) {
        add(id, what, [=](glm::vec3 nits) { return read.decode(written.encode(nits)); });
    }

    void addSwaps() {
        add("vertical-flip",
            "upside down. GL's rows run upward, and those of image files downward.",
            [](glm::vec3 nits) { return nits; });
        hypotheses.back().flips = true;
        for (const Primaries& primaries : {wrong_.space.primaries, kRec709}) {
            add("red-blue-swapped", "with red and blue swapped: RGBA was taken for BGRA.",
                [coding = Coding(primaries)](glm::vec3 nits) {
                    const glm::vec3 rgb = coding.encode(nits);
                    return coding.decode({rgb.b, rgb.g, rgb.r});
                });
        }
    }

    void addClipping() {
        for (const Gamut gamut : kGamuts) {
            const Coding coding(primariesOf(gamut));
            const auto addClamp = [&](const char* id, const std::string& what, float low,
                                      float high) {
                add(id, what, [=](glm::vec3 nits) {
                    return coding.decode(glm::clamp(coding.encode(nits), low, high));
                });
                hypotheses.back().clips = true;
            };
            const std::string negatives = fmt::format(
                "with negative {0} values clipped, which loses every colour outside {0}.",
                describe(primariesOf(gamut)));
            addClamp("negatives-clipped", negatives, 0, INFINITY);

            // Any picture, clipped low enough, matches any flat one. So some of it must be left.
            const float level = largestIn(coding, wrong_);
            const auto untouched = std::ranges::count_if(right_.nits, [&](glm::vec3 nits) {
                const float top = glsl::maxChannel(coding.encode(nits));
                return top > level / 100 && top < level * 0.9f;
            });
            if (untouched * 50 < std::ssize(right_.nits) || largestIn(coding, right_) <= level)
                continue;
            const std::string clipped = fmt::format("clipped at about {:.0f} nits", level);
            addClamp("clipping", clipped + ".", -INFINITY, level);
            addClamp("clipping", fmt::format("{}, and {}", clipped, negatives), 0, level);
        }
    }

    // The mean of the middle half of the ratios, where neither side is near black or clipped.
    std::optional<float> estimateGain() const {
        const Coding coding(wrong_.space.primaries);
        const float topRight = largestIn(coding, right_) * 0.98f;
        const float topWrong = largestIn(coding, wrong_) * 0.98f;
        std::vector<float> ratios;
        for (const bool avoidsTop : {true, false}) {
            for (size_t i = 0; i < right_.nits.size(); ++i) {
                const float r = glsl::maxChannel(coding.encode(right_.nits[i]));
                const float w = glsl::maxChannel(coding.encode(wrong_.nits[i]));
                if (std::min(r, w) > 0.5f && (!avoidsTop || (r < topRight && w < topWrong)))
                    ratios.push_back(w / r);
            }
            if (!ratios.empty()) break;
        }
        if (ratios.empty()) return std::nullopt;
        std::ranges::sort(ratios);
        const std::span middle =
            std::span(ratios).subspan(ratios.size() / 4, (ratios.size() + 1) / 2);
        double sum = 0;
        for (const float ratio : middle) sum += ratio;
        return static_cast<float>(sum / static_cast<double>(middle.size()));
    }

    void addGain() {
        const std::optional<float> estimate = estimateGain();
        if (!estimate || std::abs(std::log2(*estimate)) < 0.01f) return;
        const float gain = *estimate;
        const auto what = [&](const char* limit) {
            return fmt::format("multiplied by {:.3g} ({:+.2f} stops){}.{}", gain, std::log2(gain),
                               limit, whitesOf(gain, right_, wrong_));
        };
        add("gain", what(""), [=](glm::vec3 nits) { return nits * gain; });
        // Both may have been cut off at the same peak.
        for (const Primaries& primaries : {kRec2020, kRec709}) {
            const Coding coding(primaries);
            const float level = largestIn(coding, wrong_);
            if (std::abs(level / largestIn(coding, right_) - 1) > 0.02f) continue;
            add("gain", what(" and clipped at the same peak"), [=](glm::vec3 nits) {
                return coding.decode(glm::min(coding.encode(nits) * gain, level));
            });
        }
    }

    // Converting from X to Y twice gives the same light as leaving out the step from Y to X. The
    // file's own primaries tell which of the two happened.
    void addPrimaries() {
        for (const Gamut from : kGamuts) {
            for (const Gamut to : kGamuts) {
                if (from == to) continue;
                const Primaries& held = primariesOf(from);
                const Primaries& taken = primariesOf(to);
                if (held == wrong_.space.primaries) {
                    addMisread("primaries-converted-twice",
                               fmt::format("converted from {} to {} once too often.",
                                           describe(taken), describe(held)),
                               held, taken);
                } else {
                    addMisread("primaries-not-converted",
                               fmt::format("with its {} values taken as {}, without conversion.",
                                           describe(held), describe(taken)),
                               held, taken);
                }
            }
        }
    }

    void addCurves() {
        const Coding pq(kRec2020, Transfer::pq);
        constexpr const char* kMissing =
            "with the {0} curve missing: linear light was read as {0}, or {0} was decoded twice.";
        constexpr const char* kDoubled =
            "with the {0} curve applied once too often: encoded twice, or {0} values were used as "
            "linear light.";
        for (const float white : kWhites) {
            const Coding linear(kRec709, Transfer::linear, white);
            const Coding srgb(kRec709, Transfer::srgb, white);
            const Coding gamma(kRec709, Transfer::gamma22, white);
            addMisread("srgb-vs-gamma22",
                       "encoded as sRGB and decoded as gamma 2.2, which darkens the shadows.", srgb,
                       gamma);
            addMisread("srgb-vs-gamma22",
                       "encoded as gamma 2.2 and decoded as sRGB, which lifts the shadows.", gamma,
                       srgb);
            for (const auto& [name, curve] : {std::pair{"sRGB", srgb}, {"gamma 2.2", gamma}}) {
                addMisread("transfer-missing", fmt::format(kMissing, name), linear, curve);
                addMisread("transfer-doubled", fmt::format(kDoubled, name), curve, linear);
            }
            addMisread("pq-as-srgb", "encoded as PQ and shown as sRGB, which washes it out.", pq,
                       srgb);
        }
        for (const float white : {10000.0f, 203.0f}) {
            const Coding linear(kRec2020, Transfer::linear, white);
            addMisread("transfer-missing", fmt::format(kMissing, "PQ"), linear, pq);
            addMisread("transfer-doubled", fmt::format(kDoubled, "PQ"), pq, linear);
        }
    }

    void addRange() {
        for (const Samples* samples : {&wrong_, &right_}) {
            if (samples->storage.transfer == Transfer::linear) continue;
            const Coding coding = codingOf(samples->space, samples->storage);
            for (const glm::vec2 range :
                 {glm::vec2(16, 219) / 255.0f, glm::vec2(64, 876) / 1023.0f}) {
                add("limited-range", "in limited range but read as full range, so black is grey.",
                    [=](glm::vec3 nits) {
                        return coding.decode(range.x + range.y * coding.encode(nits));
                    });
                add("limited-range",
                    "in full range but read as limited range, which crushes black and white.",
                    [=](glm::vec3 nits) {
                        return coding.decode(
                            glm::clamp((coding.encode(nits) - range.x) / range.y, 0.0f, 1.0f));
                    });
            }
        }
    }

    const Samples& right_;
    const Samples& wrong_;
};

}  // namespace

std::vector<Hypothesis> hypothesesFor(const Samples& right, const Samples& wrong) {
    return HypothesisList(right, wrong).hypotheses;
}

std::string whitesOf(float gain, const Samples& right, const Samples& wrong) {
    for (const float meant : kWhites) {
        for (const float used : kWhites) {
            if (used != meant && std::abs(gain * meant / used - 1) <= 0.012f) {
                return fmt::format(
                    " White is {:.0f} nits in the {} picture and {:.0f} in the {} one.", used,
                    wrong.name, meant, right.name);
            }
        }
    }
    return "";
}

// After rounding, values lie on the 8-bit grid, within a step of where they were, and as often
// above as below. Other values are a quarter of a step from the grid on average.
std::optional<Cause> findRounding(const Samples& right, const Samples& wrong) {
    for (const auto& [name, coding] :
         {std::pair{"PQ", Coding(kRec2020, Transfer::pq)},
          {"sRGB", Coding(kRec709, Transfer::srgb, kReferenceWhiteNits)},
          {"gamma 2.2", Coding(kRec709, Transfer::gamma22, kReferenceWhiteNits)},
          {"linear light", Coding(kRec709, Transfer::linear, kReferenceWhiteNits)}}) {
        glm::vec3 offGridRight(0);
        glm::vec3 offGridWrong(0);
        glm::vec3 drift(0);
        glm::vec3 moved(0);
        size_t strays = 0;
        for (size_t i = 0; i < right.nits.size(); ++i) {
            const glm::vec3 r = coding.encode(right.nits[i]) * 255.0f;
            const glm::vec3 w = coding.encode(wrong.nits[i]) * 255.0f;
            offGridRight += glm::abs(r - glm::round(r));
            offGridWrong += glm::abs(w - glm::round(w));
            drift += w - r;
            moved += glm::abs(w - r);
            strays += glsl::maxChannel(glm::abs(w - r)) > 1.4f ? 1 : 0;
        }
        const auto sum = [](glm::vec3 v) { return v.r + v.g + v.b; };
        if (strays * 500 <= right.nits.size() && sum(offGridWrong) < 0.5f * sum(offGridRight) &&
            sum(moved) < 2 * sum(offGridRight) && std::abs(sum(drift)) < 0.5f * sum(moved)) {
            return Cause{"8-bit-rounding",
                         madeFrom(right, wrong, fmt::format("rounded to 8 bits of {}.", name))};
        }
    }
    return std::nullopt;
}

}  // namespace hdrlab
