// A page's presenter, and with it all that platform.hpp asks of a browser. The page has one pair of
// canvases, which canvases.js keeps, so its window needs no handles.
#include <utility>

#include <emscripten/val.h>

#include "renderer/output/color/color_space.hpp"
#include "renderer/output/color/math.hpp"
#include "renderer/output/gl/program.hpp"
#include "renderer/output/gl/target.hpp"
#include "renderer/output/present/platform.hpp"

namespace hdrlab {
namespace {

using emscripten::val;

class WebPresenter final : public Presenter {
public:
    WebPresenter() { findCapabilities(); }

    const DisplayCapabilities& capabilities() const override { return capabilities_; }
    Mode mode() const override { return mode_; }
    std::string tag() const override { return infoOf(mode_).hdr ? "extended Display P3" : "sRGB"; }
    std::shared_ptr<GlContext> context() const override {
        throw DisplayError("WebGL has no shared contexts");
    }
    void makeCurrent() override {}

    void setMode(Mode mode) override {
        if (!capabilities_[mode].native) throw DisplayError(capabilities_[mode].reason);
        mode_ = mode;
    }

    Backbuffer beginFrame(Size size, const FrameMetadata& metadata) override {
        canvases_.call<void>("resize", size.width, size.height);
        if (!infoOf(mode_).hdr) frame_.reset();
        const GLuint framebuffer =
            infoOf(mode_).hdr ? reuseAsBackbuffer(frame_, mode_, size).framebuffer : 0;
        return {framebuffer, size, mode_, metadata.sdrTransfer};
    }

    void present(bool /*vsync*/) override {
        requireAlive();
        if (frame_) sendBytes(frame_->texture());
        canvases_.call<void>("present", frame_.has_value());
    }

    bool poll() override {
        requireAlive();
        const DisplayCapabilities before = capabilities_;
        findCapabilities();
        return capabilities_ != before;
    }

private:
    void requireAlive() const {
        if (canvases_.call<bool>("isLost"))
            throw ContextLost("the browser took the page's WebGL context away");
    }

    void sendBytes(const gl::Texture& frame) {
        const bool isPq = mode_ == Mode::pq;
        // The canvas has no nits. Its 1.0 is the page's white, which stands for BT.2408's 203.
        const float whitePerUnit = (isPq ? 1 : glsl::kScrgbNits) / kReferenceWhiteNits;
        const gl::Program& program = toCanvas_.use({{"kIsPq", isPq}});
        program.set("uBackbuffer", frame, 0);
        program.set("uCanvasFromLight", conversion(kP3, isPq ? kRec2020 : kRec709) * whitePerUnit);
        gl::Canvas{0, frame.size()}.bind();
        for (const int byte : {0, 1}) {
            program.set("uByte", byte);
            triangle_.draw();
            canvases_.call<void>("takeBytes", byte);
        }
    }

    static ModeSupport hdrSupport(const val& facts, Mode mode) {
        if (!facts["isHdr"].as<bool>())
            return {.reason = "The browser says that this screen is not HDR.",
                    .remedy = "If it can be, turn HDR on in the system's display settings."};
        if (auto refusal = facts["refusal"].as<std::string>(); !refusal.empty())
            return {.reason = std::move(refusal),
                    .remedy = "A recent Chrome or Edge can show HDR."};
        const bool readsBack = facts["readsBack"].as<bool>();
        return {.native = true,
                .reason = std::string(mode == Mode::pq
                                          ? "A page cannot send PQ, so its true 10-bit buffer is "
                                            "decoded to WebGPU's extended canvas."
                                          : "Half floats go to WebGPU's extended canvas.") +
                          (readsBack ? " They pass through the CPU." : "") +
                          " The page's white counts as 203 nits.",
                .route = readsBack ? "WebGPU, by read-back" : "WebGPU",
                .readsBack = readsBack};
    }

    void findCapabilities() {
        const auto facts = canvases_.call<val>("facts");
        capabilities_.platform = "web";
        capabilities_[Mode::sdr8] = {
            .native = true, .reason = "WebGL's own 8-bit canvas.", .route = "WebGL2"};
        capabilities_[Mode::sdr10] = {.reason = "A page has no 10-bit canvas."};
        for (const Mode mode : {Mode::scrgb, Mode::pq})
            capabilities_[mode] = hdrSupport(facts, mode);
        // The size is all that tells two screens apart, for their calibrations.
        capabilities_.display.connector = facts["screen"].as<std::string>();
        capabilities_.display.hdr = capabilities_[Mode::scrgb].native;
    }

    val canvases_ = val::module_property("canvases");
    DisplayCapabilities capabilities_;
    Mode mode_ = Mode::sdr8;
    std::optional<gl::Target> frame_;  // In the HDR modes.
    gl::ProgramVariants toCanvas_{gl::libraryShader, "web/to_canvas.frag"};
    gl::FullScreenTriangle triangle_;
};

}  // namespace

WindowKey keyOf(const NativeWindow& /*window*/) {
    return {};
}

std::unique_ptr<Presenter> openPresenter(const WindowHost& /*host*/,
                                         const ContextOptions& /*options*/) {
    const auto failure = val::module_property("canvases").call<std::string>("open");
    if (!failure.empty()) throw DisplayError(failure);
    return std::make_unique<WebPresenter>();
}

void closePresenter(std::unique_ptr<Presenter> presenter, bool /*hasDisconnected*/) noexcept {
    presenter.reset();
    val::module_property("canvases").call<void>("close");
}

}  // namespace hdrlab
