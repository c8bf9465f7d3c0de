// Speed-up for a draft while time passes and the camera stays. The light of the props and the floor
// is kept, and the sky, the sea and the floor's reflection are added without multisampling. Each
// counts for its share of the pixel's samples, so the sum is what multisampling would give.
#pragma once

#include "renderer/source/scene/geometry_buffer.hpp"
#include "renderer/source/scene/painter.hpp"

namespace hdrlab {

class StillLife {
public:
    // `buffer` is scratch space, of the target's format and size.
    StillLife(const Painter& painter, ViewParameters view, const gl::GeometryBuffer& buffer);

    // `view` may differ from the first in its time alone.
    void draw(const Painter& painter, ViewParameters view, const gl::GeometryBuffer& buffer,
              const gl::Canvas& target) const;

private:
    gl::Target kept_;
    gl::Target uncovered_;  // By the floor, the sea and the sky, in red, green and blue.
};

}  // namespace hdrlab
