#include "app/cli/compare/comparison.hpp"

#include <future>

#include <fmt/core.h>
#include <glm/geometric.hpp>

#include "renderer/image/compare/previews.hpp"
#include "renderer/image/light.hpp"
#include "renderer/image/write.hpp"

namespace hdrlab {
namespace {

constexpr int kPreviewSide = 1280;

std::string describeLight(glm::vec3 nits) {
    return fmt::format("{:.5g} nits (Rec.2020 RGB {:.5g}, {:.5g}, {:.5g})",
                       glm::dot(luminanceWeights(kRec2020), nits), nits.r, nits.g, nits.b);
}

void judge(Comparison& result, const Image& a, const Difference& d, const CompareOptions& options) {
    result.percentOverLimit =
        100 * static_cast<double>(d.pixelsOverLimit) / static_cast<double>(d.deltaE.all().size());
    if (d.oneSidedNans > 0) {
        result.message =
            fmt::format("{} pixel(s) are NaN on one side only; the first is ({}, {}) in {}",
                        d.oneSidedNans, d.firstNan.x, d.firstNan.y,
                        hasNan(a.pixels.at(d.firstNan.x, d.firstNan.y)) ? "A" : "B");
        return;
    }
    if (result.percentOverLimit <= options.allowPercent)
        result.outcome = Comparison::Outcome::passed;
    if (d.pixelsOverLimit == 0) {
        result.message = fmt::format("no pixel is over ΔE ITP {:g}", options.maxDeltaE);
        return;
    }
    result.message = fmt::format("{} pixel(s), {:.3g}%, are over ΔE ITP {:g}", d.pixelsOverLimit,
                                 result.percentOverLimit, options.maxDeltaE);
    if (options.allowPercent > 0)
        result.message += fmt::format("; {:g}% may be", options.allowPercent);
}

}  // namespace

std::vector<std::string> Comparison::details() const {
    if (!difference) return {};
    const Difference& d = *difference;
    std::vector<std::string> lines{fmt::format(
        "ΔE ITP: mean {:.3f}, 99th percentile {:.3f}, largest {:.3f}", d.mean, d.p99, d.max)};
    if (d.max > 0) {
        lines.push_back(fmt::format("Worst pixel: ({}, {})", d.worstPixel.x, d.worstPixel.y));
        lines.push_back("  A: " + describeLight(d.worstNitsA));
        lines.push_back("  B: " + describeLight(d.worstNitsB));
    }
    if (cause) lines.push_back(fmt::format("Likely cause ({}): {}", cause->id, cause->explanation));
    return lines;
}

Comparison comparePair(const std::string& pathA, const std::string& pathB,
                       const CompareOptions& options, const PairOutputs& outputs) {
    std::future<Image> second =
        std::async(std::launch::async, [&] { return readImage(pathB, options.read); });
    const Image a = readImage(pathA, options.read);
    const Image b = second.get();
    if (!a.assumption.empty()) fmt::print(stderr, "hdrlab: {}: {}\n", pathA, a.assumption);
    if (!b.assumption.empty()) fmt::print(stderr, "hdrlab: {}: {}\n", pathB, b.assumption);

    Comparison result{.name = pathB, .pathA = pathA, .pathB = pathB};
    if (a.pixels.size() != b.pixels.size()) {
        result.message =
            fmt::format("the sizes differ: A is {}x{} and B is {}x{}", a.pixels.width(),
                        a.pixels.height(), b.pixels.width(), b.pixels.height());
    } else {
        Difference& d = result.difference.emplace(measureDifference(a, b, options.maxDeltaE));
        judge(result, a, d, options);
        if (!result.passed() && d.pixelsOverLimit > 0)
            result.cause = findCause(a, b, d, options.maxDeltaE);
        if (!result.passed() || outputs.evenIfPassed) {
            if (!outputs.diffPath.empty())
                writeSignal(outputs.diffPath, heatMap(d.deltaE, options.maxDeltaE, kMaxImageSide));
            if (!options.report.empty())
                result.heatMap = encodeSignal(heatMap(d.deltaE, options.maxDeltaE, kPreviewSide));
        }
        d.deltaE = {};
    }
    if (!options.report.empty() && (!result.passed() || outputs.evenIfPassed)) {
        result.previewA = encodeSignal(sdrPreview(a, kPreviewSide));
        result.previewB = encodeSignal(sdrPreview(b, kPreviewSide));
    }
    return result;
}

}  // namespace hdrlab
