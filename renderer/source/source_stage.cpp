#include "renderer/source/source_stage.hpp"

#include "renderer/source/pattern_fill.hpp"

namespace hdrlab {

SourceStage::Inputs SourceStage::inputsOf(const Side& side, const Viewport& viewport) {
    Inputs inputs{.size = viewport.size,
                  .format = GL_RGBA16F,
                  .bloom = side.setup.bloom,
                  .bloomThreshold = 1.5f,
                  .picture = side.picture};
    if (side.setup.kind == SourceKind::pattern) {
        inputs.pattern = patternOf(side, viewport);
        inputs.placement.corner = pictureAreaOf(side, viewport).corner;
        return inputs;
    }
    if (!side.picture) {
        if (side.settings.sceneFormat == SceneFormat::r11g11b10f) inputs.format = GL_R11F_G11F_B10F;
        inputs.scene = sceneViewOf(side.settings, viewport);
        inputs.quality = side.setup.quality;
        inputs.samples = inputs.quality == Quality::high ? side.setup.samples : 1;
        inputs.resolution = side.setup.resolution;
        inputs.isSceneReady = side.setup.isSceneReady;
        return inputs;
    }
    const Image& image = side.picture->image;
    if (image.space.nitsOfOne)
        inputs.bloomThreshold *= kReferenceWhiteNits / *image.space.nitsOfOne;
    inputs.placement = placeImage(image, viewport, side.settings);
    inputs.gainMapWeight = side.setup.gainMapWeight;
    return inputs;
}

SceneRenderer& SourceStage::sceneAt(Quality quality) {
    return scenes_.try_emplace(quality, quality).first->second;
}

int SourceStage::prepare(Quality quality, const Side& side, const Viewport& viewport) {
    const std::optional<SceneView> view = inputsOf(side, viewport).scene;
    return view ? sceneAt(quality).prepare(*view) : 0;
}

const gl::Texture& SourceStage::draw(const Inputs& inputs, gl::PassTimer& timer) {
    // In half floats, a Rec.709 primary would come back from Rec.2020 a few SDR codes off.
    if (inputs.pattern && canFill(*inputs.pattern))
        return fillPattern(*inputs.pattern, reuse(target_, GL_RGBA32F, inputs.size));
    if (!drawn_ || inputs.picture != drawn_->picture || inputs.pattern != drawn_->pattern) {
        if (inputs.picture) imageView_.load(inputs.picture->image);
        if (inputs.pattern) imageView_.load(drawPattern(*inputs.pattern));
        if (inputs.scene) imageView_.unload();
    }
    if (!inputs.scene && inputs.bloom == 0 && inputs.gainMapWeight == 0 &&
        inputs.placement == Placement{} && imageView_.texture().size() == inputs.size) {
        return imageView_.texture();
    }

    const gl::Target& target = reuse(target_, inputs.format, inputs.size);
    if (inputs.scene && !inputs.isSceneReady) {
        target.canvas().bind();
        glClearColor(0.02f, 0.025f, 0.04f, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        return target.texture();
    }
    if (inputs.scene) {
        SceneRenderer& scene = sceneAt(inputs.quality);
        timer.time("Scene",
                   [&] { scene.draw(*inputs.scene, inputs.samples, inputs.resolution, target); });
    } else {
        timer.time("Image", [&] {
            imageView_.draw(inputs.placement, inputs.gainMapWeight, target.canvas());
        });
    }
    if (inputs.bloom > 0) {
        Bloom& bloom = bloom_ ? *bloom_ : bloom_.emplace();
        timer.time("Bloom", [&] {
            bloom.addTo(target, inputs.bloom, inputs.bloomThreshold, inputs.quality);
        });
    }
    return target.texture();
}

bool SourceStage::holds(const Side& side, const Viewport& viewport) const {
    Inputs inputs = inputsOf(side, viewport);
    if (drawn_) inputs.samples = std::max(inputs.samples, drawn_->samples);
    return inputs == drawn_;
}

const gl::Texture& SourceStage::texture(const Side& side, const Viewport& viewport,
                                        gl::PassTimer* timer) {
    if (!holds(side, viewport)) {
        const Inputs inputs = inputsOf(side, viewport);
        gl::PassTimer untimed;
        result_ = &draw(inputs, timer != nullptr ? *timer : untimed);
        drawn_ = inputs;
    }
    return *result_;
}

}  // namespace hdrlab
