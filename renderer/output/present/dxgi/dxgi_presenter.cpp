#include "renderer/output/present/dxgi/dxgi_presenter.hpp"

#include <utility>

#include "renderer/output/present/dxgi/display_watch.hpp"
#include "renderer/output/present/dxgi/link.hpp"

namespace hdrlab::dxgi {
namespace {

class DxgiPresenter final : public Presenter {
public:
    DxgiPresenter(const WindowHost& host, const ContextOptions& options)
        : host_(host),
          window_(static_cast<HWND>(host.window.hwnd)),
          options_(options),
          gl_(WglContext::shared(WglContext::Use::windows, options)),
          watch_(window_),
          size_{host.pixels().x, host.pixels().y} {
        capabilities_ = {
            .platform = "windows", .display = watch_.current(), .desktop = windowsName()};
        connect();
    }

    const DisplayCapabilities& capabilities() const override { return capabilities_; }
    Mode mode() const override { return mode_; }
    std::string tag() const override {
        return fmt::format("{}{}", colorSpaceNameOf(mode_),
                           describe(link_ ? link_->chain().metadata() : HdrMetadata{}));
    }
    std::shared_ptr<GlContext> context() const override { return gl_; }
    void makeCurrent() override { gl_->makeCurrent(); }

    void setMode(Mode mode) override {
        if (mode == mode_) return;
        if (!capabilities_[mode].native) throw DisplayError(capabilities_[mode].reason);
        const Mode before = std::exchange(mode_, mode);
        try {
            survivingLoss([&] { link_->configure(mode, size_); });
        } catch (const DisplayLost&) {
            throw;
        } catch (const DisplayError&) {
            mode_ = before;
            restoreMode();
            throw;
        }
    }

    // Windows does not rescale HDR by the desktop's white. On a laptop it does by the screen's
    // brightness, which is the user's wish, so that is not undone.
    Backbuffer beginFrame(Size size, const FrameMetadata& metadata) override {
        if (std::exchange(size_, size) != size)
            survivingLoss([&] { link_->configure(mode_, size); });
        metadata_ = infoOf(mode_).hdr ? metadataFor(metadata, 1) : HdrMetadata{};
        modeOfFrame_ = mode_;
        return {reuseAsBackbuffer(frame_, mode_, size).framebuffer, size, mode_,
                metadata.sdrTransfer};
    }

    void present(bool vsync) override {
        // A change of mode since beginFrame() leaves nothing that could be shown.
        if (!frame_ || modeOfFrame_ != mode_) return;
        needsFrame_ = false;
        survivingLoss([&] {
            link_->send(*frame_, metadata_, vsync);
            presentArrived(0);
        });
        describeModes();
    }

    bool poll() override {
        makeCurrent();
        const DisplayInfo before = std::exchange(capabilities_.display, watch_.current());
        const DisplayInfo& display = capabilities_.display;
        survivingLoss([&] {
            // A program at rest presents nothing, and so would not be told.
            check(link_->chain().device().GetDeviceRemovedReason(), "the Direct3D device");
            // Long enough that waiting for a frame does not spin, and too short to cost one.
            presentArrived(200'000);
            if (display.hdr != before.hdr || display.connector != before.connector) findModes();
        });
        return std::exchange(needsFrame_, false) || display != before;
    }

private:
    void connect() {
        link_.reset();
        link_ = std::make_unique<Link>(*gl_, window_, size_, options_);
        findModes();
    }

    // A removed or reset device is made again, and the frame that went with it is asked for again.
    template <typename Work>
    void survivingLoss(Work work) {
        if (!link_) throw DisplayLost("the GPU has gone");
        gl_->requireAlive();
        try {
            work();
        } catch (const DisplayError&) {
            gl_->requireAlive();
            if (!link_->chain().isLost()) throw;
            try {
                connect();
            } catch (const DisplayError& error) {
                link_.reset();
                throw DisplayLost(fmt::format("the GPU has gone: {}", error.what()));
            }
            host_.wake();
        }
    }

    void presentArrived(GLuint64 waitNanoseconds) {
        if (link_->presentArrived(waitNanoseconds)) host_.wake();
    }

    void restoreMode() {
        needsFrame_ = true;
        try {
            link_->configure(mode_, size_);
        } catch (const DisplayError&) {
            link_->configure(Mode::sdr8, size_);
            mode_ = Mode::sdr8;
        }
    }

    // DXGI says whether it takes a colour space only once the buffers have that format.
    void findModes() {
        for (const Mode mode : {Mode::scrgb, Mode::pq}) {
            std::string& refusal = refusals_[static_cast<size_t>(mode)];
            refusal.clear();
            try {
                if (capabilities_.display.hdr) link_->configure(mode, size_);
            } catch (const DisplayError& error) {
                refusal = error.what();
            }
        }
        restoreMode();
        describeModes();
    }

    ModeSupport supportFor(Mode mode) const {
        if (infoOf(mode).hdr && !capabilities_.display.hdr) {
            return {.reason = watch_.isDescribed()
                                  ? "Windows does not have HDR on for this display."
                                  : "DXGI does not say whether this display is in HDR.",
                    .remedy =
                        "With an HDR monitor, turn on Use HDR in Settings, System, Display, or "
                        "press Win+Alt+B."};
        }
        if (const std::string& refusal = refusals_[static_cast<size_t>(mode)]; !refusal.empty())
            return {.reason = refusal + "."};
        const std::string& why = link_->whyReadsBack(mode);
        return {.native = true,
                .reason = fmt::format(
                    "A DXGI swap chain on {}, fed {}.", link_->chain().adapterName(),
                    why.empty() ? "on the GPU by WGL_NV_DX_interop2" : "by read-back: " + why),
                .remedy = link_->remedy(),
                .route = why.empty() ? "interop" : "read-back",
                .readsBack = !why.empty()};
    }

    void describeModes() {
        for (const Mode mode : kModes) capabilities_[mode] = supportFor(mode);
    }

    const WindowHost& host_;
    HWND window_;
    ContextOptions options_;
    std::shared_ptr<WglContext> gl_;
    DisplayWatch watch_;
    DisplayCapabilities capabilities_;
    std::array<std::string, kModes.size()> refusals_;
    std::unique_ptr<Link> link_;
    std::optional<gl::Target> frame_;
    Mode modeOfFrame_ = Mode::sdr8;
    Mode mode_ = Mode::sdr8;
    Size size_;
    HdrMetadata metadata_;
    bool needsFrame_ = false;
};

}  // namespace
}  // namespace hdrlab::dxgi

std::unique_ptr<hdrlab::Presenter> hdrlab::makeDxgiPresenter(const WindowHost& host,
                                                             const ContextOptions& options) {
    return std::make_unique<dxgi::DxgiPresenter>(host, options);
}
