// The passes that make one picture of the test scene.
#pragma once

#include "renderer/source/scene/accumulator.hpp"
#include "renderer/source/scene/baked_textures.hpp"
#include "renderer/source/scene/probes.hpp"
#include "renderer/source/scene/still_life.hpp"

namespace hdrlab {

class SceneRenderer {
public:
    explicit SceneRenderer(Quality quality) : painter_(quality) {}

    // Fills `target`, with multisampling already resolved. At high quality that is the mean of
    // `sampleCount` samples. Those already drawn for the same view are not drawn again.
    // High quality is drawn with `resolution` times the target's rows and columns, and stretched.
    void draw(const SceneView& view, int sampleCount, float resolution, const gl::Target& target);

    // Takes one step of what draw() would have to do first. Returns how many steps there were left,
    // this one included.
    int prepare(const SceneView& view);

private:
    // The probes and the baked textures are kept until one of these changes.
    struct Probed {
        Scene scene;
        Transfer textureTransfer;
        int sharpestSide;
        bool operator==(const Probed&) const = default;
    };

    void startProbes(const Probed& wanted);

    Painter painter_;
    std::optional<Probed> probed_;
    std::optional<Probes> probes_;
    std::optional<BakedTextures> baked_;
    Mirror mirror_;
    std::optional<gl::GeometryBuffer> geometry_;
    std::optional<StillLife> stillLife_;
    Accumulator accumulator_;
    std::optional<std::pair<SceneView, gl::GeometryBuffer::Layout>> drawn_;
};

}  // namespace hdrlab
