#include "renderer/source/pattern_fill.hpp"

#include "renderer/output/gl/state_guard.hpp"
#include "renderer/source/patterns/lit_areas.hpp"

namespace hdrlab {
namespace {

void clearTo(glm::vec3 nits) {
    const std::array color{nits.r, nits.g, nits.b, 1.0f};
    glClearBufferfv(GL_COLOR, 0, color.data());
}

}  // namespace

const gl::Texture& fillPattern(const Pattern& pattern, const gl::Target& target) {
    const gl::StateGuard guard;
    target.canvas().bind();
    clearTo(glm::vec3(pattern.backgroundNits));
    glEnable(GL_SCISSOR_TEST);
    for (const Rect& area : litAreasOf(pattern)) {
        glScissor(area.x, target.canvas().size.y - area.y - area.height, area.width, area.height);
        clearTo(pattern.litNits);
    }
    return target.texture();
}

}  // namespace hdrlab
