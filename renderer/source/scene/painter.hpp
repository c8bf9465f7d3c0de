// Draws the set once, from one camera, into a canvas with depth.
#pragma once

#include <span>

#include "renderer/output/gl/target.hpp"
#include "renderer/source/scene/camera.hpp"
#include "renderer/source/scene/mesh.hpp"
#include "renderer/source/scene/scene_programs.hpp"

namespace hdrlab {

struct ViewParameters {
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
    int rows = 0;         // Of the picture, if it is a main one.
    int sampleIndex = 0;  // Varies the shaders' sampling patterns: see Accumulator.
    // Props are left out that lie outside this part of clip space: left, bottom, right, top.
    glm::vec4 window{-1, -1, 1, 1};
    // For a draft's sky, sea and floor: the share of each pixel that each leaves uncovered.
    // With this, the floor gives only its reflection.
    const gl::Texture* uncovered = nullptr;

    bool isMain() const { return mirror != nullptr && probe < 0; }
};

class Painter {
public:
    enum class Part { props, floor, sea, sky };

    explicit Painter(Quality quality);

    Quality quality() const { return quality_; }
    const Set& set() const { return set_; }
    // It must be called before the first paint().
    void decodeTexturesAs(Transfer transfer);
    void paint(const ViewParameters& view, const gl::Canvas& canvas) const;
    // The same in steps, with nothing cleared.
    void begin(const ViewParameters& view) const;
    void paintPart(const ViewParameters& view, Part part, const gl::Canvas& canvas) const;

private:
    bool isInView(size_t index, const ViewParameters& view) const;
    void setViewUniforms(const gl::Program& program, const ViewParameters& view) const;
    void paintProp(size_t index, const ViewParameters& view) const;

    Quality quality_;
    Set set_;
    ScenePrograms programs_;
    std::vector<Mesh> meshes_;
    std::vector<Mesh> fineMeshes_;  // Only at high quality.
    // For StillLife: a floor and a sea that reach the centre of every pixel that they share in.
    std::map<Material, Mesh> roomy_;
    gl::Texture noise_;
    std::map<Material, gl::Texture> albedos_;
    gl::FullScreenTriangle triangle_;
};

}  // namespace hdrlab
