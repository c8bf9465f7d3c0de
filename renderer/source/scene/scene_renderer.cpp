#include "renderer/source/scene/scene_renderer.hpp"

#include <utility>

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

void SceneRenderer::draw(const SceneView& view, int sampleCount, const gl::Target& target) {
    while (!prepare(view)) {
    }
    const glm::ivec2 size = target.texture().size();
    const gl::GeometryBuffer& buffer =
        reuse(geometry_, {target.texture().format(), size, view.samples});
    const Camera camera = orbitCamera(view, size);
    ViewParameters parameters{.kind = ViewKind::main,
                              .camera = camera,
                              .scene = view.scene,
                              .timeSeconds = view.timeSeconds,
                              .probes = probes_->all(),
                              .rows = size.y};
    std::optional before = std::exchange(drawn_, std::pair(view, buffer.layout()));
    if (painter_.quality() == Quality::draft) {
        if (before) before->first.timeSeconds = view.timeSeconds;
        const gl::Texture& reflection = mirror_.draw(painter_, parameters, size);
        if (before == drawn_ && view.isAnimated && view.samples > 1) {
            if (!stillLife_) stillLife_.emplace(painter_.set());
            return stillLife_->draw(painter_, parameters, reflection, buffer, target.canvas());
        }
        if (stillLife_) stillLife_->forgetView();
        painter_.paint(parameters, reflection, buffer.canvas());
        return buffer.resolveTo(target.canvas());
    }

    if (before != drawn_ || sampleCount < accumulator_.sampleCount()) accumulator_.restart();
    while (accumulator_.sampleCount() < sampleCount) {
        parameters.camera = shifted(camera, 2.0f * accumulator_.jitter() / glm::vec2(size));
        parameters.sampleIndex = accumulator_.sampleCount();
        painter_.paint(parameters, mirror_.draw(painter_, parameters, size), buffer.canvas());
        accumulator_.add(buffer);
    }
    accumulator_.resolveTo(target.canvas());
}

}  // namespace hdrlab
