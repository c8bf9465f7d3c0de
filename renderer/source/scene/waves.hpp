// The sea's sixty waves, summed once for each frame into three tiles that repeat. A pixel of the
// sea then only reads each tile a few times.
#pragma once

#include "renderer/output/gl/program.hpp"
#include "renderer/output/gl/target.hpp"

namespace hdrlab {

class Waves {
public:
    Waves();

    void moveTo(float timeSeconds);
    // For a program that includes shaders/scene/uniforms.glsl. It takes three texture units.
    void setUniforms(const gl::Program& program, int firstUnit) const;

private:
    struct Tile {
        gl::Program program;
        gl::Target target;
    };

    std::vector<Tile> tiles_;  // From the largest.
    std::optional<float> timeSeconds_;
    gl::FullScreenTriangle triangle_;
};

}  // namespace hdrlab
