#include "renderer/source/scene/scene_renderer.hpp"

#include <algorithm>

namespace hdrlab {
namespace {

// The reflection is blurred, so it needs no more rows than this however large the picture is.
constexpr int kMirrorRows = 360;

// Only the mirror ball, probe 1, shows its surroundings sharply and large.
int probeSide(size_t probe) {
    return probe == 1 ? 256 : 64;
}

gl::Texture blackProbe() {
    gl::Texture probe = gl::Texture::cube(GL_RGBA16F, 1);
    const gl::GeometryBuffer black({GL_RGBA16F, {1, 1}, 1});
    black.canvas().bind();
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    for (unsigned face = 0; face < 6; ++face) {
        black.resolveTo(probe, GL_TEXTURE_CUBE_MAP_POSITIVE_X + face);
    }
    return probe;
}

}  // namespace

void SceneRenderer::paintWithMirror(Painter::Shot shot, Mirror& mirror,
                                    const gl::GeometryBuffer& buffer) const {
    const glm::ivec2 full = buffer.layout().size;
    const int rows = std::min(kMirrorRows, (full.y + 1) / 2);
    const glm::ivec2 size(std::max(full.x * rows / full.y, 1), rows);

    Painter::Shot fromBelow = shot;
    fromBelow.camera = mirrored(shot.camera);
    const gl::GeometryBuffer& geometry = reuse(mirror.geometry, {GL_RGBA16F, size, 1});
    geometry.canvas().bind();
    painter_.paint(fromBelow);
    const gl::Target& sharp = reuse(mirror.sharp, GL_RGBA16F, size);
    geometry.resolveTo(sharp.canvas());

    // A polished floor smears reflections toward the viewer more than sideways.
    const gl::Target& blurred = reuse(mirror.blurred, GL_RGBA16F, size);
    blurred.canvas().bind();
    blur_.use();
    blur_.set("uSource", sharp.texture(), 0);
    blur_.set("uSpread", glm::vec2(0.6f, 1.0f) / glm::vec2(size));
    blur_.set("uGain", 1.0f);
    triangle_.draw();

    shot.mirror = &blurred.texture();
    buffer.canvas().bind();
    painter_.paint(shot);
}

void SceneRenderer::takeProbes(Scene scene) {
    const std::vector<glm::vec3>& positions = painter_.set().probes;
    probes_.clear();
    for (size_t probe = 0; probe < positions.size(); ++probe) probes_.push_back(blackProbe());

    // The sharpest probe is taken last, so that the balls seen in it have their own reflections.
    std::vector<size_t> order(positions.size());
    for (size_t i = 0; i < order.size(); ++i) order[i] = (i + 2) % order.size();
    Mirror mirror;
    std::optional<gl::GeometryBuffer> geometry;
    for (const size_t probe : order) {
        gl::Texture cube = gl::Texture::cube(GL_RGBA16F, probeSide(probe));
        const gl::GeometryBuffer& buffer = reuse(geometry, {GL_RGBA16F, cube.size(), 4});
        for (unsigned face = 0; face < 6; ++face) {
            paintWithMirror({.camera = cubeFaceCamera(positions[probe], face),
                             .scene = scene,
                             .timeSeconds = 0,
                             .probes = probes_,
                             .probe = static_cast<int>(probe)},
                            mirror, buffer);
            buffer.resolveTo(cube, GL_TEXTURE_CUBE_MAP_POSITIVE_X + face);
        }
        cube.makeMipmaps();
        // Each prop has one roughness, so there is no need to blend two levels.
        cube.setParameter(GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
        probes_[probe] = std::move(cube);
    }
    probedScene_ = scene;
}

void SceneRenderer::draw(const SceneView& view, const gl::Target& target) {
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    if (view.textureTransfer != textureTransfer_) {
        painter_.decodeTexturesAs(view.textureTransfer);
        textureTransfer_ = view.textureTransfer;
        probedScene_.reset();
    }
    if (view.scene != probedScene_) takeProbes(view.scene);

    const glm::ivec2 size = target.texture().size();
    const gl::GeometryBuffer& buffer =
        reuse(geometry_, {target.texture().format(), size, view.samples});
    paintWithMirror({.camera = orbitCamera(view, size),
                     .scene = view.scene,
                     .timeSeconds = view.timeSeconds,
                     .probes = probes_},
                    mirror_, buffer);
    buffer.resolveTo(target.canvas());
}

}  // namespace hdrlab
