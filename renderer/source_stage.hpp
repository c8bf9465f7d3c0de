// The first half of a frame: the scene or image as linear light in a float target.
#pragma once

#include "renderer/passes/bloom.hpp"
#include "renderer/passes/image_view.hpp"
#include "renderer/scene/scene_renderer.hpp"

namespace hdrlab {

class SourceStage {
public:
    // Shows this picture from now on; null means the scene. If GL cannot hold it, throws InputError
    // about `name` and keeps the old one.
    void show(std::shared_ptr<const Picture> picture, const std::string& name);
    const Picture* picture() const { return picture_.get(); }

    // Draws only if something that it depends on has changed, so moving a slider of the output
    // pass costs no scene.
    const gl::Texture& texture(const Settings& settings, const PipelineSetup& setup,
                               const Viewport& viewport);

private:
    struct Inputs {
        glm::ivec2 size;
        GLenum format;
        float bloom;
        float bloomThreshold;
        std::optional<SceneView> scene;
        std::optional<Placement> placement;
        bool operator==(const Inputs&) const = default;
    };

    Inputs inputsOf(const Settings& settings, const PipelineSetup& setup,
                    const Viewport& viewport) const;

    std::shared_ptr<const Picture> picture_;
    std::optional<Inputs> drawn_;
    std::optional<gl::Target> target_;
    // Each is made on first use, because compiling shaders takes time.
    std::optional<ImageView> imageView_;
    std::optional<SceneRenderer> scene_;
    std::optional<Bloom> bloom_;
};

}  // namespace hdrlab
