#include "renderer/output/present/wayland/wayland_presenter.hpp"

#include <utility>

#define GLFW_EXPOSE_NATIVE_WAYLAND
#include <GLFW/glfw3.h>
#include <GLFW/glfw3native.h>

#include <hdrlab/error.hpp>
#include "renderer/output/present/wayland/display_watch.hpp"
#include "renderer/output/present/wayland/egl_window.hpp"
#include "renderer/output/present/wayland/shm_swapchain.hpp"

namespace hdrlab::wayland {
namespace {

class WaylandPresenter final : public Presenter {
public:
    WaylandPresenter(GLFWwindow* window, const ContextOptions& options)
        : window_(window),
          surface_(glfwGetWaylandWindow(window)),
          connection_(glfwGetWaylandDisplay()),
          context_(EglContext::shared(EGL_PLATFORM_WAYLAND_EXT, glfwGetWaylandDisplay(), options)),
          color_(connection_, surface_),
          watch_(connection_, color_, surface_) {
        capabilities_.platform = "wayland";
        for (const Mode mode : kModes) capabilities_[mode] = route(mode).support;
        poll();
        open(mode_);
    }

    const DisplayCapabilities& capabilities() const override { return capabilities_; }
    Mode mode() const override { return mode_; }

    void makeCurrent() override { egl_ ? egl_->surface().makeCurrent() : context_->makeCurrent(); }

    void setMode(Mode mode) override {
        if (mode == mode_) return;
        if (!capabilities_[mode].native) throw DisplayError(capabilities_[mode].reason);
        // The tag comes first: if it is refused, nothing has changed yet.
        const SurfaceTag before = color_.tag();
        color_.prepare(
            tag(mode, {.peakNits = capabilities_.display.peakNits.value, .sendsMetadata = false}));
        try {
            open(mode);
        } catch (const DisplayError&) {
            color_.prepare(before);
            open(mode_);
            throw;
        }
        refused_.reset();
    }

    Backbuffer beginFrame(Size size, const FrameMetadata& metadata) override {
        const glm::ivec2 pixels(size.width, size.height);
        return {.framebuffer = (egl_ ? egl_->canvas(pixels) : shm_->canvas(pixels)).framebuffer,
                .size = size,
                .mode = mode_,
                .sdrTransfer = metadata.sdrTransfer,
                .signalPerNit = describe(metadata)};
    }

    void present(bool vsync) override {
        // EGL's own vsync would wait for ever on a hidden window, which gets no frame callbacks.
        if (vsync) connection_.waitUntil([&] { return frameShown_; }, 1);
        if (frameShown_) {
            frameShown_ = false;
            frameCallback_ = listenFor(wl_surface_frame(surface_), &frameShown_);
            connection_.adopt(frameCallback_.get());
        }
        if (shm_) shm_->attach(surface_);
        color_.attachTag();
        if (shm_) {
            wl_surface_commit(surface_);
        } else {
            swapBuffers();
        }
        connection_.dispatchPending();
    }

    bool poll() override {
        connection_.dispatchPending();
        glm::ivec2 size;
        glfwGetWindowSize(window_, &size.x, &size.y);
        const DisplayInfo& display = watch_.update(size);
        return std::exchange(capabilities_.display, display) != display;
    }

private:
    Route route(Mode mode) const {
        return routeFor(mode, color_.features(),
                        {.eglConfig = !context_->windowConfigs(mode).empty(),
                         .eglColorSpace = EglWindow::hasColorSpace(*context_, mode),
                         .sharedMemory = ShmSwapchain::isOffered(connection_, mode)});
    }

    SurfaceTag tag(Mode mode, const FrameMetadata& content) const {
        if (!color_.features().present) return {};
        return tagFor(mode, color_.features(), capabilities_.display.referenceWhiteNits.value,
                      content);
    }

    // Returns the scale that the frame's tag needs.
    float describe(const FrameMetadata& content) {
        if (route_.eglColorSpace && egl_) {
            egl_->setMetadata(metadataFor(content, 1));
            return 1;
        }
        // If the compositor refuses the details, try without the metadata. If it refuses that too,
        // the tag that it took last still tells the truth, at its own scale.
        SurfaceTag wanted = tag(mode_, content);
        if (wanted != refused_ && !tryTag(wanted)) {
            refused_ = wanted;
            wanted.metadata = {};
            tryTag(wanted);
        }
        return color_.tag().signalPerNit;
    }

    bool tryTag(const SurfaceTag& wanted) {
        try {
            color_.prepare(wanted);
            return true;
        } catch (const DisplayLost&) {
            throw;
        } catch (const DisplayError&) {
            return false;
        }
    }

    void open(Mode mode) {
        const Route next = route(mode);
        egl_.reset();
        shm_.reset();
        if (next.sharedMemory) {
            shm_ = std::make_unique<ShmSwapchain>(connection_, mode);
        } else {
            glm::ivec2 size;
            glfwGetFramebufferSize(window_, &size.x, &size.y);
            egl_ = std::make_unique<EglWindow>(*context_, surface_, size, mode, next.eglColorSpace);
        }
        route_ = next;
        mode_ = mode;
    }

    void swapBuffers() {
        try {
            egl_->surface().swapBuffers(false);
        } catch (const DisplayError&) {
            connection_.dispatchPending();  // A lost compositor is the better explanation.
            throw;
        }
    }

    GLFWwindow* window_;
    wl_surface* surface_;
    Connection connection_;
    std::shared_ptr<EglContext> context_;
    ColorManager color_;
    DisplayWatch watch_;
    DisplayCapabilities capabilities_;

    Mode mode_ = Mode::sdr8;
    Route route_;
    std::unique_ptr<EglWindow> egl_;  // One of these two is set.
    std::unique_ptr<ShmSwapchain> shm_;
    std::optional<SurfaceTag> refused_;
    bool frameShown_ = true;
    Owned<wl_callback> frameCallback_{nullptr, wl_callback_destroy};
};

}  // namespace
}  // namespace hdrlab::wayland

namespace hdrlab {

std::unique_ptr<Presenter> makeWaylandPresenter(GLFWwindow* window, const ContextOptions& options) {
    return std::make_unique<wayland::WaylandPresenter>(window, options);
}

}  // namespace hdrlab
