#include "renderer/source/patterns/patterns.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>
#include <glm/geometric.hpp>

#include "renderer/source/patterns/color_bars.hpp"
#include "renderer/source/patterns/lit_areas.hpp"
#include "renderer/support/system.hpp"

namespace hdrlab {
namespace {

using V = glm::vec3;
using Page = Sheet<V>;

constexpr V kInk(100);
constexpr Box kBody{{0.03f, 0.11f}, {0.97f, 0.98f}};

void title(Page& page, std::string_view text, V ink = kInk) {
    page.write(text, {0.5f, 0.06f}, ink, 1.15f);
}

// Calls paintPatch(box, level) for a grid of levels, and writes each level below its patch.
template <typename Paint>
void patchGrid(Page& page, std::initializer_list<float> levels, int columns, V ink,
               Paint paintPatch) {
    int index = 0;
    for (const float level : levels) {
        const Box cell = kBody.cell(index++, {columns, static_cast<int>(levels.size()) / columns});
        paintPatch(cell.part({0.1f, 0.05f}, {0.9f, 0.75f}), level);
        page.write(fmt::format("{:g}", level), cell.at(0.5f, 0.85f), ink);
    }
}

void nitsSteps(Page& page) {
    title(page, "Grey steps, in nits");
    patchGrid(page, {0.005f, 0.01f, 0.02f, 0.05f, 0.1f, 0.2f, 0.5f, 1,    2,    5,    10,
                     20,     50,    100,   203,   400,  600,  1000, 2000, 4000, 10000},
              7, kInk, [&](const Box& box, float nits) { page.fill(box, V(nits)); });
}

void nearBlack(Page& page, const Pattern& pattern) {
    // Bright text would dazzle, and make a backlight rise.
    constexpr V kDimInk(10);
    title(page,
          pattern.calibrating ? "Near black, in nits before gamma"
                              : "Near black, in nits, on a background of 0",
          kDimInk);
    patchGrid(page, {0.001f, 0.002f, 0.005f, 0.01f, 0.02f, 0.03f, 0.05f, 0.1f, 0.2f, 0.3f, 0.5f, 1},
              4, kDimInk, [&](const Box& box, float nits) {
                  page.fill(box,
                            V(nits * std::pow(nits / pattern.paperWhiteNits, pattern.gamma - 1)));
              });
}

// A diamond on the brightest white there is. It vanishes once the display clips both alike.
void clipPatch(Page& page, const Box& box, float nits) {
    page.paint(box, [&](glm::vec2 position, glm::ivec2 /*pixel*/) {
        const glm::vec2 fromCentre = glm::abs(position - 0.5f);
        return V(fromCentre.x + fromCentre.y < 0.36f ? nits : kMaxPeakNits);
    });
}

void peakClip(Page& page, const Pattern& pattern) {
    if (pattern.calibrating) {
        title(page, fmt::format("A diamond of {:.0f} nits on 10,000", pattern.diamondNits));
        return clipPatch(page, centred(10), pattern.diamondNits);
    }
    title(page, "Diamonds of these nits on 10,000. The first to vanish is the display's peak.");
    // Small patches, because a large bright area makes most displays dim themselves.
    patchGrid(page,
              {200, 300, 400, 500, 600, 700, 800, 900, 1000, 1200, 1500, 2000, 2500, 3000, 4000}, 5,
              kInk, [&](const Box& box, float nits) {
                  clipPatch(page, box.part({0.2f, 0.3f}, {0.8f, 1}), nits);
              });
}

void meterPattern(Page& page, const Pattern& pattern) {
    std::ranges::fill(page.pixels.all(), V(pattern.backgroundNits));
    for (const Rect& area : litAreasOf(pattern)) {
        for (int y = area.y; y < area.y + area.height; ++y)
            std::ranges::fill(page.pixels.row(y).subspan(area.x, area.width), pattern.litNits);
    }
    if (!pattern.hasCaption) return;
    const V lit = pattern.litNits;
    const float nits = lit == V(lit.g) ? lit.g : glm::dot(luminanceWeights(kRec2020), lit);
    const float behind = pattern.windowPercent > 85 ? nits : pattern.backgroundNits;
    page.write(fmt::format("{:g}% window, {:g} nits", pattern.windowPercent, nits), {0.5f, 0.97f},
               V(behind > 10 ? 0 : 5));
}

void gamuts(Page& page) {
    title(page, "Each gamut's own primaries and their mixtures, where its white is 203 nits");
    constexpr std::array<V, 6> kColors{
        {{1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 1, 1}, {0, 0, 1}, {1, 0, 1}}};
    for (int column = 0; column < 3; ++column) {
        const Primaries& primaries = primariesOf(kGamuts[column]);
        const Box strip = kBody.cell(column, {3, 1});
        page.write(describe(primaries), strip.at(0.5f, 0.03f), kInk);
        for (int row = 0; row < 6; ++row) {
            page.fill(strip.part({0, 0.07f}, {1, 1}).cell(row, {1, 6}).part({0, 0}, {1, 0.9f}),
                      conversion(kRec2020, primaries) * kColors[row] * kReferenceWhiteNits);
        }
    }
}

void ramps(Page& page, const Pattern& pattern) {
    const std::optional<float> sdr = pattern.sdrWhiteNits;
    const glm::mat3 widen = conversion(kRec2020, kRec709);
    const auto nitsOf = [&](V signal) {
        return sdr ? widen * glsl::linearFromSrgb(signal) * *sdr : glsl::nitsFromPq(signal);
    };
    title(page, fmt::format("Ramps of the {} signal: all of it, and then its darkest 40%",
                            sdr ? "sRGB" : "PQ"));

    int index = 0;
    const auto ramp = [&](std::string_view label, V end, float maxCode, bool dithered) {
        const Box row = kBody.cell(index++, {1, 8});
        page.write(label, row.at(0, 0.45f), kInk, 1, 0);
        page.paint(row.part({0.17f, 0}, {1, 0.94f}), [&](glm::vec2 position, glm::ivec2 pixel) {
            return nitsOf(glsl::quantise(end * position.x, maxCode,
                                         dithered ? glsl::ditherNoise(pixel) : 0.5f));
        });
    };
    for (const auto& [label, end] : {std::pair{"Grey", V(1)},
                                     {"Red", V(1, 0, 0)},
                                     {"Green", V(0, 1, 0)},
                                     {"Blue", V(0, 0, 1)}}) {
        ramp(label, end, 1023, false);
    }
    ramp("8 bits", V(0.4f), 255, false);
    ramp("8 bits, dithered", V(0.4f), 255, true);
    ramp("10 bits", V(0.4f), 1023, false);
    ramp("10 bits, dithered", V(0.4f), 1023, true);
}

}  // namespace

Pattern patternOf(const Side& side, const Viewport& viewport) {
    const Settings& settings = side.settings;
    const PipelineSetup& setup = side.setup;
    Pattern pattern{.kind = settings.pattern,
                    .size = pictureAreaOf(side, viewport).extent,
                    .isInLesson = viewport.coveredBottom > 0,
                    .calibrating = setup.isCalibrating};
    if (settings.pattern == TestPattern::ramps && !infoOf(setup.mode).hdr)
        pattern.sdrWhiteNits = setup.paperWhiteNits;
    if (isMeterPattern(settings.pattern)) {
        pattern.litNits = litNitsOf(settings);
        pattern.backgroundNits = settings.backgroundNits;
        pattern.windowPercent = settings.windowPercent;
        pattern.hasCaption =
            settings.pattern == TestPattern::window && !viewport.isBare && !pattern.isInLesson;
    }
    if (isMoving(settings.pattern)) pattern.timeSeconds = settings.timeSeconds;
    if (setup.isCalibrating) {
        pattern.diamondNits = settings.peakNits.value_or(setup.displayPeakNits);
        pattern.gamma = settings.gamma.value_or(1);
        pattern.paperWhiteNits = setup.paperWhiteNits;
    }
    return pattern;
}

Image drawPattern(const Pattern& pattern) {
    Page page(pattern.size);
    // On an upright phone the titles would not fit at the larger size.
    const bool isNarrow = kIsWeb && 2 * page.pixels.width() < 3 * page.pixels.height();
    if (pattern.isInLesson) page.lettering = isNarrow ? 1.4f : 1.7f;
    switch (pattern.kind) {
    case TestPattern::bars: drawColorBars(page); break;
    case TestPattern::nits: nitsSteps(page); break;
    case TestPattern::ramps: ramps(page, pattern); break;
    case TestPattern::gamut: gamuts(page); break;
    case TestPattern::nearBlack: nearBlack(page, pattern); break;
    case TestPattern::peakClip: peakClip(page, pattern); break;
    default: meterPattern(page, pattern);
    }
    return {std::move(page.pixels), kPatternSpace};
}

}  // namespace hdrlab
