// No window: frames go to a texture of the mode's true format, to be read back.
#include "renderer/output/gl/state_guard.hpp"
#include "renderer/output/gl/target.hpp"
#include "renderer/output/present/egl/egl_context.hpp"
#include "renderer/output/present/platform.hpp"

namespace hdrlab {
namespace {

std::shared_ptr<EglContext> makeContext(const ContextOptions& options) {
    // NVIDIA's driver has devices in place of Mesa's surfaceless platform.
    EGLDeviceEXT device = nullptr;
    EGLint count = 0;
    if (!hasEglClientExtension("EGL_MESA_platform_surfaceless") &&
        hasEglClientExtension("EGL_EXT_platform_device") &&
        eglQueryDevicesEXT(1, &device, &count) == EGL_TRUE && count > 0) {
        return EglContext::shared(EGL_PLATFORM_DEVICE_EXT, device, options);
    }
    return EglContext::shared(EGL_PLATFORM_SURFACELESS_MESA, nullptr, options);
}

class HeadlessPresenter final : public Presenter {
public:
    explicit HeadlessPresenter(const ContextOptions& options) : context_(makeContext(options)) {
        capabilities_.platform = "headless";
        capabilities_.modes.fill(
            {.reason = "There is no display.",
             .remedy = "`hdrlab render` writes this mode's true values to a file."});
    }

    const DisplayCapabilities& capabilities() const override { return capabilities_; }
    Mode mode() const override { return mode_; }
    void makeCurrent() override { context_->makeCurrent(); }
    // No mode reaches a screen, but every one can be stored.
    void setMode(Mode mode) override { mode_ = mode; }
    Backbuffer beginFrame(Size size, const FrameMetadata& metadata) override {
        const gl::StateGuard guard;
        const gl::Target& target =
            reuse(backbuffer_, gl::formatOf(mode_), {size.width, size.height});
        return {target.canvas().framebuffer, size, mode_, metadata.sdrTransfer};
    }
    void present(bool /*vsync*/) override { glFinish(); }

private:
    std::shared_ptr<EglContext> context_;
    DisplayCapabilities capabilities_;
    Mode mode_ = Mode::sdr8;
    std::optional<gl::Target> backbuffer_;
};

}  // namespace

std::unique_ptr<Presenter> makeHeadlessPresenter(const ContextOptions& options) {
    return std::make_unique<HeadlessPresenter>(options);
}

}  // namespace hdrlab
