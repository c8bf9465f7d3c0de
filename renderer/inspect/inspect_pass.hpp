// The wipe, the difference view and the overlays: shaders/inspect/inspect.frag. They read real
// encoded backbuffers, so they show what rounding and clipping really did.
#pragma once

#include "renderer/output/gl/program.hpp"
#include "renderer/output/gl/target.hpp"
#include "renderer/settings/frame.hpp"
#include "renderer/support/shaders.hpp"

namespace hdrlab {

class InspectPass {
public:
    // Each side encoded in its own mode, with no UI. Without a side B, `b` is the same as `a`.
    struct Textures {
        const gl::Texture& a;
        const gl::Texture& b;
        const gl::Texture& source;  // A's.
    };

    // Returns the picture to show, as Rec.2020 nits.
    const gl::Texture& draw(const Frame& frame, const Textures& textures);
    void releaseMemory() { nits_.reset(); }

private:
    std::optional<gl::Target> nits_;
    gl::ProgramVariants programs_{shaderFile, "inspect/inspect.frag"};
    gl::FullScreenTriangle triangle_;
};

}  // namespace hdrlab
