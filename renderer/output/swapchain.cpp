#include <hdrlab/swapchain.hpp>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include <GLFW/glfw3.h>

#include "renderer/output/color/color_space.hpp"
#include "renderer/output/mode_fallback.hpp"
#include "renderer/output/present/platform.hpp"

namespace hdrlab {
namespace {

// GLFW cannot be asked this, but its calls fail when it is not. That is no error of the user's.
bool isGlfwRunning() {
    const GLFWerrorfun callback = glfwSetErrorCallback(nullptr);
    const bool isRunning = glfwGetTimerFrequency() != 0;
    glfwSetErrorCallback(callback);
    return isRunning;
}

float nitsOr(std::optional<float> nits, float fallback) {
    return nits && !std::isnan(*nits) ? std::clamp(*nits, 1.0f, kMaxPeakNits) : fallback;
}

}  // namespace

class Swapchain::State {
public:
    State(std::unique_ptr<Presenter> opened, GLFWwindow* window, Size headlessSize)
        : presenter(std::move(opened)), window_(window), headlessSize_(headlessSize) {}
    State(const State&) = delete;
    State& operator=(const State&) = delete;
    ~State() {
        // After glfwTerminate() the connection is closed, and any use of it would crash.
        closePresenter(std::move(presenter), window_ != nullptr && !isGlfwRunning());
    }

    Size size() const {
        Size size = headlessSize_;
        if (window_ != nullptr) glfwGetFramebufferSize(window_, &size.width, &size.height);
        return size;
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

    std::unique_ptr<Presenter> presenter;
    FrameMetadata metadata;
    bool isAuto = true;
    std::optional<DisplayCapabilities> followed;
    bool polled = false;

private:
    GLFWwindow* window_;
    Size headlessSize_;
};

Swapchain::Swapchain(GLFWwindow* window, const ContextOptions& options) {
    if (window == nullptr) throw std::invalid_argument("the window is null");
    if (glfwGetWindowAttrib(window, GLFW_CLIENT_API) != GLFW_NO_API) {
        throw std::invalid_argument(
            "the window has a context already: make it with the hint GLFW_CLIENT_API, GLFW_NO_API");
    }
    state_ = std::make_unique<State>(openPresenter(window, options), window, Size{});
    state_->followDisplay();
}

Swapchain Swapchain::headless(Size size, const ContextOptions& options) {
    return Swapchain(std::make_unique<State>(openHeadlessPresenter(options), nullptr, size));
}

Swapchain::Swapchain(std::unique_ptr<State> state) : state_(std::move(state)) {}
Swapchain::Swapchain(Swapchain&&) noexcept = default;
Swapchain& Swapchain::operator=(Swapchain&&) noexcept = default;
Swapchain::~Swapchain() = default;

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
    if (mode && std::ranges::count(kModes, *mode) == 0)
        throw std::invalid_argument("there is no such mode");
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
    state_->metadata = metadata;
}

bool Swapchain::poll() {
    state_->polled = true;
    return state_->presenter->poll();
}

Backbuffer Swapchain::beginFrame() {
    return beginFrame(state_->size());
}

Backbuffer Swapchain::beginFrame(Size size) {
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
