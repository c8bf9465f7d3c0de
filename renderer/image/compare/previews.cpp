#include "renderer/image/compare/previews.hpp"

#include <fmt/core.h>

#include "renderer/image/compare/itp.hpp"
#include "renderer/image/false_color.hpp"
#include "renderer/image/lettering.hpp"
#include "renderer/image/light.hpp"
#include "renderer/support/parallel.hpp"

namespace hdrlab {
namespace {

// The red codes that stand for pixels with no light to show. No other pixel of a preview has them.
constexpr uint16_t kNanCode = 1;
constexpr uint16_t kMaskedCode = 2;

constexpr int kLegendWidth = 360;
constexpr glm::vec3 kNanColor{0, 1, 1};

// The grid of valueOf(box), for each block of `factor` pixels a side.
template <typename ValueOf>
auto shrunk(glm::ivec2 size, int factor, ValueOf valueOf) {
    Grid<std::invoke_result_t<ValueOf, Box>> small((size + factor - 1) / factor);
    parallelFor(small.height(), [&](int y) {
        for (int x = 0; x < small.width(); ++x) {
            const glm::ivec2 corner = glm::ivec2(x, y) * factor;
            small.at(x, y) = valueOf(Box{corner, glm::min(size - corner, factor)});
        }
    });
    return small;
}

template <typename Visit>
void forEachPixel(const Box& box, Visit visit) {
    for (int y = box.corner.y; y < box.end().y; ++y) {
        for (int x = box.corner.x; x < box.end().x; ++x) visit(x, y);
    }
}

bool isMarked(const Marks* marks, int x, int y) {
    return marks != nullptr && !marks->all().empty() && marks->at(x, y) != 0;
}

// NaN is the worst of all.
bool isWorse(float deltaE, float than) {
    return !std::isnan(than) && !(deltaE <= than);
}

// Empty if the whole block is masked.
std::optional<glm::dvec3> valueOfBlock(const Image& image, const Box& box,
                                       const PreviewPlan& plan) {
    glm::dvec3 sum(0);
    double count = 0;
    glm::dvec3 worstPixel(0);
    float worst = -1;
    forEachPixel(box, [&](int x, int y) {
        if (isMarked(plan.masked, x, y)) return;
        sum += image.pixels.at(x, y);
        ++count;
        if (!isMarked(plan.faults, x, y) || !isWorse(plan.deltaE->at(x, y), worst)) return;
        worst = plan.deltaE->at(x, y);
        worstPixel = image.pixels.at(x, y);
    });
    if (count == 0) return std::nullopt;
    return worst < 0 ? sum / count : worstPixel;
}

Signal signalOf(const Grid<glm::vec3>& srgb) {
    Signal signal{.pixels = Grid<glm::vec<4, uint16_t>>(srgb.size())};
    auto* out = signal.pixels.all().data();
    for (const glm::vec3 color : srgb.all())
        *out++ = {glm::clamp(color, 0.0f, 1.0f) * 255.0f + 0.5f, 255};
    return signal;
}

void drawLegend(Grid<glm::vec3>& map, int top, float scale, float limit, bool hasNans) {
    const float left = 14 * scale;
    const float width = (kLegendWidth - 28) * scale;
    const auto rowAt = [&](float points) { return static_cast<float>(top) + points * scale; };
    const auto xOf = [&](float deltaE) { return left + width * glsl::heatPosition(deltaE); };
    const glm::vec3 ink(0.92f);

    for (int x = 0; x < static_cast<int>(width); ++x) {
        for (auto y = static_cast<int>(rowAt(24)); y < static_cast<int>(rowAt(36)); ++y) {
            map.at(static_cast<int>(left) + x, y) = glsl::heatColor(static_cast<float>(x) / width);
        }
    }
    for (auto y = static_cast<int>(rowAt(21)); y < static_cast<int>(rowAt(39)); ++y) {
        map.at(static_cast<int>(xOf(limit)), y) = ink;
    }
    drawLabel(map,
              {fmt::format("Delta E ITP; the line marks the limit, {:g}", limit),
               {left, rowAt(12)},
               14 * scale,
               0},
              ink);
    if (hasNans) drawLabel(map, {"NaN", {left + width, rowAt(12)}, 14 * scale, 1}, kNanColor);
    for (const float tick : {0.0f, 1.0f, 3.0f, 10.0f, 30.0f, 100.0f}) {
        drawLabel(map, {fmt::format("{:g}", tick), {xOf(tick), rowAt(47)}, 14 * scale}, ink);
    }
}

}  // namespace

Signal pqPreview(const Image& image, const PreviewPlan& plan) {
    using Codes = glm::vec<4, uint16_t>;
    const glm::mat3 toNits =
        image.isData ? glm::mat3(kReferenceWhiteNits) : NitsOf(image.space).matrix();
    const ItpSpace& itp = ItpSpace::get();
    const auto codesOf = [&](const Box& box) {
        const std::optional<glm::dvec3> value = valueOfBlock(image, box, plan);
        // Without the page's script, these two look dark and bright cyan.
        if (!value) return Codes(kMaskedCode, 300, 300, 0);
        if (glm::any(glm::isnan(*value))) return Codes(kNanCode, 600, 600, 0);
        const glm::dvec3 scaled = (*value - plan.black) * plan.gain;
        const glm::vec3 nits = toNits * glm::vec3(glm::clamp(scaled, -1e9, 1e9));
        const glm::vec3 pq(itp.pq(nits.r), itp.pq(nits.g), itp.pq(nits.b));
        Codes codes(glm::min(pq, 1.0f) * 1023.0f + 0.5f, 0);
        if (codes.r <= kMaskedCode) codes.r = 0;
        return codes;
    };
    return {.mode = Mode::pq,
            .gamut = Gamut::rec2020,
            .peakNits = kMaxPeakNits,
            .pixels = shrunk(image.pixels.size(), plan.shrink, codesOf)};
}

Signal heatMap(const Grid<float>& deltaE, float limit, int maxSide) {
    const int factor = (std::max(deltaE.width(), deltaE.height()) + maxSide - 1) / maxSide;
    const Grid<float> values = shrunk(deltaE.size(), factor, [&](const Box& box) {
        float worst = 0;
        forEachPixel(box, [&](int x, int y) {
            if (isWorse(deltaE.at(x, y), worst)) worst = deltaE.at(x, y);
        });
        return worst;
    });
    const float scale = std::max(1.0f, static_cast<float>(values.width()) / 1000);
    Grid<glm::vec3> map(
        {std::max(values.width(), kLegendWidth), values.height() + static_cast<int>(58 * scale)},
        glm::vec3(0.13f));
    bool hasNans = false;
    for (int y = 0; y < values.height(); ++y) {
        for (int x = 0; x < values.width(); ++x) {
            const float value = values.at(x, y);
            hasNans |= std::isnan(value);
            map.at(x, y) =
                std::isnan(value) ? kNanColor : glsl::heatColor(glsl::heatPosition(value));
        }
    }
    drawLegend(map, values.height(), scale, limit, hasNans);
    return signalOf(map);
}

}  // namespace hdrlab
