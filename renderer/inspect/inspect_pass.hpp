// The wipe, the difference view and the overlays: shaders/inspect/inspect.frag. They read real
// encoded backbuffers, so they show what rounding and clipping really did.
#pragma once

#include "renderer/output/gl/program.hpp"
#include "renderer/output/gl/target.hpp"
#include "renderer/settings/frame.hpp"

namespace hdrlab {

class InspectPass {
public:
    // Each side encoded in its own mode, with no UI. Without a side B, `b` is the same as `a`.
    struct Textures {
        const gl::Texture& a;
        const gl::Texture& b;
        const gl::Texture& source;  // A's.
    };

    void draw(const Frame& frame, const Textures& textures, const gl::Canvas& backbuffer);

private:
    gl::ProgramVariants programs_{"inspect/inspect.frag"};
    gl::FullScreenTriangle triangle_;
};

}  // namespace hdrlab
