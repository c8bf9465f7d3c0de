#include "renderer/output/present/headless/headless_presenter.hpp"

#include "renderer/output/gl/target.hpp"

namespace hdrlab {
namespace {

class HeadlessPresenter final : public Presenter {
public:
    explicit HeadlessPresenter(std::shared_ptr<GlContext> context) : context_(std::move(context)) {
        capabilities_.platform = "headless";
        capabilities_.modes.fill(
            {.reason = "There is no display.",
             .remedy = "`hdrlab render` writes this mode's true values to a file."});
    }

    const DisplayCapabilities& capabilities() const override { return capabilities_; }
    Mode mode() const override { return mode_; }
    std::shared_ptr<GlContext> context() const override { return context_; }
    void makeCurrent() override { context_->makeCurrent(); }
    // No mode reaches a screen, but every one can be stored.
    void setMode(Mode mode) override { mode_ = mode; }
    Backbuffer beginFrame(Size size, const FrameMetadata& metadata) override {
        return {reuseAsBackbuffer(backbuffer_, mode_, size).framebuffer, size, mode_,
                metadata.sdrTransfer};
    }
    void present(bool /*vsync*/) override { glFinish(); }

private:
    std::shared_ptr<GlContext> context_;
    DisplayCapabilities capabilities_;
    Mode mode_ = Mode::sdr8;
    std::optional<gl::Target> backbuffer_;
};

}  // namespace

std::unique_ptr<Presenter> makeHeadlessPresenter(std::shared_ptr<GlContext> context) {
    return std::make_unique<HeadlessPresenter>(std::move(context));
}

}  // namespace hdrlab
