#include "renderer/source/scene/textures.hpp"

#include <cmath>

#include <fmt/core.h>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "renderer/image/lettering.hpp"
#include "renderer/source/scene/scene_info.hpp"
#include "renderer/support/parallel.hpp"

namespace hdrlab {
namespace {

// A fixed pseudo-random direction for each lattice point.
glm::vec2 gradientAt(glm::ivec2 cell, uint32_t seed) {
    uint32_t h = static_cast<uint32_t>(cell.x) * 0x9e3779b1U +
                 static_cast<uint32_t>(cell.y) * 0x85ebca6bU + seed * 0xc2b2ae35U;
    h = (h ^ (h >> 15)) * 0x2c1b3c6dU;
    h = (h ^ (h >> 12)) * 0x297a2d39U;
    h ^= h >> 15;
    return glm::vec2(h & 0xffffU, h >> 16) / 32768.0f - 1.0f;
}

// Gradient noise in about [-0.5, 0.5] that repeats when `uv` passes 1.
float noise(glm::vec2 uv, glm::ivec2 cells, uint32_t seed) {
    const glm::vec2 p = uv * glm::vec2(cells);
    const glm::vec2 f = glm::fract(p);
    const auto corner = [&](int x, int y) {
        const glm::ivec2 offset(x, y);
        return glm::dot(gradientAt((glm::ivec2(p) + offset) % cells, seed), f - glm::vec2(offset));
    };
    const glm::vec2 t = f * f * f * (f * (f * 6.0f - 15.0f) + 10.0f);
    return glm::mix(glm::mix(corner(0, 0), corner(1, 0), t.x),
                    glm::mix(corner(0, 1), corner(1, 1), t.x), t.y);
}

float layeredNoise(glm::vec2 uv, glm::ivec2 cells, int layers, uint32_t seed) {
    float sum = 0;
    for (int i = 0; i < layers; ++i) {
        sum += noise(uv, cells << i, seed + static_cast<uint32_t>(i)) *
               std::pow(0.55f, static_cast<float>(i));
    }
    return sum;
}

template <typename Texel, typename Paint>
gl::Texture paint(GLenum format, glm::ivec2 size, Paint texelAt) {
    Grid<Texel> texels(size);
    parallelFor(size.y, [&](int y) {
        for (int x = 0; x < size.x; ++x) {
            texels.at(x, y) = texelAt((glm::vec2(x, y) + 0.5f) / glm::vec2(size));
        }
    });
    gl::Texture texture(format, size);
    texture.upload(Texel::length() == 4 ? GL_RGBA : GL_RGB, GL_FLOAT, texels.all().data());
    return texture;
}

gl::Texture inkTexture(const Grid<float>& ink) {
    gl::Texture texture(GL_R8, ink.size());
    texture.upload(GL_RED, GL_FLOAT, ink.all().data());
    texture.makeMipmaps();
    return texture;
}

glm::vec3 decode(glm::vec3 codes, Transfer transfer) {
    const glm::vec3 signal = glm::round(glm::clamp(codes, 0.0f, 255.0f)) / 255.0f;
    return sceneColor({linearFromSignal(signal.r, transfer), linearFromSignal(signal.g, transfer),
                       linearFromSignal(signal.b, transfer)});
}

// The 24 patches of the classic colour chart as sRGB codes, from the top left.
constexpr std::array<uint32_t, 24> kChart{
    0x735244, 0xc29682, 0x627a9d, 0x576c43, 0x8580b1, 0x67bdaa,  //
    0xd67e2c, 0x505ba6, 0xc15a63, 0x5e3c6c, 0x9dbc40, 0xe0a32e,  //
    0x383d96, 0x469449, 0xaf363c, 0xe7c71f, 0xbb5695, 0x0885a1,  //
    0xf3f3f2, 0xc8c8c8, 0xa0a0a0, 0x7a7a79, 0x555555, 0x343434};

}  // namespace

void makeTiling(gl::Texture& texture) {
    texture.setParameter(GL_TEXTURE_WRAP_S, GL_REPEAT);
    texture.setParameter(GL_TEXTURE_WRAP_T, GL_REPEAT);
}

gl::Texture makeNoiseTexture(Quality quality) {
    const bool isHigh = quality == Quality::high;
    const int more = isHigh ? 1 : 0;
    gl::Texture texture =
        paint<glm::vec4>(isHigh ? GL_RGBA16 : GL_RGBA8, glm::ivec2(256 << more), [&](glm::vec2 uv) {
            // Two fields for clouds and stone, and two finer ones for their detail.
            return 0.5f + 0.62f * glm::vec4(layeredNoise(uv, {4, 4}, 5 + more, 10),
                                            layeredNoise(uv, {4, 4}, 5 + more, 20),
                                            layeredNoise(uv, {16, 16}, 3 + more, 30),
                                            layeredNoise(uv, {16, 16}, 3 + more, 40));
        });
    makeTiling(texture);
    if (isHigh) texture.makeMipmaps();
    return texture;
}

gl::Texture makeWoodTexture(Quality quality, Transfer transfer) {
    const bool isHigh = quality == Quality::high;
    gl::Texture texture =
        paint<glm::vec3>(GL_RGBA16F, glm::ivec2(isHigh ? 768 : 256), [&](glm::vec2 uv) {
            const float rings = glm::fract(14 * uv.y + 3.2f * layeredNoise(uv, {2, 4}, 2, 50));
            const float grain =
                0.45f * glm::smoothstep(0.0f, 0.8f, rings) * glm::smoothstep(1.0f, 0.85f, rings) +
                0.5f * noise(uv, {6, 96}, 60) + 0.6f * noise(uv, {2, 6}, 70);
            const float pores = isHigh ? 0.5f * noise(uv, {40, 320}, 80) : 0;
            return decode(
                glm::mix(glm::vec3(176, 120, 72), glm::vec3(92, 52, 30), grain + pores + 0.2f),
                transfer);
        });
    makeTiling(texture);
    texture.makeMipmaps();
    return texture;
}

gl::Texture makeChartTexture(Quality quality, Transfer transfer) {
    const glm::ivec2 size = glm::ivec2(250, 170) * (quality == Quality::high ? 4 : 1);
    gl::Texture texture = paint<glm::vec3>(GL_RGBA16F, size, [&](glm::vec2 uv) {
        const glm::vec2 cell = glm::vec2(uv.x, 1 - uv.y) * glm::vec2(6.25f, 4.25f) - 0.125f;
        const glm::vec2 fromCentre = glm::abs(glm::fract(cell) - 0.5f);
        const bool inPatch = glm::max(fromCentre.x, fromCentre.y) < 0.425f && cell.x > 0 &&
                             cell.x < 6 && cell.y > 0 && cell.y < 4;
        const uint32_t rgb =
            inPatch ? kChart[static_cast<size_t>(cell.y) * 6 + static_cast<size_t>(cell.x)]
                    : 0x181818;
        return decode(glm::vec3(rgb >> 16, (rgb >> 8) & 0xffU, rgb & 0xffU), transfer);
    });
    texture.makeMipmaps();
    return texture;
}

gl::Texture makePrintTexture() {
    Grid<float> ink({760, 1060});
    drawLabel(ink, {"Paper white", {100, 170}, 112, 0}, 1.0f);
    float y = 290;
    for (const char* line : {"This sheet is 1.0 in the scene.", "SDR has nothing brighter.",
                             "HDR keeps it where it is, and", "spends the rest of its range",
                             "on the sun, lamps and glints."}) {
        drawLabel(ink, {line, {104, y}, 49, 0}, 1.0f);
        y += 64;
    }
    return inkTexture(ink);
}

gl::Texture makeScaleTexture() {
    // A texel is a millimetre. The gradient is 3500 long, and starts 100 from the plate's end.
    Grid<float> ink({3700, 460});
    // In thousandths of paper white: the inverse of gradientLight() in shaders/scene/levels.glsl.
    const auto xOf = [](int level) {
        return 100 + 3500 * std::pow(static_cast<float>(level) / 25, 1 / 2.4f);
    };
    for (int level = 0; level <= 25; ++level) {
        const bool isNamed = level % 5 == 0 || level == 1;
        const int middle = static_cast<int>(xOf(level));
        for (int y = 280; y < (isNamed ? 345 : 325); ++y) {
            for (int x = middle - 5; x < middle + 5; ++x) ink.at(x, y) = 1;
        }
        if (isNamed)
            drawLabel(ink, {fmt::format("{}%", level / 10.0), {xOf(level), 398}, 88}, 1.0f);
    }
    return inkTexture(ink);
}

}  // namespace hdrlab
