// What the floor reflects: the set as seen from below it.
#pragma once

#include "renderer/source/scene/geometry_buffer.hpp"
#include "renderer/source/scene/painter.hpp"
#include "renderer/support/shaders.hpp"

namespace hdrlab {

class Mirror {
public:
    // Draws it for a view of size `full`. The texture is valid until the next call.
    const gl::Texture& draw(const Painter& painter, const ViewParameters& view, glm::ivec2 full);

private:
    const gl::Texture& blurred(const gl::Texture& sharp);

    std::optional<gl::GeometryBuffer> geometry_;
    std::optional<gl::Target> sharp_;
    std::optional<gl::Target> blurred_;
    gl::ProgramVariants blur_{shaderFile, "passes/blur.frag"};
    gl::FullScreenTriangle triangle_;
};

}  // namespace hdrlab
