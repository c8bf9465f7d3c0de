// Reading the nearest texel of a texture's first level, whatever its own parameters are.
#pragma once

#include <atomic>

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
        glSamplerParameteri(handle_.name(), GL_TEXTURE_MAX_LOD, mark_);
    }

    void bind(int unit) const { glBindSampler(static_cast<GLuint>(unit), handle_.name()); }

    // Another context may have a sampler of the same name, but not with this one's mark.
    bool isInCurrentContext() const {
        GLint mark = 0;
        if (hasContext() && glIsSampler(handle_.name()) == GL_TRUE)
            glGetSamplerParameteriv(handle_.name(), GL_TEXTURE_MAX_LOD, &mark);
        return mark == mark_;
    }

private:
    static inline std::atomic<GLint> nextMark{2084};

    Handle<Kind::sampler> handle_;
    GLint mark_ = nextMark++;
};

}  // namespace hdrlab::gl
