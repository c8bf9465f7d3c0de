#include "renderer/source_stage.hpp"

namespace hdrlab {

void SourceStage::show(std::shared_ptr<const Picture> picture, const std::string& name) {
    if (picture == picture_) return;
    if (picture) {
        gl::requireFit(picture->image.pixels.size(), name.c_str());
        imageView_ = ImageView(picture->image);
    } else {
        imageView_.reset();
    }
    picture_ = std::move(picture);
    drawn_.reset();
}

SourceStage::Inputs SourceStage::inputsOf(const Settings& settings, const PipelineSetup& setup,
                                          const Viewport& viewport) const {
    Inputs inputs{
        .size = viewport.size, .format = GL_RGBA16F, .bloom = setup.bloom, .bloomThreshold = 1.5f};
    if (!picture_) {
        if (settings.sceneFormat == SceneFormat::r11g11b10f) inputs.format = GL_R11F_G11F_B10F;
        inputs.scene = sceneViewOf(settings);
        return inputs;
    }
    if (const auto nitsOfOne = picture_->image.space.nitsOfOne) {
        inputs.bloomThreshold *= kReferenceWhiteNits / *nitsOfOne;
    }
    inputs.placement = placeImage(picture_->image.pixels.size(), viewport, settings);
    return inputs;
}

const gl::Texture& SourceStage::texture(const Settings& settings, const PipelineSetup& setup,
                                        const Viewport& viewport) {
    const Inputs inputs = inputsOf(settings, setup, viewport);
    if (imageView_ && inputs.bloom == 0 && inputs.placement == Placement{} &&
        imageView_->texture().size() == inputs.size) {
        return imageView_->texture();
    }

    const gl::Target& target = reuse(target_, inputs.format, inputs.size);
    if (inputs == drawn_) return target.texture();
    if (imageView_ && inputs.placement) {
        imageView_->draw(*inputs.placement, target.canvas());
    } else if (inputs.scene) {
        (scene_ ? *scene_ : scene_.emplace()).draw(*inputs.scene, target);
    }
    if (inputs.bloom > 0) {
        (bloom_ ? *bloom_ : bloom_.emplace()).addTo(target, inputs.bloom, inputs.bloomThreshold);
    }
    drawn_ = inputs;
    return target.texture();
}

}  // namespace hdrlab
