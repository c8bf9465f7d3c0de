// One window system's half of a Swapchain.
#pragma once

#include "renderer/output/present/gl_context.hpp"
#include "renderer/output/present/window_host.hpp"

namespace hdrlab {

class Presenter {
public:
    Presenter() = default;
    Presenter(const Presenter&) = delete;
    Presenter& operator=(const Presenter&) = delete;
    virtual ~Presenter() = default;

    virtual const DisplayCapabilities& capabilities() const = 0;
    // The mode of the surface that it really has.
    virtual Mode mode() const = 0;
    virtual std::string tag() const { return "none"; }
    // Call after handling window events. True if the frame may have to be drawn again.
    virtual bool poll() { return false; }

    virtual std::shared_ptr<GlContext> context() const = 0;
    // The three after this need it done.
    virtual void makeCurrent() = 0;

    // Swaps the surface for one of a native mode. On failure it throws DisplayError with the cause,
    // and the old mode stays.
    virtual void setMode(Mode mode) = 0;
    // The metadata has its peak. The Swapchain fills in the result's paper white and peak.
    virtual Backbuffer beginFrame(Size size, const FrameMetadata& metadata) = 0;
    virtual void present(bool vsync) = 0;
};

}  // namespace hdrlab
