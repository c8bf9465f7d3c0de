#include "renderer/source/scene/waves.hpp"

#include <cmath>
#include <numbers>
#include <utility>

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "renderer/source/scene/scene_info.hpp"
#include "renderer/source/scene/textures.hpp"
#include "renderer/support/shaders.hpp"

namespace hdrlab {
namespace {

constexpr std::array kTileUniforms{"uSwell", "uChop", "uRipples"};
constexpr int kWavesInATile = 20;
constexpr int kWaveCount = kWavesInATile * kTileUniforms.size();
constexpr float kSteepness = 0.034f;  // The greatest slope of one wave.
constexpr int kTileTexels = 512;      // Eleven for a tile's shortest wave.

float waveMetres(int wave) {
    return 26 * std::pow(0.9f, static_cast<float>(wave));
}

float tileMetres(int tile) {
    return 6 * waveMetres(tile * kWavesInATile);
}

// As bake_waves.frag takes it.
glm::vec4 waveAt(int index) {
    constexpr float kTurn = 2 * std::numbers::pi_v<float>;
    constexpr glm::vec2 kWind{0.26f, 0.97f};
    // Each strays from the wind by another golden angle, and the short ones stray most.
    const auto order = static_cast<float>(index);
    const float angle = 0.6435f + 2.39996f * order;
    const glm::vec2 direction = glm::normalize(
        kWind + std::min(0.8f + 0.03f * order, 1.6f) * glm::vec2(std::cos(angle), std::sin(angle)));
    // Whole numbers of crests fit the tile, and a whole number of periods the scene's loop.
    const float side = tileMetres(index / kWavesInATile);
    const glm::vec2 perMetre = glm::round(direction * side / waveMetres(index)) * kTurn / side;
    const float number = glm::length(perMetre);
    // Deep water gives a wave √(g k) radians a second. These go a little slower.
    const float periods = std::round(0.7f * std::sqrt(9.81f * number) * kSceneLoopSeconds / kTurn);
    return {perMetre, periods, kSteepness * std::min(0.3f + 0.8f * number, 1.0f)};
}

}  // namespace

Waves::Waves() {
    for (int tile = 0; tile < std::ssize(kTileUniforms); ++tile) {
        std::vector<glm::vec4> waves(kWavesInATile);
        for (int i = 0; i < kWavesInATile; ++i) waves[i] = waveAt(tile * kWavesInATile + i);
        tiles_.push_back({{shaderFile,
                           gl::kFullScreenVertex,
                           "scene/high/bake_waves.frag",
                           {{"kWaves", waves}, {"kTileMetres", tileMetres(tile)}}},
                          {GL_RGBA16F, glm::ivec2(kTileTexels)}});
        makeTiling(tiles_.back().target.texture());
    }
}

void Waves::moveTo(float timeSeconds) {
    if (std::exchange(timeSeconds_, timeSeconds) == timeSeconds) return;
    for (Tile& tile : tiles_) {
        tile.program.use();
        tile.program.set("uLoopShare", glm::fract(timeSeconds / kSceneLoopSeconds));
        tile.target.canvas().bind();
        triangle_.draw();
        tile.target.texture().makeMipmaps();
    }
}

void Waves::setUniforms(const gl::Program& program, int firstUnit) const {
    for (int tile = 0; tile < std::ssize(tiles_); ++tile)
        program.set(kTileUniforms.at(tile), tiles_[tile].target.texture(), firstUnit + tile);
    program.set("uWaveTiles", glm::vec3(tileMetres(0), tileMetres(1), tileMetres(2)));
    program.set("uWaveLengths", glm::vec2(waveMetres(0), waveMetres(kWaveCount)));
    // A sine's variance is half its square, and each axis has half of that.
    program.set("uWaveVariance", kWaveCount * kSteepness * kSteepness / 4);
}

}  // namespace hdrlab
