#include "renderer/inspect/pixel_values.hpp"

#include <cmath>

#include <fmt/core.h>
#include <glm/common.hpp>

#include "renderer/image/file_primaries.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {

std::string valueText(float value) {
    if (std::isnan(value)) return "NaN";
    if (std::isinf(value)) return value > 0 ? "Inf" : "-Inf";
    const float size = std::abs(value);
    if (size == 0) return "0";
    if (size < 0.001f || size >= 1e6f) return fmt::format("{:.2e}", value);
    if (size >= 999.95f) return fmt::format("{:.0f}", value);
    // A bare 1 is exact. 1.0001 keeps its zeros, as 1.000.
    const std::string text = fmt::format("{:.4g}", value);
    return parseNumber(text) == value ? text : fmt::format("{:#.4g}", value);
}

std::vector<PixelLabel> pixelLabels(const Side& side, const Viewport& viewport, glm::vec2 columns,
                                    float leastSide) {
    if (!side.picture || columns.y <= columns.x) return {};
    const Picture& picture = *side.picture;
    const auto [corner, zoom] = placeImage(picture.image, viewport, side.settings);
    if (std::min(zoom.x, zoom.y) < leastSide) return {};

    const glm::vec2 size = picture.image.pixels.size();
    const glm::ivec2 first =
        glm::clamp(glm::floor((glm::vec2(columns.x, 0) - corner) / zoom), glm::vec2(0), size);
    const glm::ivec2 end = glm::clamp(
        glm::ceil((glm::vec2(columns.y, viewport.size.y) - corner) / zoom), glm::vec2(0), size);
    std::vector<PixelLabel> labels;
    for (int y = first.y; y < end.y; ++y) {
        for (int x = first.x; x < end.x; ++x) {
            const glm::vec3 rgb = picture.filePixels().at(x, y);
            labels.push_back({{x, y},
                              corner + (glm::vec2(x, y) + 0.5f) * zoom,
                              {valueText(rgb.r), valueText(rgb.g), valueText(rgb.b)}});
            if (picture.alpha.exists())
                labels.back().lines.push_back(valueText(picture.alpha.values.at(x, y)));
        }
    }
    return labels;
}

std::string meaningOfValues(const Picture& picture) {
    const Image& image = picture.image;
    if (image.isData) return "The layer's data, which has no unit";
    const std::optional<float> nits = image.space.nitsOfOne;
    std::string text = "Linear " + nameOf(image.space.primaries);
    if (nits == 1.0f) {
        text += " in nits";
    } else {
        text += nits ? fmt::format(" with 1 = {:g} nits", *nits) : " with 1 = paper white";
    }
    if (image.storage.transfer != Transfer::linear) text += ", decoded from the file's signal";
    if (!image.assumption.empty()) text += " (assumed)";
    if (image.gainMap) text += ", before its gain map";
    if (picture.alpha.exists()) {
        const bool isMultiplied = picture.alpha.kind == Alpha::Kind::premultiplied;
        text += isMultiplied ? ", premultiplied, and then alpha" : ", and then alpha";
    }
    return text;
}

}  // namespace hdrlab
