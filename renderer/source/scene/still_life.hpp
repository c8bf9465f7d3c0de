// Speed-up for a draft while time passes and the camera stays. The light of the props and the floor
// is kept, and the sky, the sea and the floor's reflection are added without multisampling. Each
// counts for its share of the pixel's samples, so the sum is what multisampling would give.
#pragma once

#include <array>

#include "renderer/source/scene/geometry_buffer.hpp"
#include "renderer/source/scene/painter.hpp"

namespace hdrlab {

class StillLife {
public:
    explicit StillLife(const Set& set);

    // Until forgetView(), each `view` may differ from the first only in its time. `buffer` is
    // scratch space, of the target's format and size.
    void draw(const Painter& painter, ViewParameters view, const gl::Texture& reflection,
              const gl::GeometryBuffer& buffer, const gl::Canvas& target);
    void forgetView() { kept_.reset(); }

private:
    struct Kept {
        Kept(const Painter& painter, const ViewParameters& view, const gl::GeometryBuffer& buffer);

        gl::Target light;
        // The share of each pixel that the floor (red), the sea (green) and the sky (blue) leave
        // uncovered.
        gl::Target uncovered;
    };

    // The mesh is larger than the set's own, so that it reaches the centre of every pixel that the
    // surface has a share of.
    struct Surface {
        Material material;
        gl::Program program;
        Mesh paddedMesh;
    };

    void addBackdrop(const Painter& painter, const ViewParameters& view, const Kept& kept);

    std::array<Surface, 2> surfaces_;
    gl::VariantCache<bool, gl::Program> skies_;  // With and without stars.
    gl::FullScreenTriangle triangle_;
    std::optional<Kept> kept_;
};

}  // namespace hdrlab
