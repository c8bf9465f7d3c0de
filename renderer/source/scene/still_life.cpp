#include "renderer/source/scene/still_life.hpp"

#include <algorithm>

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "renderer/source/scene/lighting.hpp"
#include "renderer/support/shaders.hpp"

namespace hdrlab {
namespace {

using Part = Painter::Part;

gl::Program backdropProgram(std::string_view vertex, std::string_view fragment,
                            gl::Constants constants) {
    constants.push_back({"kForStillLife", true});
    return {shaderFile, vertex, fragment, constants};
}

// Where the sea ends. The camera never rolls, so this is a few whole rows.
glm::vec4 horizonWindow(const Camera& camera) {
    const glm::vec3 ahead = glm::normalize(glm::cross(glm::vec3(0, 1, 0), camera.rayFromClip[0]));
    const glm::vec4 top = camera.clipFromWorld * glm::vec4(ahead, 0);
    const glm::vec4 bottom = camera.clipFromWorld * glm::vec4(ahead * (kSeaHalfSize / 4), 1);
    return glm::clamp(glm::vec4(-1, bottom.y / bottom.w, 1, top.y / top.w), -1.0f, 1.0f);
}

}  // namespace

StillLife::StillLife(const Set& set)
    : surfaces_{
          Surface{Material::floor,
                  backdropProgram("scene/mesh.vert", "scene/draft/floor.frag", withLayout(set, {})),
                  Mesh(ground(kFloorHalfSize + 2.0f))},
          Surface{Material::sea, backdropProgram("scene/mesh.vert", "scene/draft/sea.frag", {}),
                  Mesh(groundAround(kFloorHalfSize - 2.0f, kSeaHalfSize))}} {}

StillLife::Kept::Kept(const Painter& painter, const ViewParameters& view,
                      const gl::GeometryBuffer& buffer)
    : light(buffer.layout().format, buffer.layout().size),
      uncovered(buffer.layout().format, buffer.layout().size) {
    // With this blending, whatever is drawn comes out as 0.
    const auto blackOut = [&](Part part) {
        glEnable(GL_BLEND);
        glBlendFuncSeparate(GL_ZERO, GL_ZERO, GL_ONE, GL_ZERO);
        painter.paintPart(view, part, buffer.canvas());
        glDisable(GL_BLEND);
    };
    gl::Texture noReflection(GL_RGBA16F, {1, 1});
    noReflection.upload(GL_RGBA, GL_FLOAT, std::array<float, 4>{}.data());
    painter.paint(view, noReflection, buffer.canvas());
    blackOut(Part::sea);
    blackOut(Part::sky);
    buffer.resolveTo(light.canvas());

    buffer.canvas().bind();
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    for (const Part part : {Part::floor, Part::sea, Part::sky}) {
        glColorMask(part == Part::floor, part == Part::sea, part == Part::sky, GL_FALSE);
        blackOut(part);
    }
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    buffer.resolveTo(uncovered.canvas());
}

// Adds the floor's reflection, the sea and the sky to the bound canvas.
void StillLife::addBackdrop(const Painter& painter, const ViewParameters& view, const Kept& kept) {
    const auto use = [&](const gl::Program& program) {
        painter.setViewUniforms(program, view);
        program.set("uUncovered", kept.uncovered.texture(), Painter::kFirstFreeUnit);
    };
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_ONE, GL_ONE, GL_ZERO, GL_ONE);
    glEnable(GL_CLIP_DISTANCE0);
    glEnable(GL_CULL_FACE);
    glCullFace(GL_BACK);
    for (const Surface& surface : surfaces_) {
        const Prop& prop =
            *std::ranges::find(painter.set().props, surface.material, &Prop::material);
        use(surface.program);
        painter.setPropUniforms(surface.program, view, prop);
        surface.paddedMesh.draw();
    }
    glDisable(GL_CULL_FACE);

    const bool isStarry = lightingOf(view.scene).stars;
    const gl::Program& sky = skies_.get(isStarry, [&] {
        return backdropProgram("scene/sky.vert", "scene/draft/sky.frag",
                               {{"kStarry", isStarry ? 1 : 0}});
    });
    use(sky);
    sky.set("uRayFromClip", view.camera.rayFromClip);
    triangle_.draw();
    glDisable(GL_CLIP_DISTANCE0);
    glDisable(GL_BLEND);
}

void StillLife::draw(const Painter& painter, ViewParameters view, const gl::Texture& reflection,
                     const gl::GeometryBuffer& buffer, const gl::Canvas& target) {
    if (!kept_) kept_.emplace(painter, view, buffer);
    const Kept& kept = *kept_;
    gl::blit(kept.light.canvas(), target);
    target.bind();
    reflection.bind(Painter::kMirrorUnit);
    addBackdrop(painter, view, kept);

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
        painter.paint(view, reflection, buffer.canvas());
        buffer.resolveTo(target);
        glDisable(GL_SCISSOR_TEST);
    }
}

}  // namespace hdrlab
