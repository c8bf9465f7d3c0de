// The passes that make one picture of the test scene.
#pragma once

#include "renderer/source/scene/geometry_buffer.hpp"
#include "renderer/source/scene/painter.hpp"
#include "renderer/support/shaders.hpp"

namespace hdrlab {

class SceneRenderer {
public:
    // Fills `target`, with multisampling already resolved.
    void draw(const SceneView& view, const gl::Target& target);

private:
    // The floor's blurred reflection, and the buffers that make it.
    struct Mirror {
        std::optional<gl::GeometryBuffer> geometry;
        std::optional<gl::Target> sharp;
        std::optional<gl::Target> blurred;
    };

    void paintWithMirror(Painter::Shot shot, Mirror& mirror,
                         const gl::GeometryBuffer& buffer) const;
    void takeProbes(Scene scene);

    Painter painter_{Transfer::srgb};
    Transfer textureTransfer_ = Transfer::srgb;
    // Cube maps of the surroundings. They are taken at time 0 and kept until the light changes.
    std::vector<gl::Texture> probes_;
    std::optional<Scene> probedScene_;
    Mirror mirror_;
    std::optional<gl::GeometryBuffer> geometry_;
    gl::Program blur_{
        shaderFile, gl::kFullScreenVertex, "passes/blur.frag", {{"kHighlightsOnly", 0}}};
    gl::FullScreenTriangle triangle_;
};

}  // namespace hdrlab
