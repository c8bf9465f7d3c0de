// LUTs on the GPU, laid out as lutRow() in shaders/passes/pipeline_uniforms.glsl reads them.
#pragma once

#include <list>
#include <memory>

#include "renderer/image/cube.hpp"
#include "renderer/output/gl/texture.hpp"

namespace hdrlab {

class LutTextures {
public:
    // Null for null. Keeps the last two, one for each side of a wipe.
    const gl::Texture* textureOf(const std::shared_ptr<const Lut>& lut);

private:
    std::list<std::pair<std::shared_ptr<const Lut>, gl::Texture>> newestFirst_;
};

}  // namespace hdrlab
