#include "renderer/output/present/x11/x11_presenter.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include <hdrlab/error.hpp>
#include "renderer/output/present/desktop.hpp"
#include "renderer/output/present/egl/egl_surface.hpp"
#include "renderer/output/present/x11/x11_monitor.hpp"

// Xlib's macros (None, Status) break other headers, so it comes last.
#include <X11/Xlibint.h>
#include <X11/Xutil.h>
#include <X11/extensions/shape.h>

namespace hdrlab {
namespace {

struct SurfaceFormat {
    EGLConfig config;
    XVisualInfo visual;
};

// A window's visual is fixed when it is made. So each surface gets a child window of its own that
// covers the user's, and that keeps the position, the focus and the input.
class ChildWindow {
public:
    ChildWindow(Display* display, Window parent, const XVisualInfo& visual, glm::uvec2 size)
        : display_(display), colormap_(XCreateColormap(display, parent, visual.visual, AllocNone)) {
        XSetWindowAttributes attributes{};
        attributes.colormap = colormap_;
        attributes.event_mask = ExposureMask;
        window_ =
            XCreateWindow(display, parent, 0, 0, size.x, size.y, 0, visual.depth, InputOutput,
                          visual.visual, CWColormap | CWBorderPixel | CWEventMask, &attributes);
        XShapeCombineRectangles(display, window_, ShapeInput, 0, 0, nullptr, 0, ShapeSet, Unsorted);
        XMapWindow(display, window_);
        XSync(display, False);
    }
    ChildWindow(const ChildWindow&) = delete;
    ChildWindow& operator=(const ChildWindow&) = delete;
    ~ChildWindow() {
        XDestroyWindow(display_, window_);
        XFreeColormap(display_, colormap_);
    }

    Window* handle() { return &window_; }

private:
    Display* display_;
    Colormap colormap_;
    Window window_;
};

struct Surface {
    Surface(const EglContext& context, Display* display, Window parent, const SurfaceFormat& format,
            glm::uvec2 size)
        : child(display, parent, format.visual, size),
          egl(context, format.config, child.handle()) {}

    ChildWindow child;
    EglSurface egl;
};

// If the user has destroyed the window already, the child went with it, and Xlib's own answer to
// that is to exit.
template <typename Action>
void ignoringErrors(Display* display, const Action& action) {
    XSync(display, False);
    const XErrorHandler handler = XSetErrorHandler([](Display*, XErrorEvent*) { return 0; });
    action();
    XSync(display, False);
    XSetErrorHandler(handler);
}

Window existingWindow(Display* display, Window window) {
    XWindowAttributes attributes;
    bool exists = false;
    ignoringErrors(display,
                   [&] { exists = XGetWindowAttributes(display, window, &attributes) != 0; });
    if (!exists)
        throw std::invalid_argument(fmt::format("the X server has no window {:#x}", window));
    return window;
}

// EGL knows a connection by its address. Left initialised, its display would be handed out again,
// dead, for a later connection that gets the same address.
int terminateEgl(Display* closing, XExtCodes* /*unused*/) {
    EGLDisplay display = eglGetPlatformDisplayEXT(EGL_PLATFORM_X11_EXT, closing, nullptr);
    ignoringErrors(closing, [&] {
        if (eglGetCurrentDisplay() == display)
            eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        eglTerminate(display);
    });
    return 0;
}

class X11Presenter final : public Presenter {
public:
    X11Presenter(const WindowHost& host, const ContextOptions& options)
        : display_(static_cast<Display*>(host.window.x11Display)),
          parent_(existingWindow(display_, host.window.x11Window)),
          context_(EglContext::shared(EGL_PLATFORM_X11_EXT, display_, options)),
          size_(host.pixels()) {
        // The connection may be closed before the destructor runs.
        if (const XExtCodes* codes = XAddExtension(display_))
            XESetCloseDisplay(display_, codes->extension, terminateEgl);
        findCapabilities(Swapchain::supportsWayland() && !host.libraryLacksWayland);
        if (!capabilities_[Mode::sdr8].native && !capabilities_[Mode::sdr10].native) {
            throw DisplayError("the X server has neither an 8-bit nor a 10-bit visual for OpenGL");
        }
        // Swapchain moves on to 10 bits if they are better, and can fall back to this.
        open(capabilities_[Mode::sdr8].native ? Mode::sdr8 : Mode::sdr10);
    }
    ~X11Presenter() override {
        ignoringErrors(display_, [this] { surface_.reset(); });
    }

    const DisplayCapabilities& capabilities() const override { return capabilities_; }
    Mode mode() const override { return mode_; }

    std::shared_ptr<GlContext> context() const override { return context_; }
    void makeCurrent() override { surface_->egl.makeCurrent(); }

    void setMode(Mode mode) override {
        if (mode != mode_) open(mode);
    }

    Backbuffer beginFrame(Size size, const FrameMetadata& metadata) override {
        if (size_ != glm::ivec2(size.width, size.height)) {
            size_ = {size.width, size.height};
            XResizeWindow(display_, *surface_->child.handle(), static_cast<unsigned>(size.width),
                          static_cast<unsigned>(size.height));
            XSync(display_, False);
            surface_->egl.noticeResize();
        }
        return {0, size, mode_, metadata.sdrTransfer};
    }

    void present(bool vsync) override { surface_->egl.swapBuffers(vsync); }

    bool poll() override {
        followMonitor();
        // The window's library wakes for the child's Expose events but does not pass them on, so
        // any wake may be one.
        return true;
    }

private:
    // The best first.
    std::vector<SurfaceFormat> formatsOf(Mode mode) const {
        std::vector<SurfaceFormat> formats;
        for (EGLConfig config : context_->windowConfigs(mode)) {
            XVisualInfo wanted{};
            wanted.visualid =
                static_cast<VisualID>(context_->attribute(config, EGL_NATIVE_VISUAL_ID));
            int count = 0;
            const std::unique_ptr<XVisualInfo, int (*)(void*)> visual(
                XGetVisualInfo(display_, VisualIDMask, &wanted, &count), XFree);
            if (visual) formats.push_back({config, *visual});
        }
        // The server's own depth needs no conversion on the way to the screen.
        std::ranges::stable_sort(formats, {}, [&](const SurfaceFormat& format) {
            return format.visual.depth != serverDepth();
        });
        return formats;
    }

    void followMonitor() {
        glm::ivec2 corner;
        Window child = None;
        XTranslateCoordinates(display_, parent_, XDefaultRootWindow(display_), 0, 0, &corner.x,
                              &corner.y, &child);
        if (std::exchange(corner_, corner) == corner) return;
        capabilities_.display = x11DisplayAt(display_, corner + size_ / 2);
    }

    int serverDepth() const { return XDefaultDepth(display_, XDefaultScreen(display_)); }

    void findCapabilities(bool couldUseWayland) {
        capabilities_.platform = "x11";
        capabilities_.desktop = desktopName(XConnectionNumber(display_));
        followMonitor();
        for (const Mode mode : kModes) {
            const int bits = infoOf(mode).bits;
            if (infoOf(mode).hdr) {
                capabilities_[mode] = {
                    .reason = "X11 cannot signal HDR.",
                    .remedy = x11RemedyFor(capabilities_.desktop, couldUseWayland)};
            } else if (!formatsOf(mode).empty()) {
                capabilities_[mode] = {
                    .native = true,
                    .reason = fmt::format("An X11 window with {}-bit colour, through EGL.", bits),
                    .route = "EGL"};
            } else {
                capabilities_[mode] = {
                    .reason = fmt::format("This X server has no {}-bit visual.", bits),
                    .remedy = fmt::format("Start it with a depth of {}.", 3 * bits)};
            }
        }
    }

    void open(Mode mode) {
        if (!capabilities_[mode].native) throw DisplayError(capabilities_[mode].reason);
        // The old surface goes only once there is a new one, so a failure leaves it as it was.
        surface_ = firstThatWorks(formatsOf(mode), [&](const SurfaceFormat& format) {
            return std::make_unique<Surface>(*context_, display_, parent_, format, size_);
        });
        mode_ = mode;
    }

    Display* display_;
    Window parent_;
    std::shared_ptr<EglContext> context_;
    DisplayCapabilities capabilities_;
    glm::ivec2 size_;
    std::optional<glm::ivec2> corner_;
    std::unique_ptr<Surface> surface_;
    Mode mode_ = Mode::sdr8;
};

}  // namespace

std::unique_ptr<Presenter> makeX11Presenter(const WindowHost& host, const ContextOptions& options) {
    return std::make_unique<X11Presenter>(host, options);
}

}  // namespace hdrlab
