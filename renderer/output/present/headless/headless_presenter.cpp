#include "renderer/output/present/headless/headless_presenter.hpp"

#include "renderer/output/gl/target.hpp"

namespace hdrlab {
namespace {

class HeadlessPresenter final : public Presenter {
public:
    explicit HeadlessPresenter(std::function<void()> makeCurrent)
        : makeCurrent_(std::move(makeCurrent)) {
        capabilities_.platform = "headless";
        capabilities_.modes.fill(
            {.reason = "There is no display.",
             .remedy = "`hdrlab render` writes this mode's true values to a file."});
    }

    const DisplayCapabilities& capabilities() const override { return capabilities_; }
    Mode mode() const override { return mode_; }
    void makeCurrent() override { makeCurrent_(); }
    // No mode reaches a screen, but every one can be stored.
    void setMode(Mode mode) override { mode_ = mode; }
    Backbuffer beginFrame(Size size, const FrameMetadata& metadata) override {
        return {reuseAsBackbuffer(backbuffer_, mode_, size).framebuffer, size, mode_,
                metadata.sdrTransfer};
    }
    void present(bool /*vsync*/) override { glFinish(); }

private:
    std::function<void()> makeCurrent_;
    DisplayCapabilities capabilities_;
    Mode mode_ = Mode::sdr8;
    std::optional<gl::Target> backbuffer_;
};

}  // namespace

std::unique_ptr<Presenter> makeHeadlessPresenter(std::function<void()> makeCurrent) {
    return std::make_unique<HeadlessPresenter>(std::move(makeCurrent));
}

}  // namespace hdrlab
