// The pictures in a report. The page's script turns each set into a viewer. Without scripts, they
// stand side by side.
#include <fmt/core.h>

#include "app/cli/compare/markup.hpp"
#include "app/cli/compare/relation_plot.hpp"
#include "app/cli/compare/reports.hpp"
#include "renderer/image/compare/previews.hpp"
#include "renderer/image/write.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {
namespace {

using Outcome = Comparison::Outcome;

// With any more, each one's share would be too small to show anything.
constexpr size_t kMostViewers = 500;
constexpr int kHeatMapSide = 1280;
// Few pictures pack any tighter. It also limits the memory that a browser needs for them.
constexpr double kLeastBytesPerPixel = 0.25;

std::string imageTag(std::string_view name, const Signal& signal) {
    constexpr std::string_view kDigits =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    const Bytes png = encodeSignal(signal);
    std::string html = fmt::format(
        R"(<figure><figcaption>{0}</figcaption><img alt="{0}" loading="lazy" width="{1}" height="{2}" src="data:image/png;base64,)",
        name, signal.pixels.width(), signal.pixels.height());
    for (size_t i = 0; i < png.size(); i += 3) {
        const size_t count = std::min<size_t>(3, png.size() - i);
        uint32_t group = 0;
        for (size_t k = 0; k < count; ++k) group |= uint32_t{png[i + k]} << (16 - 8 * k);
        for (size_t k = 0; k < 4; ++k)
            html += k <= count ? kDigits[(group >> (18 - 6 * k)) & 63] : '=';
    }
    return html + "\"></figure>";
}

std::string regionList(const Verdict& verdict) {
    std::string html = R"(<ol class="regions">)";
    for (size_t i = 0; i < std::min(verdict.regions.size(), kMostRegionsShown); ++i) {
        const auto [corner, size] = verdict.regions[i].box;
        html += fmt::format(R"(<li><button data-box="{} {} {} {}">{}</button></li>)", corner.x,
                            corner.y, size.x, size.y, describe(verdict.regions[i], verdict.isData));
    }
    return html + "</ol>";
}

// Data is stretched so that its worst pixel has two clearly different greys. Light is dimmed only
// if that pixel lies above PQ's range on both sides.
PreviewPlan rangeFor(const Verdict& verdict) {
    const glm::dvec3 gaps = glm::abs(verdict.worstA - verdict.worstB);
    const double gap = std::max({gaps.x, gaps.y, gaps.z});
    if (!std::isfinite(gaps.x + gaps.y + gaps.z) || verdict.regions.empty()) return {};
    const int channel = gap == gaps.x ? 0 : (gap == gaps.y ? 1 : 2);
    const auto [least, most] = std::minmax(verdict.worstA[channel], verdict.worstB[channel]);
    if (!verdict.isData)
        return {.gain = least > 0.9 * kMaxPeakNits ? 0.5 * kMaxPeakNits / most : 1};
    const double black = least < 0 ? least - gap : std::max(least - gap, 0.0);
    return {.gain = gap > 0 ? 1 / (most - black) : 1, .black = black};
}

// Shares the page's bytes among a known number of viewers.
class ViewerWriter {
public:
    explicit ViewerWriter(size_t count) : viewersLeft_(std::min(count, kMostViewers)) {}

    size_t viewersLeft() const { return viewersLeft_; }

    std::string ofPair(const Verdict& verdict, const Evidence& evidence, float limit) {
        PreviewPlan plan = rangeFor(verdict);
        plan.deltaE = &evidence.deltaE;
        plan.faults = &evidence.faults;
        plan.masked = &evidence.masked;
        std::string notes = regionList(verdict);
        if (!verdict.isData && !verdict.regions.empty()) notes = relationPlot(evidence) + notes;
        const std::string title =
            verdict.layer.empty() ? "" : fmt::format("<h3>{}</h3>\n", escaped(verdict.layer));
        const glm::ivec2 size = glm::max(evidence.a.pixels.size(), evidence.b.pixels.size());
        return fitted(size, [&](int shrink) {
            plan.shrink = shrink;
            const std::string stills = imageTag("Expected", pqPreview(evidence.a, plan)) +
                                       imageTag("Actual", pqPreview(evidence.b, plan));
            const int side = std::clamp(std::max(size.x, size.y) / shrink, 1, kHeatMapSide);
            std::string heat;
            if (verdict.difference)
                heat = imageTag("Heat map", heatMap(evidence.deltaE, limit, side));
            return title + viewer(plan, verdict.isData, stills, heat + notes);
        });
    }

    std::string ofOne(std::string_view side, const Image& image) {
        return fitted(image.pixels.size(), [&](int shrink) {
            return viewer({shrink}, image.isData, imageTag(side, pqPreview(image, {shrink})), "");
        });
    }

private:
    static std::string viewer(const PreviewPlan& plan, bool isData, const std::string& stills,
                              const std::string& aside) {
        return fmt::format(
            R"(<div class="viewer" data-shrink="{}" data-gain="{}"{}><div class="stills">{}</div><div class="aside">{}</div></div>)"
            "\n",
            plan.shrink, plan.gain, isData ? fmt::format(R"( data-black="{}")", plan.black) : "",
            stills, aside);
    }

    // What write(shrink) gives for about the least factor that fits a share. What it leaves goes to
    // the rest.
    template <typename Write>
    std::string fitted(glm::ivec2 size, Write write) {
        const auto share = static_cast<double>(bytesLeft_) / static_cast<double>(viewersLeft_--);
        double bytes = kLeastBytesPerPixel * size.x * size.y;
        for (int shrink = 0; shrink < std::max(size.x, size.y);) {
            shrink = std::max(shrink + 1, static_cast<int>(std::ceil(std::max(shrink, 1) *
                                                                     std::sqrt(bytes / share))));
            std::string html = write(shrink);
            bytes = static_cast<double>(html.size());
            if (bytes > share) continue;
            bytesLeft_ -= html.size();
            return html;
        }
        return "";
    }

    size_t viewersLeft_;
    size_t bytesLeft_ = kMostViewerBytes;
};

size_t viewerCount(const Comparison& c) {
    const bool isAlone = c.outcome == Outcome::isNew || c.outcome == Outcome::missing;
    return isAlone ? 1 : std::ranges::count(c.verdicts, false, &Verdict::passed);
}

}  // namespace

Viewers htmlViewers(const Results& results, const CompareOptions& options, const Mask& mask) {
    size_t total = 0;
    for (const Comparison& c : results.pairs) total += viewerCount(c);
    // Two files are shown even if they match.
    const bool showsMatch = total == 0 && !results.ofFolders;
    ViewerWriter writer(showsMatch ? 1 : total);

    CompareOptions quicker = options;
    quicker.looksForCause = false;
    Viewers viewers;
    for (const Comparison& c : results.pairs) {
        std::string& html = viewers.emplace_back().html;
        viewers.back().isCutShort = viewerCount(c) > writer.viewersLeft();
        if ((viewerCount(c) == 0 && !showsMatch) || writer.viewersLeft() == 0) continue;
        try {
            if (c.outcome == Outcome::isNew) {
                html = writer.ofOne("Actual", flattened(readImage(c.pathB, options.readB)));
            } else if (c.outcome == Outcome::missing) {
                html = writer.ofOne("Expected", flattened(readImage(c.pathA, options.readA)));
            } else {
                Comparison again{c.name, c.pathA, c.pathB};
                comparePair(again, quicker, mask,
                            [&](const Verdict& verdict, const Evidence& evidence) {
                                if ((!verdict.passed || showsMatch) && writer.viewersLeft() > 0)
                                    html += writer.ofPair(verdict, evidence, options.maxDeltaE);
                            });
            }
        } catch (const InputError& error) {
            viewers.back().error = error.what();
        }
    }
    return viewers;
}

}  // namespace hdrlab
