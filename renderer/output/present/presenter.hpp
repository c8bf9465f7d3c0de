// Where finished frames go. A presenter owns the GL context, which outlives every change of mode.
#pragma once

#include <memory>

#include "renderer/output/present/surface_tag.hpp"

struct GLFWwindow;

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

    // Swaps the surface for one of a native mode. On failure it throws DisplayError with the cause,
    // and the old surface stays.
    virtual void setMode(Mode mode) = 0;

    // The surface to draw this frame into. Its paper white and peak are left at their defaults.
    virtual Backbuffer beginFrame(Size size, const FrameMetadata& metadata) = 0;

    virtual void present(bool vsync) = 0;

    // Call after handling window events, saying whether that meant waiting for one. True if the
    // frame has to be drawn again.
    virtual bool poll(bool /*waited*/) { return false; }
};

struct ContextOptions {
    bool debug = false;
};

// These throw DisplayError if there is no usable GL.
std::unique_ptr<Presenter> makeHeadlessPresenter(const ContextOptions& options = {});
// `window` must have been made with GLFW_NO_API.
std::unique_ptr<Presenter> makeX11Presenter(GLFWwindow* window, const ContextOptions& options);
// Only in a build with HDRLAB_HAS_WAYLAND.
std::unique_ptr<Presenter> makeWaylandPresenter(GLFWwindow* window, const ContextOptions& options);

}  // namespace hdrlab
