// LUTs on the GPU, laid out as lutRow() in shaders/passes/color_on_gpu.glsl reads them.
#pragma once

#include <list>

#include <hdrlab/output_pass.hpp>

#include "renderer/output/gl/texture.hpp"

namespace hdrlab::gl {

class LutTextures {
public:
    // Keeps the last two, so that two looks can be drawn side by side.
    const Texture& textureOf(const std::shared_ptr<const Lut>& lut);

private:
    std::list<std::pair<std::shared_ptr<const Lut>, Texture>> newestFirst_;
};

}  // namespace hdrlab::gl
