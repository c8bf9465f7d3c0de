// Draws the set once, from one camera, into whatever is bound.
#pragma once

#include <span>

#include "renderer/output/gl/program.hpp"
#include "renderer/output/gl/target.hpp"
#include "renderer/source/scene/camera.hpp"
#include "renderer/source/scene/mesh.hpp"
#include "renderer/source/scene/set.hpp"
#include "renderer/support/shaders.hpp"

namespace hdrlab {

class Painter {
public:
    struct Shot {
        Camera camera;
        Scene scene;
        float timeSeconds;
        std::span<const gl::Texture> probes;
        // What the floor reflects, drawn from the mirrored camera. Null for that drawing itself,
        // which leaves out the floor and the sea.
        const gl::Texture* mirror = nullptr;
        // The probe being taken, or -1. It leaves out the props around it, and the sun and the
        // lamp, whose highlights the materials work out exactly.
        int probe = -1;

        bool isMain() const { return mirror != nullptr && probe < 0; }
    };

    explicit Painter(Transfer textureTransfer);

    const Set& set() const { return set_; }
    void decodeTexturesAs(Transfer transfer);
    void paint(const Shot& shot) const;

private:
    const gl::Program& programFor(Material material) const;
    void setShotUniforms(const gl::Program& program, const Shot& shot) const;
    void paintProp(size_t index, const Shot& shot) const;

    Set set_ = buildSet();
    std::vector<Mesh> meshes_;
    gl::Texture noise_;
    gl::Texture wood_;
    gl::Texture chart_;
    gl::Program solid_;
    gl::Program textured_;
    gl::Program gate_;
    gl::Program floor_;
    gl::Program glow_{shaderFile, "scene/mesh.vert", "scene/draft/glow.frag", {{"kOnlyNeon", 0}}};
    gl::Program neon_{shaderFile, "scene/mesh.vert", "scene/draft/glow.frag", {{"kOnlyNeon", 1}}};
    gl::Program sea_{shaderFile, "scene/mesh.vert", "scene/draft/sea.frag"};
    gl::Program sky_{shaderFile, "scene/sky.vert", "scene/draft/sky.frag", {{"kStarry", 0}}};
    gl::Program starrySky_{shaderFile, "scene/sky.vert", "scene/draft/sky.frag", {{"kStarry", 1}}};
    gl::FullScreenTriangle triangle_;
};

}  // namespace hdrlab
