#include "renderer/inspect/scopes.hpp"

#include <algorithm>
#include <cmath>

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "renderer/image/compare/itp.hpp"
#include "renderer/inspect/chromaticity.hpp"
#include "renderer/support/parallel.hpp"

namespace hdrlab {
namespace {

constexpr int kPlotSide = 288;
constexpr int kWaveformRows = 192;
constexpr int kHistogramBins = 128;

int binOf(float nits, int bins) {
    return std::min(static_cast<int>(ItpSpace::get().pq(nits) * static_cast<float>(bins)),
                    bins - 1);
}

// A logarithm keeps a single pixel visible beside a whole sky.
float brightnessOf(float count, float most) {
    return count > 0 ? std::min(0.25f + 0.75f * std::log(count) / std::log(most + 2), 1.0f) : 0;
}

glm::vec<4, uint8_t> texelOf(glm::vec3 color, float alpha) {
    return glm::clamp(glm::vec4(color, alpha), 0.0f, 1.0f) * 255.0f + 0.5f;
}

std::vector<size_t> histogramOf(const Grid<glm::vec3>& nits) {
    const glm::vec3 weights = luminanceWeights(kRec2020);
    std::vector<size_t> counts(kHistogramBins);
    for (const glm::vec3 pixel : nits.all())
        ++counts[binOf(glm::dot(weights, pixel), kHistogramBins)];
    return counts;
}

Grid<glm::vec<4, uint8_t>> waveformOf(const Grid<glm::vec3>& nits, bool byChannel) {
    const glm::vec3 weights = luminanceWeights(kRec2020);
    Grid<glm::vec3> counts({std::min(kPlotSide, nits.width()), kWaveformRows});
    for (int y = 0; y < nits.height(); ++y) {
        for (int x = 0; x < nits.width(); ++x) {
            const glm::vec3 levels =
                byChannel ? nits.at(x, y) : glm::vec3(glm::dot(weights, nits.at(x, y)));
            for (int c = 0; c < 3; ++c) {
                ++counts.at(x * counts.width() / nits.width(),
                            kWaveformRows - 1 - binOf(levels[c], kWaveformRows))[c];
            }
        }
    }
    const float most =
        static_cast<float>(nits.all().size()) / static_cast<float>(counts.width()) / 6;
    Grid<glm::vec<4, uint8_t>> plot(counts.size());
    std::ranges::transform(counts.all(), plot.all().begin(), [&](glm::vec3 count) {
        const glm::vec3 color(brightnessOf(count.r, most), brightnessOf(count.g, most),
                              brightnessOf(count.b, most));
        const float top = glsl::maxChannel(color);
        return top > 0 ? texelOf(glm::mix(color / top, glm::vec3(1), 0.15f), top) : texelOf({}, 0);
    });
    return plot;
}

Grid<glm::vec<4, uint8_t>> diagramOf(const Grid<glm::vec3>& nits, bool uniform) {
    // The sum of the colours that fell in each cell, and how many there were.
    Grid<glm::vec4> cells({kPlotSide, kPlotSide});
    for (const glm::vec3 pixel : nits.all()) {
        const std::optional<Chromaticity> color = chromaticityOf(pixel);
        if (!color) continue;
        const glm::ivec2 cell(glm::clamp(diagramPosition(*color, uniform), 0.0f, 0.999f) *
                              float{kPlotSide});
        cells.at(cell.x, kPlotSide - 1 - cell.y) += glm::vec4(pixel, 1);
    }
    const glm::mat3 narrow = conversion(kRec709, kRec2020);
    Grid<glm::vec<4, uint8_t>> plot(cells.size());
    std::ranges::transform(cells.all(), plot.all().begin(), [&](glm::vec4 cell) {
        const glm::vec3 rgb = glm::max(narrow * glm::vec3(cell), 1e-6f);
        return texelOf(glsl::srgbFromLinear(rgb / glsl::maxChannel(rgb) + 0.03f),
                       1.4f * brightnessOf(cell.a, 200));
    });
    return plot;
}

}  // namespace

glm::vec3 rec2020NitsAt(const Signal& signal, glm::ivec2 pixel) {
    return SignalDecoder(signal).nitsAt(pixel.x, pixel.y);
}

ScopeReading readScopes(std::array<Scope, 2> scopes, Signal signal, glm::ivec2 first,
                        glm::ivec2 end) {
    first = glm::clamp(first, glm::ivec2(0), signal.pixels.size() - 1);
    end = glm::clamp(end, first + 1, signal.pixels.size());
    Image light{Grid<glm::vec3>(end - first), {kRec2020, 1}};
    const SignalDecoder decoder(signal);
    parallelFor(light.pixels.height(), [&](int y) {
        for (int x = 0; x < light.pixels.width(); ++x)
            light.pixels.at(x, y) = decoder.nitsAt(first.x + x, first.y + y);
    });

    ScopeReading reading{std::move(signal), statisticsOf(light)};
    for (const Scope scope : scopes) {
        if (scope == Scope::histogram) reading.plots[scope].histogram = histogramOf(light.pixels);
        if (scope == Scope::waveform || scope == Scope::rgbWaveform)
            reading.plots[scope].picture = waveformOf(light.pixels, scope == Scope::rgbWaveform);
        if (scope == Scope::cieXy || scope == Scope::cieUv)
            reading.plots[scope].picture = diagramOf(light.pixels, scope == Scope::cieUv);
    }
    return reading;
}

}  // namespace hdrlab
