// What high quality works out ahead, because it is the same for many pixels or for every frame.
#pragma once

#include "renderer/source/scene/painter.hpp"
#include "renderer/source/scene/waves.hpp"
#include "renderer/support/shaders.hpp"

namespace hdrlab {

class BakedTextures {
public:
    // Draws the floor's shadows, `floorSide` texels a side, and the lights of the towns.
    void bake(const Painter& painter, Scene scene, int floorSide);
    void moveTo(float timeSeconds) { waves_.moveTo(timeSeconds); }
    // For a program that includes shaders/scene/uniforms.glsl.
    void setUniforms(const gl::Program& program) const;

private:
    gl::ProgramVariants bakeFloor_{shaderFile, "scene/high/bake_floor.frag"};
    gl::ProgramVariants bakeTowns_{shaderFile, "scene/high/bake_towns.frag"};
    gl::FullScreenTriangle triangle_;
    gl::Target floorShadows_{GL_RGBA16F, {1, 1}};
    gl::Target townLights_{GL_RGBA32F, {2048, 20}};  // See townLight() in islands.glsl.
    Waves waves_;
};

}  // namespace hdrlab
