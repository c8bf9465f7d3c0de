#include "app/cli/compare/relation_plot.hpp"

#include <fmt/core.h>

#include "renderer/image/compare/relation.hpp"

namespace hdrlab {
namespace {

constexpr int kPlotCells = 100;  // On each axis. A cell is one unit of the SVG.

// A logarithmic axis of whole decades. Anything darker lies at its start.
struct Axis {
    int first = 0;
    int last = 0;

    double placeOf(double nits) const {
        const double share = (std::log10(std::max(nits, 1e-30)) - first) / (last - first);
        return kPlotCells * std::clamp(share, 0.0, 1.0);
    }
    int cellOf(double nits) const {
        return std::min(static_cast<int>(placeOf(nits)), kPlotCells - 1);
    }
};

Axis axisFor(const std::vector<LevelPair>& faulty, const std::vector<LevelPair>& others) {
    double least = INFINITY;
    double most = 1;
    for (const auto* levels : {&faulty, &others}) {
        for (const LevelPair& level : *levels) {
            least = std::min({least, level.expected, level.actual});
            most = std::max({most, level.expected, level.actual});
        }
    }
    const auto last = static_cast<int>(std::ceil(std::log10(most)));
    const auto first = static_cast<int>(std::floor(std::log10(std::clamp(least, 0.01, most))));
    return {std::min(first, last - 2), last};
}

// A stroke for each run of cells that hold a pixel.
std::string cloudOf(const std::vector<LevelPair>& levels, const Axis& axis, std::string_view kind) {
    Marks cells({kPlotCells + 1, kPlotCells});
    for (const LevelPair& level : levels)
        cells.at(axis.cellOf(level.expected), kPlotCells - 1 - axis.cellOf(level.actual)) = 1;
    std::string path;
    for (int y = 0; y < kPlotCells; ++y) {
        for (int x = 0, start = 0; x <= kPlotCells; ++x) {
            if (cells.at(x, y) != 0) continue;
            if (x > start) path += fmt::format("M{} {}.5H{}", start, y, x);
            start = x + 1;
        }
    }
    return fmt::format(R"(<path class="{}" d="{}"/>)", kind, path);
}

}  // namespace

std::string relationPlot(const Evidence& evidence) {
    const std::vector<LevelPair> faulty = sampleLevels(evidence.a, evidence.b, evidence.faults, 1);
    const std::vector<LevelPair> others = sampleLevels(evidence.a, evidence.b, evidence.faults, 0);
    if (faulty.empty()) return "";
    const Axis axis = axisFor(faulty, others);
    std::string ticks;
    for (int decade = axis.last; decade >= axis.first; decade -= (axis.last - axis.first + 6) / 7) {
        const double nits = std::pow(10.0, decade);
        ticks += fmt::format(
            R"(<path class="grid" d="M{0:.1f} 0V100M0 {1:.1f}H100"/><text x="{0:.1f}" y="106">{2}</text><text class="left" x="-2" y="{3:.1f}">{2}</text>)",
            axis.placeOf(nits), kPlotCells - axis.placeOf(nits),
            decade < 4 ? fmt::format("{:g}", nits) : fmt::format("1e{}", decade),
            kPlotCells + 1.5 - axis.placeOf(nits));
    }
    return fmt::format(
        R"svg(<figure class="plot"><figcaption>Luminance of the pixels that <b>fail</b> and pass. On the line, the two are equal.</figcaption>)svg"
        R"svg(<svg viewBox="-22 -3 130 118" role="img" aria-label="Actual against expected luminance">{}<path class="equal" d="M0 100L100 0"/>{}{})svg"
        R"svg(<text x="50" y="113">Expected nits</text><text transform="rotate(-90)" x="-50" y="-17">Actual nits</text></svg></figure>)svg",
        ticks, cloudOf(others, axis, "passing"), cloudOf(faulty, axis, "failing"));
}

}  // namespace hdrlab
