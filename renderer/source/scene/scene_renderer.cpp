#include "renderer/source/scene/scene_renderer.hpp"

namespace hdrlab {

bool SceneRenderer::prepare(const SceneView& view) {
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    const Probed wanted{
        view.scene, view.textureTransfer,
        sharpestProbeSide(painter_.quality(), static_cast<int>(view.area.extent.y))};
    if (wanted != probed_ || !probes_) {
        if (!probed_ || probed_->textureTransfer != view.textureTransfer)
            painter_.decodeTexturesAs(view.textureTransfer);
        probes_.emplace(painter_, view.scene, wanted.sharpestSide);
        probed_ = wanted;
        return false;
    }
    if (probes_->areTaken()) return true;
    probes_->takeNext(painter_);
    return false;
}

void SceneRenderer::draw(const SceneView& view, int passes, const gl::Target& target) {
    while (!prepare(view)) {
    }
    const glm::ivec2 size = target.texture().size();
    const gl::GeometryBuffer& buffer =
        reuse(geometry_, {target.texture().format(), size, view.samples});
    const Camera camera = orbitCamera(view, size);
    Painter::Shot shot{.camera = camera,
                       .scene = view.scene,
                       .timeSeconds = view.timeSeconds,
                       .probes = probes_->all(),
                       .rows = size.y};
    if (painter_.quality() == Quality::draft) {
        mirror_.paint(painter_, shot, buffer);
        return buffer.resolveTo(target.canvas());
    }

    const std::pair subject(view, buffer.layout());
    if (subject != accumulated_ || passes < accumulator_.passes()) accumulator_.restart();
    accumulated_ = subject;
    while (accumulator_.passes() < passes) {
        shot.camera = shifted(camera, 2.0f * accumulator_.jitter() / glm::vec2(size));
        shot.pass = accumulator_.passes();
        mirror_.paint(painter_, shot, buffer);
        accumulator_.add(buffer);
    }
    accumulator_.resolveTo(target.canvas());
}

}  // namespace hdrlab
