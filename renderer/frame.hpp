// Everything that one frame is drawn from. No GL calls.
#pragma once

#include "renderer/picture.hpp"

namespace hdrlab {

namespace gl {
class Texture;
}

// One picture, and how it is encoded.
struct Side {
    Settings settings;
    PipelineSetup setup;
    std::shared_ptr<const Picture> picture;  // Null for the scene.
};

struct Frame {
    Side a;
    std::optional<Side> b;  // What A is compared with, in a split view.
    Viewport viewport;
    const gl::Texture* ui = nullptr;  // Premultiplied sRGB, of the viewport's size.
};

}  // namespace hdrlab
