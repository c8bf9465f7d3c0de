#include <hdrlab/swapchain.hpp>

#include <algorithm>
#include <cmath>
#include <set>
#include <stdexcept>
#include <utility>

#include "renderer/output/color/color_space.hpp"
#include "renderer/output/color/known_enum.hpp"
#include "renderer/output/gl/target.hpp"
#include "renderer/output/mode_fallback.hpp"
#include "renderer/output/present/headless/headless_presenter.hpp"
#include "renderer/output/present/platform.hpp"
#include "renderer/output/window_claim.hpp"

namespace hdrlab {
namespace {

void requireOneSystem(const NativeWindow& window) {
    const bool hasWayland = window.waylandSurface != nullptr;
    const bool hasX11 = window.x11Window != 0;
    if (hasWayland + hasX11 + (window.hwnd != nullptr) != 1 ||
        (hasWayland && window.waylandDisplay == nullptr) ||
        (hasX11 && window.x11Display == nullptr)) {
        throw std::invalid_argument(
            "the window needs the handles of exactly one system: a Wayland display and surface, an "
            "X11 display and window, or an HWND");
    }
}

float nitsOr(std::optional<float> nits, float fallback) {
    return nits && !std::isnan(*nits) ? std::clamp(*nits, 1.0f, kMaxPeakNits) : fallback;
}

}  // namespace

class Swapchain::State {
public:
    State(WindowHost opened, const ContextOptions& options)
        : host(std::move(opened)),
          claim(std::in_place, host.window),
          presenter(openPresenter(host, options)) {}
    State(Size headlessSize, const ContextOptions& options)
        : host{.sizeInPixels = [=] { return headlessSize; }},
          presenter(makeHeadlessPresenter(headlessContext(options))) {}
    State(const State&) = delete;
    State& operator=(const State&) = delete;
    ~State() {
        // After glfwTerminate() the connection is closed, and any use of it would crash.
        closePresenter(std::move(presenter), host.hasDisconnected && host.hasDisconnected());
    }

    // Takes the best mode that works. One that failed is not tried again until the display changes.
    void followDisplay() {
        if (followed == presenter->capabilities()) return;
        std::set<Mode> refused;
        setFirstWorkingMode({.capabilities = presenter->capabilities(),
                             .refused = refused,
                             .choose = bestMode,
                             .setMode = [&](Mode mode) { presenter->setMode(mode); }});
        followed = presenter->capabilities();
    }

    WindowHost host;
    std::optional<WindowClaim> claim;
    std::unique_ptr<Presenter> presenter;
    int maxSide = gl::maxSide();
    FrameMetadata metadata;
    bool isAuto = true;
    std::optional<DisplayCapabilities> followed;
    bool polled = false;
};

Swapchain Swapchain::open(WindowHost host, const ContextOptions& options) {
    if (!kIsWebGl) requireOneSystem(host.window);
    // GL's own limit is not known yet. Beyond this one, X11 would end the program.
    gl::requireFits(host.size(), INT16_MAX);
    Swapchain swapchain(std::make_unique<State>(std::move(host), options));
    swapchain.state_->followDisplay();
    return swapchain;
}

Swapchain::Swapchain(const NativeWindow& window, Size size, const ContextOptions& options)
    : Swapchain(open({window, size}, options)) {}

Swapchain Swapchain::headless(Size size, const ContextOptions& options) {
    return Swapchain(std::make_unique<State>(size, options));
}

Swapchain::Swapchain(std::unique_ptr<State> state) : state_(std::move(state)) {}
Swapchain::Swapchain(Swapchain&&) noexcept = default;
Swapchain& Swapchain::operator=(Swapchain&&) noexcept = default;
Swapchain::~Swapchain() = default;

void* Swapchain::glProcAddress(const char* name) {
    return reinterpret_cast<void*>(glFunction(name));
}

SharedContext Swapchain::sharedContext() {
    SharedContext shared(state_->presenter->context());
    state_->presenter->makeCurrent();
    return shared;
}

const DisplayCapabilities& Swapchain::capabilities() const {
    return state_->presenter->capabilities();
}

Mode Swapchain::mode() const {
    return state_->presenter->mode();
}

std::string Swapchain::tag() const {
    return state_->presenter->tag();
}

void Swapchain::setMode(std::optional<Mode> mode) {
    if (mode) requireKnown("mode", *mode, kModes.back());
    state_->presenter->makeCurrent();
    if (mode) {
        state_->presenter->setMode(*mode);
        state_->followed.reset();
    } else {
        state_->followDisplay();
    }
    state_->isAuto = !mode;
}

void Swapchain::setMetadata(const FrameMetadata& metadata) {
    requireKnown("SDR transfer function", metadata.sdrTransfer, SdrTransfer::gamma22);
    requireKnown("gamut", metadata.gamut, Gamut::rec2020);
    state_->metadata = metadata;
}

bool Swapchain::poll() {
    state_->polled = true;
    return state_->presenter->poll();
}

Backbuffer Swapchain::beginFrame() {
    return beginFrame(state_->host.size());
}

Backbuffer Swapchain::beginFrame(Size size) {
    gl::requireFits(size, state_->maxSide);
    state_->host.givenSize = size;
    Presenter& presenter = *state_->presenter;
    presenter.makeCurrent();
    // After poll(), the caller may have planned the frame from the capabilities.
    if (!state_->polled) presenter.poll();
    if (state_->isAuto) state_->followDisplay();

    const DisplayInfo& display = presenter.capabilities().display;
    FrameMetadata metadata = state_->metadata;
    metadata.peakNits = nitsOr(metadata.peakNits, display.peakNits.value);
    // A minimised window may have no pixels.
    Backbuffer backbuffer =
        presenter.beginFrame({std::max(size.width, 1), std::max(size.height, 1)}, metadata);
    backbuffer.paperWhiteNits = display.referenceWhiteNits.value;
    backbuffer.peakNits =
        infoOf(backbuffer.mode).hdr ? *metadata.peakNits : backbuffer.paperWhiteNits;
    return backbuffer;
}

void Swapchain::present(bool vsync) {
    state_->polled = false;
    state_->presenter->makeCurrent();
    state_->presenter->present(vsync);
}

}  // namespace hdrlab
