#include "renderer/output/present/wayland/wayland_presenter.hpp"

#include <utility>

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
    WaylandPresenter(const WindowHost& host, const ContextOptions& options)
        : host_(host),
          display_(static_cast<wl_display*>(host.window.waylandDisplay)),
          surface_(static_cast<wl_surface*>(host.window.waylandSurface)),
          connection_(display_),
          context_(EglContext::shared(EGL_PLATFORM_WAYLAND_EXT, display_, options)),
          color_(connection_, surface_),
          watch_(connection_, color_, surface_),
          updater_(color_) {
        capabilities_.platform = "wayland";
        capabilities_.desktop = desktopName(wl_display_get_fd(display_));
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

    std::shared_ptr<GlContext> context() const override { return context_; }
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
        FrameMetadata wanted = metadata;
        wanted.sendsMetadata = metadata.sendsMetadata || watch_.mustAskForHeadroom();
        FrameMetadata bare = metadata;
        bare.sendsMetadata = false;
        updater_.update(descriptionOf(mode_, wanted), descriptionOf(mode_, bare));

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
        const DisplayInfo& display = watch_.update(host_, capabilities_.desktop);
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

    // If this throws, there is no surface.
    void open(Mode mode) {
        egl_.reset();
        shm_.reset();
        isDescribedByEgl_ = false;
        Route next = route(mode);
        if (!next.support.readsBack) {
            try {
                egl_ = firstThatWorks(context_->windowConfigs(mode), [&](EGLConfig config) {
                    return std::make_unique<EglWindow>(*context_, config, surface_, host_.pixels(),
                                                       mode, next.eglColorSpace);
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

    // The window's library has given the surface its new scale, which an old frame may not fit.
    void dropFramesIfResized() {
        if (std::exchange(sizeOfFrames_, host_.pixels()) != host_.pixels()) shm_->dropFrames();
    }

    void commitArrivedFrames(GLuint64 waitNanoseconds) {
        while (shm_->isDue(waitNanoseconds)) {
            prepareCommit(shm_->attach(surface_));
            wl_surface_commit(surface_);
        }
        wl_display_flush(display_);
        // A program that draws only on events must come back for the rest.
        if (shm_->hasFrames()) host_.wake();
    }

    void swapBuffers() {
        try {
            egl_->surface().swapBuffers(false);
        } catch (const DisplayError&) {
            connection_.dispatchPending();  // A lost compositor is the better explanation.
            throw;
        }
    }

    const WindowHost& host_;
    wl_display* display_;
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

std::unique_ptr<Presenter> makeWaylandPresenter(const WindowHost& host,
                                                const ContextOptions& options) {
    return std::make_unique<wayland::WaylandPresenter>(host, options);
}

uint32_t waylandIdOf(const NativeWindow& window) {
    return wl_proxy_get_id(static_cast<wl_proxy*>(window.waylandSurface));
}

}  // namespace hdrlab
