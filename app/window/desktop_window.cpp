#include "app/window/desktop_window.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include <GLFW/glfw3.h>
#include <backends/imgui_impl_glfw.h>
#include <fmt/core.h>
#include <imgui.h>
#include <glm/common.hpp>

#include "app/window/monitors.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

constexpr bool kGlfwHasWayland = 100 * GLFW_VERSION_MAJOR + GLFW_VERSION_MINOR >= 304;

[[noreturn]] void failToOpen(std::string_view cause) {
    throw DisplayError(fmt::format(
        "cannot open a window: {}.\nThis needs no display:\n  hdrlab render --out dusk.png",
        cause));
}

std::string lastGlfwError() {
    const char* description = nullptr;
    glfwGetError(&description);
    return description != nullptr ? description : "GLFW gave no reason";
}

void startGlfw() {
    if (kIsWindows) {
        if (glfwInit() == GLFW_FALSE) failToOpen(lastGlfwError());
        return;
    }
    if (!(kGlfwHasWayland && Swapchain::supportsWayland()) && !hasX11Display())
        failToOpen("this build leaves Wayland out, and there is no X11 display");
#ifdef GLFW_PLATFORM
    if (Swapchain::supportsWayland() && hasWaylandDisplay()) {
        glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_WAYLAND);
        if (glfwInit() == GLFW_TRUE) return;
        if (!hasX11Display()) failToOpen(lastGlfwError());
    }
    glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
#endif
    if (glfwInit() == GLFW_FALSE) failToOpen(lastGlfwError());
}

Window::Events& eventsOf(GLFWwindow* window) {
    auto& events = *static_cast<Window::Events*>(glfwGetWindowUserPointer(window));
    events.any = true;
    return events;
}

char letterOn(int key) {
    const char* name = key == GLFW_KEY_UNKNOWN ? nullptr : glfwGetKeyName(key, 0);
    const std::string letter = lowerCase(name != nullptr ? name : "");
    return letter.size() == 1 ? letter[0] : '\0';
}

void noteKey(GLFWwindow* window, int key, int /*scancode*/, int action, int mods) {
    Window::Events& events = eventsOf(window);
    if (action != GLFW_RELEASE && (mods & (GLFW_MOD_ALT | GLFW_MOD_SUPER)) == 0)
        events.keys.push_back({key, letterOn(key), (mods & GLFW_MOD_CONTROL) != 0,
                               (mods & GLFW_MOD_SHIFT) != 0, action == GLFW_REPEAT});
}

}  // namespace

bool hasDisplay() {
    return kIsWindows || hasX11Display() || hasWaylandDisplay();
}

std::unique_ptr<Window> Window::open(const Options& options) {
    return std::make_unique<DesktopWindow>(options);
}

DesktopWindow::DesktopWindow(const Options& options) {
    if (!hasDisplay())
        failToOpen("there is no display (neither DISPLAY nor WAYLAND_DISPLAY is set)");
    startGlfw();
    try {
        if (!options.monitor.empty()) firstMonitor_ = monitorNamed(options.monitor);
    } catch (const InputError&) {
        glfwTerminate();
        throw;
    }
    const bool isPlaced = canPlaceWindows() && (firstMonitor_ != nullptr || options.fitsScreen);

    // GLFW cannot ask for a float or tagged surface, so it makes none.
    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
    glfwWindowHint(GLFW_VISIBLE, options.visible && !isPlaced ? GLFW_TRUE : GLFW_FALSE);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, options.scalesWithDesktop ? GLFW_TRUE : GLFW_FALSE);
    glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "hdrlab");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "hdrlab");
#ifdef GLFW_WAYLAND_APP_ID
    glfwWindowHintString(GLFW_WAYLAND_APP_ID, "hdrlab");
#endif
    window_ = glfwCreateWindow(options.size.x, options.size.y, "hdrlab", nullptr, nullptr);
    if (window_ == nullptr) {
        const std::string cause = lastGlfwError();
        glfwTerminate();
        failToOpen(cause);
    }
    listen();
    if (!isPlaced) return;
    // On Windows the size follows the monitor's scale, so the move comes first.
    if (firstMonitor_ != nullptr) centreOn(firstMonitor_, window_);
    GLFWmonitor* monitor = firstMonitor_ != nullptr ? firstMonitor_ : monitorUnder(window_);
    if (options.fitsScreen && monitor != nullptr) fitTo(monitor, window_);
    if (options.visible) glfwShowWindow(window_);
}

void DesktopWindow::start(bool fullscreen, const std::string& connector) {
    if (firstMonitor_ == nullptr && fullscreen) return toggleFullscreen(connector);
    if (fullscreen || !canPlaceWindows()) fillScreen(firstMonitor_);
}

DesktopWindow::~DesktopWindow() {
    glfwTerminate();
}

// ImGui installs its own callbacks later, and passes each event on to these.
void DesktopWindow::listen() {
    glfwSetWindowUserPointer(window_, &events_);
    constexpr auto note = [](GLFWwindow* window, auto... /*details*/) { eventsOf(window); };
    glfwSetCursorPosCallback(window_, [](GLFWwindow* window, double /*x*/, double /*y*/) {
        eventsOf(window).movedPointer = true;
    });
    glfwSetCursorEnterCallback(window_, note);
    glfwSetMouseButtonCallback(window_, [](GLFWwindow* window, int button, int action, int) {
        eventsOf(window).clicks += button == GLFW_MOUSE_BUTTON_LEFT && action == GLFW_PRESS;
    });
    glfwSetScrollCallback(window_, note);
    glfwSetCharCallback(window_, [](GLFWwindow* window, unsigned character) {
        eventsOf(window).typedQuestionMark |= character == '?';
    });
    glfwSetWindowFocusCallback(window_, note);
    glfwSetWindowIconifyCallback(window_, note);
    glfwSetWindowRefreshCallback(window_, note);
    glfwSetFramebufferSizeCallback(window_, note);
    glfwSetWindowContentScaleCallback(window_, note);
    glfwSetKeyCallback(window_, noteKey);
    glfwSetDropCallback(window_, [](GLFWwindow* window, int count, const char** paths) {
        eventsOf(window).dropped.assign(paths, paths + count);
    });
}

void DesktopWindow::attachUi() {
    ImGui_ImplGlfw_InitForOther(window_, true);
}

void DesktopWindow::detachUi() {
    ImGui_ImplGlfw_Shutdown();
}

// ImGui works in the window's units: points on Wayland, and pixels elsewhere. Its own ratio divides
// the answers to two queries, so on X11 a resize between them makes it wrong.
float DesktopWindow::beginUiFrame() {
    ImGui_ImplGlfw_NewFrame();
#ifdef GLFW_PLATFORM
    if (glfwGetPlatform() == GLFW_PLATFORM_WAYLAND) return ImGui::GetIO().DisplayFramebufferScale.y;
#endif
    return 1;
}

void DesktopWindow::keepKeysFromUi(std::function<bool(int key)> isKept) {
    static GLFWkeyfun throughUi = nullptr;
    static std::function<bool(int key)> keeps;
    keeps = std::move(isKept);
    throughUi = glfwSetKeyCallback(
        window_, [](GLFWwindow* window, int key, int scancode, int action, int mods) {
            (action != GLFW_RELEASE && keeps(key) ? noteKey : throughUi)(window, key, scancode,
                                                                         action, mods);
        });
}

void DesktopWindow::waitForEvents(std::optional<double> timeoutSeconds) {
    if (events_.any || timeoutSeconds == 0.0) {
        glfwPollEvents();
    } else if (timeoutSeconds) {
        glfwWaitEventsTimeout(*timeoutSeconds);
    } else {
        glfwWaitEvents();
    }
}

void Window::wake() {
    glfwPostEmptyEvent();
}

glm::ivec2 DesktopWindow::sizePixels() const {
    glm::ivec2 size;
    glfwGetFramebufferSize(window_, &size.x, &size.y);
    return size;
}

glm::vec2 DesktopWindow::pointerPixels() const {
    glm::dvec2 pointer;
    glm::ivec2 size;
    glfwGetCursorPos(window_, &pointer.x, &pointer.y);
    glfwGetWindowSize(window_, &size.x, &size.y);
    return pointer * glm::dvec2(sizePixels()) / glm::dvec2(glm::max(size, 1));
}

float DesktopWindow::pixelsPerPoint() const {
    float scale = 1;
    glfwGetWindowContentScale(window_, &scale, nullptr);
    return glm::clamp(scale, 0.5f, 4.0f);
}

bool DesktopWindow::isMinimised() const {
    const glm::ivec2 size = sizePixels();
    return glfwGetWindowAttrib(window_, GLFW_ICONIFIED) == GLFW_TRUE || size.x < 1 || size.y < 1;
}

bool DesktopWindow::shouldClose() const {
    return glfwWindowShouldClose(window_) == GLFW_TRUE;
}

bool DesktopWindow::isFullscreen() const {
    return glfwGetWindowMonitor(window_) != nullptr ||
           (kIsWindows && glfwGetWindowAttrib(window_, GLFW_DECORATED) == GLFW_FALSE);
}

void DesktopWindow::toggleFullscreen(const std::string& connector) {
    isFullscreen() ? leaveFullscreen() : fillScreen(monitorUnder(window_, connector));
}

void DesktopWindow::leaveFullscreen() {
    if (kIsWindows) glfwSetWindowAttrib(window_, GLFW_DECORATED, GLFW_TRUE);
    glfwSetWindowMonitor(window_, nullptr, windowedPosition_.x, windowedPosition_.y,
                         windowedSize_.x, windowedSize_.y, 0);
    if (wasMaximised_) glfwMaximizeWindow(window_);
}

void DesktopWindow::fillScreen(GLFWmonitor* monitor) {
    const GLFWvidmode* video = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr;
    if (video == nullptr) return;
    if (!isFullscreen()) {
        // Windows keeps the taskbar above a maximised window, whatever its size.
        wasMaximised_ = kIsWindows && glfwGetWindowAttrib(window_, GLFW_MAXIMIZED) == GLFW_TRUE;
        if (wasMaximised_) glfwRestoreWindow(window_);
        glfwGetWindowPos(window_, &windowedPosition_.x, &windowedPosition_.y);
        glfwGetWindowSize(window_, &windowedSize_.x, &windowedSize_.y);
    }
    glm::ivec2 corner{};
    if (kIsWindows) {
        // GLFW's own full screen stays above all other windows there, even after Alt+Tab.
        glfwGetMonitorPos(std::exchange(monitor, nullptr), &corner.x, &corner.y);
        glfwSetWindowAttrib(window_, GLFW_DECORATED, GLFW_FALSE);
    }
    glfwSetWindowMonitor(window_, monitor, corner.x, corner.y, video->width, video->height,
                         video->refreshRate);
}

std::vector<std::string> DesktopWindow::monitors() {
    // On X11 each label takes round trips to the server.
    if (const std::span now = allMonitors(); !std::ranges::equal(now, monitors_)) {
        monitors_.assign(now.begin(), now.end());
        monitorLabels_ = monitorLabels();
    }
    return monitorLabels_;
}

void DesktopWindow::moveToMonitor(size_t index) {
    if (index >= allMonitors().size()) return;
    GLFWmonitor* monitor = allMonitors()[index];
    if (isFullscreen() || !canPlaceWindows()) return fillScreen(monitor);
    // A maximised window cannot be moved.
    glfwRestoreWindow(window_);
    centreOn(monitor, window_);
    fitTo(monitor, window_);
}

void DesktopWindow::setClipboard(const std::string& text) const {
    glfwSetClipboardString(window_, text.c_str());
}

void DesktopWindow::setTitle(const std::string& title) {
    if (title == title_) return;
    title_ = title;
    glfwSetWindowTitle(window_, title.c_str());
}

}  // namespace hdrlab
