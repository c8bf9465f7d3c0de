// The first half of a frame: the scene or image as linear light in a float target.
#pragma once

#include "renderer/settings/frame.hpp"
#include "renderer/source/bloom.hpp"
#include "renderer/source/image_view.hpp"
#include "renderer/source/pass_timer.hpp"
#include "renderer/source/patterns/patterns.hpp"
#include "renderer/source/scene/scene_renderer.hpp"

namespace hdrlab {

class SourceStage {
public:
    // Draws only if something that it depends on has changed, so moving a slider of the output
    // pass costs no scene.
    const gl::Texture& texture(const Side& side, const Viewport& viewport,
                               gl::PassTimer* timer = nullptr);

    // Whether texture() would have nothing to draw.
    bool holds(const Side& side, const Viewport& viewport) const;

    // See SceneRenderer::prepare().
    int prepare(Quality quality, const Side& side, const Viewport& viewport);

private:
    struct Inputs {
        glm::ivec2 size;
        GLenum format;
        float bloom;
        float bloomThreshold;
        std::optional<SceneView> scene;
        Quality quality;
        int samples;
        float resolution;
        bool isSceneReady;
        std::shared_ptr<const Picture> picture;
        std::optional<Pattern> pattern;
        Placement placement;
        float gainMapWeight;
        bool operator==(const Inputs&) const = default;
    };

    static Inputs inputsOf(const Side& side, const Viewport& viewport);
    SceneRenderer& sceneAt(Quality quality);
    const gl::Texture& draw(const Inputs& inputs, gl::PassTimer& timer);

    std::optional<Inputs> drawn_;
    const gl::Texture* result_ = nullptr;
    std::optional<gl::Target> target_;
    ImageView imageView_;
    // Each is made on first use, because compiling shaders takes time.
    std::map<Quality, SceneRenderer> scenes_;
    std::optional<Bloom> bloom_;
};

}  // namespace hdrlab
