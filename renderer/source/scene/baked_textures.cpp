#include "renderer/source/scene/baked_textures.hpp"

namespace hdrlab {

void BakedTextures::bake(const Painter& painter, Scene scene, int floorSide) {
    const auto draw = [&](const gl::Program& program, const gl::Target& target) {
        painter.setViewUniforms(program, {.kind = ViewKind::main, .scene = scene});
        target.canvas().bind();
        triangle_.draw();
    };
    floorShadows_ = {GL_RGBA16F, glm::ivec2(floorSide)};
    draw(bakeFloor_.use(highLayout(painter.set())), floorShadows_);
    draw(bakeTowns_.use({}), townLights_);
}

void BakedTextures::setUniforms(const gl::Program& program) const {
    program.set("uFloorShadows", floorShadows_.texture(), Painter::kFirstFreeUnit);
    program.set("uTownLights", townLights_.texture(), Painter::kFirstFreeUnit + 1);
    waves_.setUniforms(program, Painter::kFirstFreeUnit + 2);
}

}  // namespace hdrlab
