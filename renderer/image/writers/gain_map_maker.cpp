#include "renderer/image/writers/gain_map_maker.hpp"

#include <glm/common.hpp>
#include <glm/exponential.hpp>

#include "renderer/output/color/math.hpp"
#include "renderer/support/parallel.hpp"

namespace hdrlab {
namespace {

// It is added to both pictures before they are divided, so that black has a gain. With the format's
// default of 1/64, which is 3 nits, rounding the gain would swamp the shadows.
constexpr float kOffset = 1.0f / 512;

// The formats need some headroom, even for a picture that stays under paper white.
constexpr float kLeastStops = 0.125f;

Grid<glm::vec3> relativeRec2020Of(const Signal& signal) {
    const SignalDecoder decoder(signal);
    Grid<glm::vec3> light(signal.pixels.size());
    parallelFor(light.height(), [&](int y) {
        for (int x = 0; x < light.width(); ++x)
            light.at(x, y) = decoder.nitsAt(x, y) / signal.paperWhiteNits;
    });
    return light;
}

// A gain cannot make a channel negative, so a colour needs primaries that hold it.
Gamut narrowestGamutOf(const Grid<glm::vec3>& rec2020) {
    for (const Gamut gamut : {Gamut::rec709, Gamut::p3}) {
        const glm::mat3 narrow = conversion(primariesOf(gamut), kRec2020);
        const auto fits = [&](glm::vec3 pixel) {
            // PQ's rounding and dither move a channel by up to 1%.
            const glm::vec3 rgb = narrow * pixel;
            return glsl::minChannel(rgb) >= -0.015f * glsl::maxChannel(rgb) - 1e-4f;
        };
        if (std::ranges::all_of(rec2020.all(), fits)) return gamut;
    }
    return Gamut::rec2020;
}

}  // namespace

MadeGainMap makeGainMap(const Image& base, const Signal& hdr) {
    Grid<glm::vec3> pixels = relativeRec2020Of(hdr);
    const Gamut gamut = narrowestGamutOf(pixels);
    const glm::mat3 fromHdr = conversion(primariesOf(gamut), kRec2020);
    const glm::mat3 fromBase = conversion(primariesOf(gamut), base.space.primaries);

    // For each row: the least gain, the most, and the brightest channel.
    std::vector<glm::vec3> extremes(static_cast<size_t>(pixels.height()), {0, kLeastStops, 1});
    parallelFor(pixels.height(), [&](int y) {
        glm::vec3& row = extremes[static_cast<size_t>(y)];
        for (int x = 0; x < pixels.width(); ++x) {
            const glm::vec3 light = glm::max(fromHdr * pixels.at(x, y), 0.0f);
            const glm::vec3 stops =
                glm::log2((light + kOffset) / (fromBase * base.pixels.at(x, y) + kOffset));
            row = {std::min(row.x, glsl::minChannel(stops)),
                   std::max(row.y, glsl::maxChannel(stops)),
                   std::max(row.z, glsl::maxChannel(light))};
            pixels.at(x, y) = stops;
        }
    });
    glm::vec3 low = extremes.front();
    glm::vec3 high = low;
    for (const glm::vec3 row : extremes) {
        low = glm::min(low, row);
        high = glm::max(high, row);
    }

    // Black has no gain, and would glow with a little too much. So one code stands for slightly
    // less than none, which leaves room for a reader's own rounding.
    const float codeOfNone = std::ceil(255 * low.x / (low.x - high.y)) + 1.0f / 6;
    const float step = high.y / (255 - codeOfNone);
    Grid<Rgb8> codes(pixels.size());
    std::ranges::transform(pixels.all(), codes.all().begin(),
                           [&](glm::vec3 stops) { return Rgb8(stops / step + codeOfNone + 0.5f); });
    // A display with room for the brightest pixel shows the HDR picture exactly.
    const float headroom = std::min(high.z, hdr.peakNits / hdr.paperWhiteNits);
    return {std::move(codes),
            {.min = glm::vec3(-codeOfNone * step),
             .max = glm::vec3(high.y),
             .baseOffset = glm::vec3(kOffset),
             .alternateOffset = glm::vec3(kOffset),
             .headrooms = {0, std::max(std::log2(headroom), kLeastStops)},
             .usesBasePrimaries = gamut == Gamut::rec709},
            gamut};
}

}  // namespace hdrlab
