// Tables on the GPU, laid out as shaders/passes/color_on_gpu.glsl reads them. An upload changes
// no GL state.
#pragma once

#include <list>
#include <optional>

#include <hdrlab/output_pass.hpp>

#include "renderer/output/color/math.hpp"
#include "renderer/output/gl/texture.hpp"

namespace hdrlab::gl {

class LutTextures {
public:
    // Keeps the last two, so that two looks can be drawn side by side.
    const Texture& textureOf(const std::shared_ptr<const Lut>& lut);

private:
    std::list<std::pair<std::shared_ptr<const Lut>, Texture>> newestFirst_;
};

class Aces2Texture {
public:
    const Texture& textureOf(const glsl::Aces2& aces2);

private:
    std::optional<Texture> texture_;
    std::pair<float, Gamut> held_;
};

}  // namespace hdrlab::gl
