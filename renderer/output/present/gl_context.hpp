// A GL context of the library's own, whichever system made it.
#pragma once

#include <memory>

namespace hdrlab {

class GlContext {
public:
    GlContext() = default;
    GlContext(const GlContext&) = delete;
    GlContext& operator=(const GlContext&) = delete;
    virtual ~GlContext() = default;

    // These three are about the calling thread. It is made current with no window to draw to.
    virtual void makeCurrent() const = 0;
    virtual bool isCurrent() const = 0;
    virtual void release() const = 0;

    // Another like it, which shares its objects and must not outlive it. That one is left current.
    virtual std::unique_ptr<GlContext> makeSibling() const = 0;
};

}  // namespace hdrlab
