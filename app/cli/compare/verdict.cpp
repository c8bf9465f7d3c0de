#include "app/cli/compare/verdict.hpp"

#include <utility>

#include <fmt/core.h>

#include "renderer/image/compare/jitter/jitter.hpp"
#include "renderer/image/compare/metric.hpp"
#include "renderer/image/compare/relation.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

constexpr size_t kRegionsInText = 10;

std::string describeValues(glm::dvec3 v) {
    if (glm::all(glm::isnan(v))) return "NaN";
    return v == glm::dvec3(v.x) ? fmt::format("{:.5g}", v.x)
                                : fmt::format("{:.5g}, {:.5g}, {:.5g}", v.x, v.y, v.z);
}

std::string describeLevel(glm::dvec3 nits) {
    return std::isnan(luminanceOf(nits)) ? "NaN" : fmt::format("{:.5g} nits", luminanceOf(nits));
}

std::string describeLight(glm::dvec3 nits) {
    if (!std::isfinite(luminanceOf(nits))) return describeLevel(nits);
    return fmt::format("{:.5g} nits (Rec.2020 RGB {:.5g}, {:.5g}, {:.5g})", luminanceOf(nits),
                       nits.r, nits.g, nits.b);
}

std::string messageOf(const Verdict& verdict, size_t faults, const CompareOptions& options) {
    const std::string limit =
        verdict.isData ? "the limit" : fmt::format("ΔE ITP {:g}", options.maxDeltaE);
    if (verdict.difference->pixelsOverLimit == 0 && faults == 0) return "no pixel is over " + limit;
    if (faults == 0) {
        return fmt::format("they differ only by jitter, which puts {:.3g}% of the pixels over {}",
                           verdict.percentOverLimit, limit);
    }
    std::string message =
        fmt::format("{} pixel(s), {:.3g}%, {}", faults, verdict.percentFaulty,
                    options.allowJitter ? "differ by more than jitter" : "are over " + limit);
    if (options.allowPercent > 0) message += fmt::format("; {:g}% may be", options.allowPercent);
    return message;
}

void warnOfHiddenRegion(Verdict& verdict, const CompareOptions& options) {
    // Whatever is left after jitter is a real difference, solid or not.
    const auto hidden = std::ranges::find_if(verdict.regions, [&](const Region& region) {
        return region.isSolid || options.allowJitter;
    });
    if (hidden == verdict.regions.end()) return;
    verdict.warnings.push_back(fmt::format(
        "--allow-percent hides a solid region, {}.{}", describe(*hidden, verdict.isData),
        options.allowJitter ? "" : " To allow only what GPUs differ by, use --allow-jitter."));
}

glm::ivec2 worstPixelOf(const Difference& d, const std::vector<Region>& regions) {
    if (d.oneSidedNans > 0) return d.firstNan;
    if (regions.empty()) return d.worstPixel;
    return std::ranges::max_element(regions, {}, &Region::largestDeltaE)->worstPixel;
}

}  // namespace

std::string describe(const Region& region, bool isData) {
    const auto level = isData ? describeValues : describeLevel;
    const auto [corner, size] = region.box;
    return fmt::format("{}x{} at ({}, {}), {} pixel(s): expected {}, actual {}", size.x, size.y,
                       corner.x, corner.y, region.pixels, level(region.meanA), level(region.meanB));
}

std::string Verdict::reason() const {
    if (cause) return cause->explanation;
    if (regions.empty() || difference->oneSidedNans > 0) return asSentence(message);
    const auto [corner, size] = regions.front().box;
    const std::string where = fmt::format(
        "{:.3g}% of the picture differs, in {} {}x{} pixels at ({}, {}).", percentFaulty,
        regionCount == 1 ? "a region of" : fmt::format("{} regions. The largest is", regionCount),
        size.x, size.y, corner.x, corner.y);
    if (!isData) return fmt::format("{} No likely cause was found. {}", where, relation);
    return fmt::format("{} At worst it holds {} where {} was expected.", where,
                       describeValues(worstB), describeValues(worstA));
}

std::vector<std::string> Verdict::details() const {
    if (!difference) return {};
    const Difference& d = *difference;
    std::vector<std::string> lines;
    if (sides) {
        lines.push_back(fmt::format("ΔE ITP: mean {:.3f}, 99th percentile {:.3f}, largest {:.3f}",
                                    d.mean, d.p99, d.max));
        for (const auto& [name, side] :
             {std::pair{"Expected:", sides->front()}, {"Actual:", sides->back()}}) {
            lines.push_back(fmt::format("{:<9} peak {:.5g} nits, mean {:.5g} nits; {}", name,
                                        side.maxCll, side.meanNits, describeGamut(side)));
        }
    }
    if (d.max > 0 || regionCount > 0) {
        const auto describePixel = isData ? describeValues : describeLight;
        lines.push_back(fmt::format(
            "{}: ({}, {})", regionCount > 0 ? "Worst pixel" : "Largest difference that passes",
            worstPixel.x, worstPixel.y));
        lines.push_back("  Expected: " + describePixel(worstA));
        lines.push_back("  Actual:   " + describePixel(worstB));
    }
    if (regionCount > 0) lines.push_back(fmt::format("{} region(s) differ:", regionCount));
    for (size_t i = 0; i < std::min(regionCount, kRegionsInText); ++i)
        lines.push_back("  " + describe(regions[i], isData));
    if (regionCount > kRegionsInText)
        lines.push_back(
            fmt::format("  and {} smaller ones, which --json lists", regionCount - kRegionsInText));
    if (cause) lines.push_back(fmt::format("Likely cause ({}): {}", cause->id, cause->explanation));
    if (!relation.empty()) lines.push_back("No likely cause was found. " + relation);
    return lines;
}

Verdict judge(Evidence& evidence, const CompareOptions& options) {
    const Image& a = evidence.a;
    const Image& b = evidence.b;
    Verdict verdict{.isData = a.isData};
    if (a.pixels.size() != b.pixels.size()) {
        verdict.message =
            fmt::format("the sizes differ: {}x{} was expected, and the actual picture is {}x{}",
                        a.pixels.width(), a.pixels.height(), b.pixels.width(), b.pixels.height());
        return verdict;
    }
    const size_t maskedPixels = countOf(evidence.masked);
    Difference& d =
        verdict.difference.emplace(measureDifference(a, b, options.maxDeltaE, maskedPixels));
    if (!verdict.isData) verdict.sides = {statisticsOf(a), statisticsOf(b)};
    if (verdict.sides && std::min(verdict.sides->front().nonFinitePixels,
                                  verdict.sides->back().nonFinitePixels) > maskedPixels)
        verdict.warnings.emplace_back("both pictures have pixels that are NaN or infinite");
    evidence.faults = options.allowJitter ? marksBeyondJitter(a, b, d, options.maxDeltaE)
                                          : marksOver(d.deltaE, options.maxDeltaE);
    const Marks& marks = evidence.faults;
    evidence.deltaE = std::exchange(d.deltaE, {});

    const size_t faults = countOf(marks);
    const auto percentOf = [&](size_t pixels) {
        return 100 * static_cast<double>(pixels) /
               static_cast<double>(a.pixels.all().size() - maskedPixels);
    };
    verdict.percentOverLimit = percentOf(d.pixelsOverLimit);
    verdict.percentFaulty = percentOf(faults);
    verdict.passed = d.oneSidedNans == 0 && verdict.percentFaulty <= options.allowPercent;
    verdict.message =
        d.oneSidedNans == 0
            ? messageOf(verdict, faults, options)
            : fmt::format(
                  "{} pixel(s) are NaN on one side only; the first is ({}, {}) in the {} picture",
                  d.oneSidedNans, d.firstNan.x, d.firstNan.y,
                  hasNan(a.pixels.at(d.firstNan.x, d.firstNan.y)) ? "expected" : "actual");

    std::vector<Region>& regions = verdict.regions;
    if (faults > 0) regions = regionsOf(marks, a, b, evidence.deltaE);
    verdict.worstPixel = worstPixelOf(d, regions);
    verdict.worstA = Metric(a).exactLightAt(verdict.worstPixel);
    verdict.worstB = Metric(b).exactLightAt(verdict.worstPixel);
    if (verdict.passed) warnOfHiddenRegion(verdict, options);
    verdict.regionCount = regions.size();
    if (!options.json && regions.size() > kMostRegionsShown)
        regions = std::vector(regions.begin(), regions.begin() + kMostRegionsShown);

    if (verdict.isData || verdict.passed || faults == d.oneSidedNans || !options.looksForCause)
        return verdict;
    verdict.cause = findCause(a, b, marks, options.allowJitter);
    if (!verdict.cause) verdict.relation = describeRelation(sampleLevels(a, b, marks, 1));
    return verdict;
}

}  // namespace hdrlab
