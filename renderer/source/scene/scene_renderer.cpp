#include "renderer/source/scene/scene_renderer.hpp"

#include <utility>

#include <glm/common.hpp>

namespace hdrlab {

void SceneRenderer::startProbes(const Probed& wanted) {
    if (!probed_ || probed_->textureTransfer != wanted.textureTransfer)
        painter_.decodeTexturesAs(wanted.textureTransfer);
    probes_.emplace(painter_, wanted.scene, wanted.sharpestSide);
    // Near the props, this gives the floor a texel for about every two pixels.
    if (painter_.quality() == Quality::high)
        (baked_ ? *baked_ : baked_.emplace()).bake(painter_, wanted.scene, 3 * wanted.sharpestSide);
    probed_ = wanted;
}

int SceneRenderer::prepare(const SceneView& view) {
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    const Probed wanted{
        view.scene, view.textureTransfer,
        sharpestProbeSide(painter_.quality(), static_cast<int>(view.area.extent.y))};
    ScenePrograms& programs = painter_.programs();
    if (wanted != probed_ || !probes_) {
        const int steps = programs.leftToCompile() + 1 + Probes::takesFor(painter_);
        programs.leftToCompile() > 0 ? programs.compileNext() : startProbes(wanted);
        return steps;
    }
    const int steps = probes_->leftToTake();
    if (steps == 0) return 0;
    if (baked_) baked_->moveTo(0);
    probes_->takeNext(painter_, baked_ ? &*baked_ : nullptr);
    return steps;
}

void SceneRenderer::draw(const SceneView& view, int sampleCount, float resolution,
                         const gl::Target& target) {
    while (prepare(view) > 0) {
    }
    const glm::ivec2 full = target.texture().size();
    const glm::ivec2 size = baked_ ? glm::ivec2(glm::ceil(glm::vec2(full) * resolution)) : full;
    const int msaaSamples = std::min(view.samples, gl::mostSamples());
    const gl::GeometryBuffer& buffer =
        reuse(geometry_, {target.texture().format(), size, msaaSamples});
    const Camera camera = orbitCamera(view, full);
    if (baked_) baked_->moveTo(view.timeSeconds);
    ViewParameters parameters{.kind = ViewKind::main,
                              .camera = camera,
                              .scene = view.scene,
                              .timeSeconds = view.timeSeconds,
                              .probes = probes_->all(),
                              .baked = baked_ ? &*baked_ : nullptr,
                              .rows = size.y};
    std::optional before = std::exchange(drawn_, std::pair(view, buffer.layout()));
    if (painter_.quality() == Quality::draft) {
        if (before) before->first.timeSeconds = view.timeSeconds;
        const gl::Texture& reflection = mirror_.draw(painter_, parameters, size);
        if (before == drawn_ && view.isAnimated && msaaSamples > 1) {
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
