// Reading a texture one texel to a pixel, whatever its own filter is.
#pragma once

#include "renderer/output/gl/handle.hpp"

namespace hdrlab::gl {

// Software renderers sample like this faster than they run texelFetch, which must check its bounds.
class NearestSampler {
public:
    NearestSampler() {
        for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
            glSamplerParameteri(handle_.name(), filter, GL_NEAREST);
        for (const GLenum wrap : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
            glSamplerParameteri(handle_.name(), wrap, GL_CLAMP_TO_EDGE);
    }

    // Runs `draw` with this sampler on a texture unit.
    template <typename Draw>
    void on(int unit, Draw draw) const {
        glBindSampler(static_cast<GLuint>(unit), handle_.name());
        draw();
        glBindSampler(static_cast<GLuint>(unit), 0);
    }

private:
    Handle<Kind::sampler> handle_;
};

}  // namespace hdrlab::gl
