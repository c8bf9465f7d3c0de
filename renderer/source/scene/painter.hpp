// Draws the set once, from one camera, into a canvas with depth.
#pragma once

#include <span>

#include "renderer/output/gl/target.hpp"
#include "renderer/source/scene/camera.hpp"
#include "renderer/source/scene/mesh.hpp"
#include "renderer/source/scene/scene_programs.hpp"

namespace hdrlab {

class BakedTextures;

enum class ViewKind {
    main,  // The picture itself.
    // One face of a probe. It leaves out the props around the probe, and also the sun and the lamp,
    // whose highlights the materials work out exactly.
    probe,
    // What the floor reflects in each of those: the set from below, without the floor and the sea.
    mainReflection,
    probeReflection
};

struct ViewParameters {
    ViewKind kind;
    Camera camera;
    Scene scene;
    float timeSeconds;
    std::span<const gl::Texture> probes;
    const BakedTextures* baked = nullptr;  // Only at high quality.
    int probe = 0;                         // Which one is being drawn, if isForProbe().
    int rows = 0;         // The height of a main view, which decides the level of detail.
    int sampleIndex = 0;  // Varies the shaders' sampling patterns: see Accumulator.
    // Props are left out that lie outside this part of clip space: left, bottom, right, top.
    glm::vec4 window{-1, -1, 1, 1};

    bool isForProbe() const { return kind == ViewKind::probe || kind == ViewKind::probeReflection; }
    bool isReflection() const {
        return kind == ViewKind::mainReflection || kind == ViewKind::probeReflection;
    }
};

class Painter {
public:
    enum class Part { props, floor, sea, sky };
    enum TextureUnit { kNoiseUnit, kProbeUnit, kAlbedoUnit, kMirrorUnit, kFirstFreeUnit };

    explicit Painter(Quality quality);

    Quality quality() const { return quality_; }
    const Set& set() const { return set_; }
    // Before anything is painted, all of these must be compiled and the textures decoded.
    ScenePrograms& programs() { return programs_; }
    void decodeTexturesAs(Transfer transfer);

    // Paints what the floor reflects in a main view or a probe's.
    void paintReflection(ViewParameters view, const gl::Canvas& canvas) const;
    // Paints that view itself, with `reflection` in its floor.
    void paint(const ViewParameters& view, const gl::Texture& reflection,
               const gl::Canvas& canvas) const;
    // Paints a part of the view that was painted last, with nothing cleared.
    void paintPart(const ViewParameters& view, Part part, const gl::Canvas& canvas) const;

    // For any program that includes shaders/scene/uniforms.glsl. Each leaves it in use.
    void setViewUniforms(const gl::Program& program, const ViewParameters& view) const;
    void setPropUniforms(const gl::Program& program, const ViewParameters& view,
                         const Prop& prop) const;

private:
    bool isInView(size_t index, const ViewParameters& view) const;
    void paintProp(size_t index, const ViewParameters& view) const;
    void clearAndPaint(const ViewParameters& view, const gl::Canvas& canvas) const;

    Quality quality_;
    Set set_;
    ScenePrograms programs_;
    std::vector<Mesh> meshes_;
    std::vector<Mesh> fineMeshes_;  // Only at high quality.
    gl::Texture noise_;
    std::map<Material, gl::Texture> albedos_;
    gl::FullScreenTriangle triangle_;
};

}  // namespace hdrlab
