#include "renderer/source/scene/still_life.hpp"

#include <array>

#include <glm/common.hpp>
#include <glm/geometric.hpp>

namespace hdrlab {
namespace {

using Part = Painter::Part;
constexpr std::array kBackdrop{Part::floor, Part::sea, Part::sky};

// Where the sea ends. The camera never rolls, so this is a few whole rows.
glm::vec4 horizonWindow(const Camera& camera) {
    const glm::vec3 ahead = glm::normalize(glm::cross(glm::vec3(0, 1, 0), camera.rayFromClip[0]));
    const glm::vec4 top = camera.clipFromWorld * glm::vec4(ahead, 0);
    const glm::vec4 bottom = camera.clipFromWorld * glm::vec4(ahead * (kSeaHalfSize / 4), 1);
    return glm::clamp(glm::vec4(-1, bottom.y / bottom.w, 1, top.y / top.w), -1.0f, 1.0f);
}

}  // namespace

StillLife::StillLife(const Painter& painter, ViewParameters view, const gl::GeometryBuffer& buffer)
    : kept_(buffer.layout().format, buffer.layout().size),
      uncovered_(buffer.layout().format, buffer.layout().size) {
    // With this blending, whatever is drawn comes out as 0.
    const auto blackOut = [&](Part part) {
        glEnable(GL_BLEND);
        glBlendFuncSeparate(GL_ZERO, GL_ZERO, GL_ONE, GL_ZERO);
        painter.paintPart(view, part, buffer.canvas());
        glDisable(GL_BLEND);
    };
    gl::Texture noReflection(GL_RGBA16F, {1, 1});
    noReflection.upload(GL_RGBA, GL_FLOAT, std::array<float, 4>{}.data());
    view.mirror = &noReflection;
    painter.paint(view, buffer.canvas());
    blackOut(Part::sea);
    blackOut(Part::sky);
    buffer.resolveTo(kept_.canvas());

    buffer.canvas().bind();
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    for (const Part part : kBackdrop) {
        glColorMask(part == Part::floor, part == Part::sea, part == Part::sky, GL_FALSE);
        blackOut(part);
    }
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    buffer.resolveTo(uncovered_.canvas());
}

void StillLife::draw(const Painter& painter, ViewParameters view, const gl::GeometryBuffer& buffer,
                     const gl::Canvas& target) const {
    gl::blit(kept_.canvas(), target);
    view.uncovered = &uncovered_.texture();
    painter.begin(view);
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_ONE, GL_ONE, GL_ZERO, GL_ONE);
    for (const Part part : kBackdrop) painter.paintPart(view, part, target);
    glDisable(GL_BLEND);
    view.uncovered = nullptr;

    // The orrery moves, and the sea cannot reach over the horizon. They are drawn the usual way.
    const Set& set = painter.set();
    const glm::vec4 half = glm::vec4(target.size, target.size) / 2.0f;
    for (const glm::vec4 window : {windowAround(view.camera, set.orreryCentre, set.orreryRadius),
                                   horizonWindow(view.camera)}) {
        const glm::vec4 edges = glm::floor((window + 1.0f) * half) + glm::vec4(-1, -1, 2, 2);
        const glm::ivec4 pixels = edges;
        view.window = edges / half - 1.0f;
        glEnable(GL_SCISSOR_TEST);
        glScissor(pixels.x, pixels.y, pixels.z - pixels.x, pixels.w - pixels.y);
        painter.paint(view, buffer.canvas());
        buffer.resolveTo(target);
        glDisable(GL_SCISSOR_TEST);
    }
}

}  // namespace hdrlab
