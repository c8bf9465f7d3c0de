#include "renderer/output/present/wayland/wayland_presenter.hpp"

#include <utility>

#define GLFW_EXPOSE_NATIVE_WAYLAND
#include <GLFW/glfw3.h>
#include <GLFW/glfw3native.h>

#include <hdrlab/error.hpp>
#include "renderer/output/present/desktop.hpp"
#include "renderer/output/present/wayland/description_updater.hpp"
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
          watch_(connection_, color_, surface_),
          updater_(color_) {
        capabilities_.platform = "wayland";
        capabilities_.desktop = desktopName(wl_display_get_fd(glfwGetWaylandDisplay()));
        for (const Mode mode : kModes) capabilities_[mode] = route(mode).support;
        poll();
        openSdr();
    }

    const DisplayCapabilities& capabilities() const override { return capabilities_; }
    Mode mode() const override { return mode_; }

    std::string tag() const override {
        if (isDescribedByEgl_) return "EGL colour space" + describe(egl_->metadata());
        return describe(updater_.current().description);
    }

    void makeCurrent() override { egl_ ? egl_->surface().makeCurrent() : context_->makeCurrent(); }

    void setMode(Mode mode) override {
        if (mode == mode_) return;
        if (!capabilities_[mode].native) throw DisplayError(capabilities_[mode].reason);
        // The description comes first: if it is refused, nothing has changed yet. SDR needs none.
        const FrameMetadata usual{.peakNits = capabilities_.display.peakNits.value,
                                  .sendsMetadata = false};
        ReadyDescription first =
            infoOf(mode).hdr ? color_.prepare(descriptionOf(mode, usual)) : noDescription();
        try {
            open(mode);
        } catch (const DisplayError&) {
            reopen();
            throw;
        }
        updater_.startWith(std::move(first));
    }

    Backbuffer beginFrame(Size size, const FrameMetadata& metadata) override {
        if (isDescribedByEgl_) egl_->setMetadata(metadataFor(metadata, 1));
        FrameMetadata bare = metadata;
        bare.sendsMetadata = false;
        updater_.update(descriptionOf(mode_, metadata), descriptionOf(mode_, bare));

        const glm::ivec2 pixels(size.width, size.height);
        return {.framebuffer = (egl_ ? egl_->canvas(pixels) : shm_->canvas(pixels)).framebuffer,
                .size = size,
                .mode = mode_,
                .sdrTransfer = updater_.current().description.sdrTransfer,
                .signalPerNit = updater_.current().description.signalPerNit};
    }

    void present(bool vsync) override {
        // EGL's own vsync would wait for ever on a hidden window, which gets no frame callbacks.
        if (vsync) connection_.waitUntil([&] { return frameShown_; }, 1);
        if (egl_) {
            prepareCommit(updater_.current());
            swapBuffers();
        } else {
            dropFramesIfResized();
            shm_->submit(updater_.current());
            commitArrivedFrames(0);
        }
        connection_.dispatchPending();
    }

    bool poll() override {
        connection_.dispatchPending();
        if (shm_ && shm_->hasFrames()) {
            makeCurrent();
            dropFramesIfResized();
            // The short wait keeps a program that has nothing else to do from spinning.
            commitArrivedFrames(500'000);
        }
        glm::ivec2 size;
        glfwGetWindowSize(window_, &size.x, &size.y);
        const DisplayInfo& display = watch_.update(size);
        return std::exchange(capabilities_.display, display) != display || updater_.hasNews();
    }

private:
    Route route(Mode mode, bool eglWorks = true) const {
        return routeFor(mode, color_.features(),
                        {.eglConfig = eglWorks && !context_->windowConfigs(mode).empty(),
                         .eglColorSpace = EglWindow::hasColorSpace(*context_, mode),
                         .sharedMemory = ShmSwapchain::isOffered(connection_, mode)},
                        capabilities_.desktop);
    }

    ImageDescription descriptionOf(Mode mode, const FrameMetadata& metadata) const {
        const DisplayInfo& display = capabilities_.display;
        return imageDescriptionFor(mode, color_.features(),
                                   {display.referenceWhiteNits.value, display.peakNits.value},
                                   metadata);
    }

    ReadyDescription noDescription() const {
        return {imageDescriptionFor(Mode::sdr8, {.present = color_.features().present}, {}, {})};
    }

    glm::ivec2 framebufferSize() const {
        glm::ivec2 size;
        glfwGetFramebufferSize(window_, &size.x, &size.y);
        return size;
    }

    // If this throws, there is no surface.
    void open(Mode mode) {
        egl_.reset();
        shm_.reset();
        isDescribedByEgl_ = false;
        Route next = route(mode);
        if (!next.support.readsBack) {
            try {
                egl_ = firstThatWorks(context_->windowConfigs(mode), [&](EGLConfig config) {
                    return std::make_unique<EglWindow>(*context_, config, surface_,
                                                       framebufferSize(), mode, next.eglColorSpace);
                });
            } catch (const DisplayError&) {
                next = route(mode, false);
                if (!next.support.native) throw;
            }
        }
        if (!egl_) shm_ = std::make_unique<ShmSwapchain>(connection_, mode);
        capabilities_[mode] = next.support;
        isDescribedByEgl_ = next.eglColorSpace;
        mode_ = mode;
    }

    // This cannot fail: every compositor takes 8 bits in shared memory.
    void openSdr() {
        open(Mode::sdr8);
        updater_.startWith(noDescription());
    }

    void reopen() {
        try {
            open(mode_);
        } catch (const DisplayError&) {
            openSdr();
        }
    }

    void prepareCommit(const ReadyDescription& description) {
        if (frameShown_) {
            frameShown_ = false;
            frameCallback_ = listenFor(wl_surface_frame(surface_), &frameShown_);
            connection_.adopt(frameCallback_.get());
        }
        color_.attach(description);
    }

    // GLFW has given the surface its new scale, which an old frame's size may not fit.
    void dropFramesIfResized() {
        if (std::exchange(sizeOfFrames_, framebufferSize()) != framebufferSize())
            shm_->dropFrames();
    }

    void commitArrivedFrames(GLuint64 waitNanoseconds) {
        while (shm_->isDue(waitNanoseconds)) {
            prepareCommit(shm_->attach(surface_));
            wl_surface_commit(surface_);
        }
        wl_display_flush(glfwGetWaylandDisplay());
        // A program that draws only on events must come back for the rest.
        if (shm_->hasFrames()) glfwPostEmptyEvent();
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
    DescriptionUpdater updater_;
    DisplayCapabilities capabilities_;

    Mode mode_ = Mode::sdr8;
    std::unique_ptr<EglWindow> egl_;  // One of these two is set.
    std::unique_ptr<ShmSwapchain> shm_;
    bool isDescribedByEgl_ = false;
    glm::ivec2 sizeOfFrames_{};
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
