#include "renderer/image/gain_map.hpp"

#include <fmt/core.h>
#include <glm/common.hpp>
#include <glm/exponential.hpp>
#include <glm/vector_relational.hpp>

#include "renderer/image/tags.hpp"
#include "renderer/support/parallel.hpp"

namespace hdrlab {
namespace {

bool isWithin(glm::vec3 values, float least, float most) {
    return glm::all(glm::greaterThanEqual(values, glm::vec3(least))) &&
           glm::all(glm::lessThanEqual(values, glm::vec3(most)));
}

bool makesSense(const GainMapMetadata& m) {
    constexpr float kMostStops = 32;
    return isWithin(m.min, -kMostStops, kMostStops) && isWithin(m.max, -kMostStops, kMostStops) &&
           isWithin(m.gamma, 0.01f, 100) && isWithin(m.baseOffset, -100, 100) &&
           isWithin(m.alternateOffset, -100, 100) &&
           isWithin({m.headrooms.base, m.headrooms.alternate, 0}, 0, kMostStops) &&
           m.headrooms.base != m.headrooms.alternate;
}

glm::vec3 stopsOf(glm::vec3 value, const GainMapMetadata& m) {
    if (!m.isApples) return glm::mix(m.min, m.max, glm::pow(glm::min(value, 1.0f), 1.0f / m.gamma));
    // From Apple's "Applying Apple HDR effect to your photos".
    const float share =
        value.r < 0.081f ? value.r / 4.5f : std::pow((value.r + 0.099f) / 1.099f, 1 / 0.45f);
    return glm::vec3(std::log2(1 + (std::exp2(m.max.r) - 1) * share));
}

// Bilinear, with the two grids covering the same area.
Grid<glm::vec3> resized(Grid<glm::vec3> grid, glm::ivec2 size) {
    if (grid.size() == size) return grid;
    Grid<glm::vec3> result(size);
    const glm::vec2 step = glm::vec2(grid.size()) / glm::vec2(size);
    parallelFor(size.y, [&](int y) {
        for (int x = 0; x < size.x; ++x) {
            const glm::vec2 place = glm::max((glm::vec2(x, y) + 0.5f) * step - 0.5f, 0.0f);
            const glm::ivec2 a = place;
            const glm::ivec2 b = glm::min(a + 1, grid.size() - 1);
            const glm::vec2 t = place - glm::vec2(a);
            result.at(x, y) = glm::mix(glm::mix(grid.at(a.x, a.y), grid.at(b.x, a.y), t.x),
                                       glm::mix(grid.at(a.x, b.y), grid.at(b.x, b.y), t.x), t.y);
        }
    });
    return result;
}

}  // namespace

void attachGainMap(Image& image, const Grid<glm::vec3>& map, const GainMapMetadata& metadata,
                   const std::optional<Primaries>& primaries) {
    if (!makesSense(metadata)) throw UnusableGainMap("its metadata is out of range");
    if (primaries) {
        if (!isUsable(*primaries)) throw UnusableGainMap("its chromaticities do not make a gamut");
        const glm::mat3 convert = conversion(*primaries, image.space.primaries);
        for (glm::vec3& pixel : image.pixels.all()) pixel = convert * pixel;
        image.space.primaries = *primaries;
    }
    const Headrooms headrooms = metadata.headrooms;
    const float toAlternate = headrooms.alternate > headrooms.base ? 1 : -1;
    Grid<glm::vec3> stops(map.size());
    parallelFor(map.height(), [&](int y) {
        std::ranges::transform(map.row(y), stops.row(y).begin(), [&](glm::vec3 value) {
            return toAlternate * stopsOf(value, metadata);
        });
    });
    const float white = kReferenceWhiteNits / image.space.nitsOfOne.value_or(kReferenceWhiteNits);
    image.gainMap = {resized(std::move(stops), image.pixels.size()), metadata.baseOffset * white,
                     metadata.alternateOffset * white, headrooms};
    image.description += fmt::format(", gain map for {:.3g} stops of headroom",
                                     std::max(headrooms.base, headrooms.alternate));
}

Grid<glm::vec3> pixelsWithGain(const Image& image, float weight) {
    if (!image.gainMap || weight == 0) return image.pixels;
    const GainMap& map = *image.gainMap;
    Grid<glm::vec3> pixels(image.pixels.size());
    parallelFor(pixels.height(), [&](int y) {
        std::ranges::transform(image.pixels.row(y), map.stops.row(y), pixels.row(y).begin(),
                               [&](glm::vec3 base, glm::vec3 stops) {
                                   return (base + map.baseOffset) * glm::exp2(weight * stops) -
                                          map.alternateOffset;
                               });
    });
    return pixels;
}

Image atHeadroom(Image image, float stops) {
    const float weight = image.gainMap ? image.gainMap->headrooms.weightFor(stops) : 0;
    if (weight > 0) {
        image.pixels = pixelsWithGain(image, weight);
        image.storage = {};  // Its values lie on no grid of codes now.
    }
    image.gainMap.reset();
    return image;
}

Image withFullGain(Image image) {
    return atHeadroom(std::move(image), INFINITY);
}

void warnOfUnusedGainMap(Image& image, std::string_view content, std::string_view why) {
    const char* loss =
        isAbsolute(image.storage.transfer) ? "" : ", so this may be only the SDR picture";
    leaveUnapplied(image, "gain map", content,
                   fmt::format("its gain map is not applied{}: {}", loss, why));
}

}  // namespace hdrlab
