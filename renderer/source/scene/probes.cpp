#include "renderer/source/scene/probes.hpp"

#include <algorithm>
#include <bit>

namespace hdrlab {
namespace {

constexpr size_t kMirrorBall = 1;
constexpr int kSmallestSide = 64;

// Only smooth props show their surroundings sharply.
int probeSide(const Painter& painter, size_t probe, int sharpestSide) {
    if (painter.quality() == Quality::draft)
        return probe == kMirrorBall ? sharpestSide : kSmallestSide;
    float roughness = 1;
    for (const Prop& prop : painter.set().props) {
        if (static_cast<size_t>(prop.probe) == probe)
            roughness = std::min(roughness, prop.roughness);
    }
    const int shrink = roughness < 0.05f ? 1 : roughness < 0.15f ? 2 : 8;
    return std::max(sharpestSide / shrink, kSmallestSide);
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

int sharpestProbeSide(Quality quality, int rows) {
    if (quality == Quality::draft) return 256;
    // A texel for each pixel of the mirror ball, until the camera is three times as close.
    return std::clamp(static_cast<int>(std::bit_ceil(static_cast<unsigned>(rows / 3))),
                      kSmallestSide, 1024);
}

Probes::Probes(const Painter& painter, Scene scene, int sharpestSide) : scene_(scene) {
    // A prop has reflections in a probe only if its own was taken before. So the mirror ball's is
    // last, and at high quality the two that show most are first taken small.
    if (painter.quality() == Quality::high)
        waiting_ = {{0, kSmallestSide}, {kMirrorBall, kSmallestSide}};
    const size_t count = painter.set().probes.size();
    for (size_t turn = 1; turn <= count; ++turn) {
        const size_t probe = (kMirrorBall + turn) % count;
        waiting_.push_back({probe, probeSide(painter, probe, sharpestSide)});
        cubes_.push_back(blackProbe());
    }
}

int Probes::takesFor(const Painter& painter) {
    return static_cast<int>(painter.set().probes.size()) +
           (painter.quality() == Quality::high ? 2 : 0);
}

void Probes::takeNext(const Painter& painter, const BakedTextures* baked) {
    if (!mirror_) return;
    const Take take = waiting_.front();
    waiting_.pop_front();
    gl::Texture cube = gl::Texture::cube(GL_RGBA16F, take.side);
    const gl::GeometryBuffer buffer({GL_RGBA16F, cube.size(), gl::mostSamples()});
    for (unsigned face = 0; face < 6; ++face) {
        const ViewParameters view{.kind = ViewKind::probe,
                                  .camera = cubeFaceCamera(painter.set().probes[take.probe], face),
                                  .scene = scene_,
                                  .timeSeconds = 0,
                                  .probes = cubes_,
                                  .baked = baked,
                                  .probe = static_cast<int>(take.probe)};
        painter.paint(view, mirror_->draw(painter, view, cube.size()), buffer.canvas());
        buffer.resolveTo(cube, GL_TEXTURE_CUBE_MAP_POSITIVE_X + face);
    }
    cube.makeMipmaps();
    // In a draft each prop has one blur, so there is no need to blend two levels.
    if (painter.quality() == Quality::draft)
        cube.setParameter(GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
    cubes_[take.probe] = std::move(cube);
    if (waiting_.empty()) mirror_.reset();
}

}  // namespace hdrlab
