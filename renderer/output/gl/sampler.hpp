// Reading a texture's first level in a known way, whatever its own parameters are.
#pragma once

#include "renderer/output/gl/handle.hpp"

namespace hdrlab::gl {

class Sampler {
public:
    explicit Sampler(GLint filter) {
        for (const GLenum which : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
            glSamplerParameteri(handle_.name(), which, filter);
        for (const GLenum wrap : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T})
            glSamplerParameteri(handle_.name(), wrap, GL_CLAMP_TO_EDGE);
    }

    void bind(int unit) const { glBindSampler(static_cast<GLuint>(unit), handle_.name()); }

private:
    Handle<Kind::sampler> handle_;
};

}  // namespace hdrlab::gl
