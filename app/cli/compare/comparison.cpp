#include "app/cli/compare/comparison.hpp"

#include <future>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "renderer/image/gain_map.hpp"
#include "renderer/image/image_file.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

Image alphaAsImage(const Image& image) {
    return {.pixels = mapped([](float alpha) { return glm::vec3(alpha); }, image.alpha.values),
            .isData = true};
}

// Colour under alpha 0 stays as it is, to be compared.
void matchPremultiplication(Image& image, const Image& other) {
    if (image.alpha.kind != Alpha::Kind::straight || other.alpha.kind != Alpha::Kind::premultiplied)
        return;
    image.pixels =
        mapped([](glm::vec3 color, float alpha) { return alpha > 0 ? color * alpha : color; },
               image.pixels, image.alpha.values);
}

ReadOptions keepingGainMap(ReadOptions options) {
    options.keepsGainMap = true;
    return options;
}

class PairComparer {
public:
    PairComparer(Comparison& result, const CompareOptions& options, const Mask& mask,
                 const Onlooker& onlooker)
        : result_(result),
          options_(options),
          mask_(mask),
          onlooker_(onlooker),
          fileA_(result.pathA, keepingGainMap(options.readA)),
          fileB_(result.pathB, keepingGainMap(options.readB)) {}

    void compareAll() {
        std::string layerA = options_.readA.layer;
        std::string layerB = options_.readB.layer;
        // One layer of an EXR may be compared with a PNG.
        if (canHaveLayers(result_.pathA) != canHaveLayers(result_.pathB))
            (canHaveLayers(result_.pathA) ? layerB : layerA).clear();

        std::vector<std::string> others;
        {
            auto [a, b] = read(layerA, layerB);
            if (options_.readA.layer.empty()) others = otherLayers(a, b);
            if (!a.layers.empty()) mainLayer_ = a.layers.front();
            if (a.gainMap || b.gainMap) {
                compareWithGainMaps(a, b);
            } else {
                compareLayer(layerName(a, b), a, b);
            }
        }
        for (const std::string& layer : others) {
            auto [a, b] = read(layer, layer);
            compareLayer(layer, a, b);
        }
    }

    // What only one file has, and so was not compared.
    const std::vector<std::string>& leftOut() const { return leftOut_; }

private:
    void sayOnce(std::string text, std::vector<std::string>& list) {
        if (said_.insert(text).second) list.push_back(std::move(text));
    }

    void warn(std::string text) { sayOnce(std::move(text), result_.warnings); }

    std::pair<Image, Image> read(const std::string& layerA, const std::string& layerB) {
        std::future<Image> second =
            std::async(std::launch::async, [&] { return fileB_.read(layerB); });
        std::pair<Image, Image> images{fileA_.read(layerA), second.get()};
        for (const std::string& note : images.first.notes()) warn(result_.pathA + ": " + note);
        for (const std::string& note : images.second.notes()) warn(result_.pathB + ": " + note);
        return images;
    }

    void compareWithGainMaps(const Image& a, const Image& b) {
        {
            Image hdrA = withFullGain(a);
            Image hdrB = withFullGain(b);
            compareLayer(layerName(a, b), hdrA, hdrB);
        }
        if (a.gainMap && b.gainMap) return compareRenditions(a, b);
        sayOnce("the SDR picture", leftOut_);
        warn((a.gainMap ? result_.pathA : result_.pathB) +
             ": only this file has a gain map, so only its HDR picture is compared");
    }

    // Two gain maps that give one HDR picture may give two at less headroom. In stops, each pixel
    // changes linearly between the headrooms that the maps name, so those are enough to try.
    void compareRenditions(const Image& a, const Image& b) {
        if (a.pixels.size() != b.pixels.size()) return;
        const auto [ofA, ofB] = std::pair(a.gainMap->headrooms, b.gainMap->headrooms);
        std::set<float> headrooms{ofA.base, ofA.alternate, ofB.base, ofB.alternate};
        headrooms.erase(std::prev(headrooms.end()));  // That one is the HDR picture.
        for (const float stops : headrooms) {
            Image shownA = atHeadroom(a, stops);
            Image shownB = atHeadroom(b, stops);
            addVerdict(stops == 0 ? "the SDR picture"
                                  : fmt::format("the picture at {:.3g} stops of headroom", stops),
                       shownA, shownB);
        }
    }

    // What such a part does to the light is unknown, so only the same bytes are sure to match.
    void compareUnappliedParts(const Image& a, const Image& b) {
        for (const auto& [own, other, side] :
             {std::tuple(&a, &b, "expected"), {&b, &a, "actual"}}) {
            for (const auto& [part, hash] : own->unapplied) {
                const auto twin = other->unapplied.find(part);
                if (twin == other->unapplied.end()) {
                    if (std::ranges::count(kPartsBesideThePicture, part) != 0) {
                        sayOnce("the " + part, leftOut_);
                        continue;
                    }
                    sayOnce(fmt::format("only the {} file has a part that hdrlab does not read or "
                                        "apply: its {}",
                                        side, part),
                            result_.unlikeParts);
                } else if (twin->second != hash) {
                    sayOnce(fmt::format(
                                "the files differ in their {}, which hdrlab does not read or apply",
                                part),
                            result_.unlikeParts);
                }
            }
        }
    }

    // The two main pictures are compared whatever their names. This gives the rest that both have.
    std::vector<std::string> otherLayers(const Image& a, const Image& b) {
        std::vector<std::string> shared;
        for (const auto& [own, other, path] :
             {std::tie(a, b, result_.pathA), std::tie(b, a, result_.pathB)}) {
            const std::set ofOther(other.layers.begin(), other.layers.end());
            std::vector<std::string> alone;
            for (const std::string& layer : own.layers) {
                if (!ofOther.contains(layer)) {
                    if (layer != own.layer) alone.push_back(layer);
                } else if (&own == &a && (layer != a.layer || layer != b.layer)) {
                    shared.push_back(layer);
                }
            }
            if (alone.empty()) continue;
            sayOnce(alone.size() == 1 ? "the layer " + alone.front() : "some layers", leftOut_);
            warn(fmt::format("{}: only this file has the layer(s) {}, so they are not compared",
                             path, fmt::join(alone, ", ")));
        }
        return shared;
    }

    static std::string layerName(const Image& a, const Image& b) {
        if (a.layers.size() < 2 && b.layers.size() < 2) return "";
        if (a.layer.empty() || b.layer.empty() || a.layer == b.layer)
            return std::max(a.layer, b.layer);
        return fmt::format("{} against {}", a.layer, b.layer);
    }

    void compareLayer(const std::string& layer, Image& a, Image& b) {
        compareUnappliedParts(a, b);
        a.isData = b.isData = a.isData || b.isData;
        const bool hasAlphas = options_.comparesAlpha && a.alpha.exists() && b.alpha.exists();
        if (hasAlphas) {
            matchPremultiplication(a, b);
            matchPremultiplication(b, a);
        }
        if (std::abs(a.pixelAspect / b.pixelAspect - 1) > 1e-3)
            warn(
                fmt::format("the expected pixel aspect is {:.4g} and the actual one is {:.4g}; "
                            "they are compared pixel for pixel",
                            a.pixelAspect, b.pixelAspect));
        addVerdict(layer, a, b);
        seeToNegativeLight(layer, a, b);
        if (!options_.comparesAlpha || a.pixels.size() != b.pixels.size()) return;

        const std::string name = layer.empty() ? "alpha" : layer + " alpha";
        if (!hasAlphas) {
            if (a.alpha.isEverywhere(1) && b.alpha.isEverywhere(1)) return;
            sayOnce("alpha", leftOut_);
            warn(fmt::format("{}: only this file has {}, so that is not compared",
                             a.alpha.exists() ? result_.pathA : result_.pathB, name));
        } else if (std::ranges::equal(a.alpha.values.all(), b.alpha.values.all())) {
            result_.verdicts.push_back(
                {.layer = name, .isData = true, .passed = true, .message = "they are the same"});
        } else {
            a = alphaAsImage(a);
            b = alphaAsImage(b);
            addVerdict(name, a, b);
        }
    }

    // As light, it all counts as black. In a layer it may be a normal or a velocity named R, G and
    // B.
    void seeToNegativeLight(const std::string& layer, Image& a, Image& b) {
        const std::optional<std::array<Statistics, 2>> sides = result_.verdicts.back().sides;
        if (!sides) return;
        const auto [leastA, leastB] = std::pair(sides->front().minNits, sides->back().minNits);
        if (a.layer != mainLayer_ && std::min(leastA, leastB) < 0) {
            a.isData = b.isData = true;
            addVerdict(layer + " as numbers", a, b);
        } else if (std::min(leastA, leastB) < -1) {
            warn(fmt::format(
                "{}: it has negative light, down to {:.3g} nits, and all of that counts as black",
                leastA < leastB ? result_.pathA : result_.pathB, std::min(leastA, leastB)));
        }
    }

    void addVerdict(const std::string& layer, Image& a, Image& b) {
        Evidence evidence{a, b};
        if (a.pixels.size() == b.pixels.size()) evidence.masked = mask_.marksFor(a.pixels.size());
        leaveOut(evidence.masked, a);
        leaveOut(evidence.masked, b);
        if (result_.verdicts.empty()) result_.maskedPixels = countOf(evidence.masked);

        Verdict& verdict = result_.verdicts.emplace_back(judge(evidence, options_));
        verdict.layer = layer;
        for (const std::string& text : verdict.warnings)
            warn(layer.empty() ? text : fmt::format("{}: {}", layer, text));
        onlooker_(verdict, evidence);
    }

    Comparison& result_;
    const CompareOptions& options_;
    const Mask& mask_;
    const Onlooker& onlooker_;
    ImageFile fileA_;
    ImageFile fileB_;
    std::string mainLayer_;  // A's.
    std::vector<std::string> leftOut_;
    std::set<std::string> said_;
};

}  // namespace

std::vector<std::string> Comparison::details() const {
    std::vector<std::string> lines;
    std::vector<std::string> matching;
    for (const Verdict& verdict : verdicts) {
        const bool isMain = &verdict == &verdicts.front();
        if (verdict.passed && !isMain) {
            matching.push_back(verdict.layer);
            continue;
        }
        if (!verdict.layer.empty())
            lines.push_back(fmt::format("{} {}: {}", verdict.passed ? "PASS" : "FAIL",
                                        verdict.layer, verdict.message));
        for (const std::string& line : verdict.details())
            lines.push_back(verdict.layer.empty() ? line : "  " + line);
    }
    for (const std::string& line : unlikeParts) lines.push_back(asSentence(line));
    if (!matching.empty())
        lines.push_back(fmt::format("These match: {}", fmt::join(matching, ", ")));
    if (maskedPixels > 0)
        lines.push_back(fmt::format("The mask leaves out {} pixel(s).", maskedPixels));
    return lines;
}

void comparePair(Comparison& result, const CompareOptions& options, const Mask& mask,
                 const Onlooker& onlooker) {
    PairComparer comparer(result, options, mask, onlooker);
    comparer.compareAll();
    const auto failure = std::ranges::find(result.verdicts, false, &Verdict::passed);
    if (failure != result.verdicts.end()) {
        result.message = failure->layer.empty()
                             ? failure->message
                             : fmt::format("in {}, {}", failure->layer, failure->message);
    } else if (!result.unlikeParts.empty()) {
        result.message = result.unlikeParts.front();
    } else {
        result.outcome = Comparison::Outcome::passed;
        result.message = result.verdicts.front().message;
        if (!comparer.leftOut().empty())
            result.message += fmt::format("; not compared, as only one file has it: {}",
                                          fmt::join(comparer.leftOut(), ", "));
    }
}

}  // namespace hdrlab
