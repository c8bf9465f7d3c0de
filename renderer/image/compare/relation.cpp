#include "renderer/image/compare/relation.hpp"

#include <random>

#include <fmt/core.h>
#include <glm/geometric.hpp>

#include "renderer/image/compare/metric.hpp"

namespace hdrlab {
namespace {

constexpr size_t kLevelSamples = 20'000;
// Below this, a ratio or a hue says more about rounding than about the light.
constexpr double kBlackNits = 0.005;

struct Band {
    double topNits;  // Of the expected picture.
    const char* name;
};
constexpr std::array<Band, 4> kBands{{{kBlackNits, "where black was expected"},
                                      {10, "in the shadows"},
                                      {kReferenceWhiteNits * 1.01, "in the midtones"},
                                      {INFINITY, "above paper white"}}};

bool isRecolored(glm::dvec3 a, glm::dvec3 b) {
    if (std::min(luminanceOf(a), luminanceOf(b)) < 20 * kBlackNits) return false;
    // A faint tint counts too, if it is more than the change of brightness.
    const double brightening = std::abs(std::log(luminanceOf(b) / luminanceOf(a)));
    return glm::distance(glm::normalize(a), glm::normalize(b)) >
           std::clamp(brightening, 0.005, 0.03);
}

// The range of the middle 80% of the values, or their median if that range is narrow.
std::string describeSpread(std::vector<double> values) {
    std::ranges::sort(values);
    const double low = values[values.size() / 10];
    const double high = values[values.size() - 1 - values.size() / 10];
    if (high <= 1.05 * low) return fmt::format("{:.3g}", values[values.size() / 2]);
    return fmt::format("{0:.{2}g} to {1:.{2}g}", low, high, high < 10 ? 2 : 3);
}

}  // namespace

double luminanceOf(glm::dvec3 rec2020Nits) {
    return glm::dot(glm::dvec3(luminanceWeights(kRec2020)), rec2020Nits);
}

std::vector<LevelPair> sampleLevels(const Image& a, const Image& b, const Marks& marks,
                                    uint8_t mark) {
    const Metric metricA(a);
    const Metric metricB(b);
    const size_t marked = countOf(marks);
    const size_t meanGap = (mark != 0 ? marked : marks.all().size() - marked) / kLevelSamples;
    std::minstd_rand random;  // Even gaps would fall into step with the picture's width.
    std::vector<LevelPair> levels;
    for (size_t i = 0, gap = 0; i < marks.all().size(); i += 1 + gap) {
        if (marks.all()[i] != mark) continue;
        gap = random() % (2 * meanGap + 1);
        const glm::dvec3 lightA = metricA.exactLight(a.pixels.all()[i]);
        const glm::dvec3 lightB = metricB.exactLight(b.pixels.all()[i]);
        if (!std::isfinite(luminanceOf(lightA) + luminanceOf(lightB))) continue;
        levels.push_back({std::max(luminanceOf(lightA), 0.0), std::max(luminanceOf(lightB), 0.0),
                          isRecolored(lightA, lightB)});
    }
    return levels;
}

std::string describeRelation(const std::vector<LevelPair>& levels) {
    if (levels.empty()) return "";
    std::array<std::vector<double>, kBands.size()> values;  // Ratios, or over black the nits.
    for (const LevelPair& level : levels) {
        const auto band =
            std::ranges::upper_bound(kBands, level.expected, {}, &Band::topNits) - kBands.begin();
        if (band == 0 && level.actual < kBlackNits) continue;
        values[band].push_back(band == 0 ? level.actual : level.actual / level.expected);
    }
    std::vector<std::string> parts;
    for (size_t band = 0; band < kBands.size(); ++band) {
        if (values[band].size() * 2000 < levels.size()) continue;
        parts.push_back(fmt::format("{} {} {}", describeSpread(values[band]),
                                    band == 0 ? "nits" : "times as bright", kBands[band].name));
    }
    if (parts.empty()) return "Where they differ, both pictures are almost black.";
    std::string text = "Where they differ, the actual picture is " + parts.front();
    for (size_t i = 1; i < parts.size(); ++i)
        text += (i + 1 < parts.size() ? ", " : ", and ") + parts[i];
    const auto recolored = std::ranges::count(levels, true, &LevelPair::isRecolored);
    return text + (recolored * 2 > std::ssize(levels) ? ". Its colour has changed there." : ".");
}

}  // namespace hdrlab
