#include "app/window/window.hpp"

#include <span>
#include <utility>

#include <GLFW/glfw3.h>
#include <fmt/core.h>
#include <glm/common.hpp>

#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"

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

// The monitor on this connector, or else the one that holds most of the window. Wayland does not
// tell a window its position.
GLFWmonitor* monitorFor(const std::string& connector, glm::ivec2 position, glm::ivec2 size) {
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    GLFWmonitor* best = glfwGetPrimaryMonitor();
    int bestArea = 0;
    for (GLFWmonitor* monitor : std::span(monitors, static_cast<size_t>(count))) {
        if (glfwGetMonitorName(monitor) == connector) return monitor;
        glm::ivec2 corner;
        glm::ivec2 extent;
        glfwGetMonitorWorkarea(monitor, &corner.x, &corner.y, &extent.x, &extent.y);
        const glm::ivec2 overlap =
            glm::max(glm::min(position + size, corner + extent) - glm::max(position, corner), 0);
        if (overlap.x * overlap.y > bestArea) {
            bestArea = overlap.x * overlap.y;
            best = monitor;
        }
    }
    return best;
}

Window::Events& eventsOf(GLFWwindow* window) {
    auto& events = *static_cast<Window::Events*>(glfwGetWindowUserPointer(window));
    events.any = true;
    return events;
}

void noteKey(GLFWwindow* window, int key, int /*scancode*/, int action, int mods) {
    Window::Events& events = eventsOf(window);
    if (action != GLFW_RELEASE && (mods & (GLFW_MOD_ALT | GLFW_MOD_SUPER)) == 0)
        events.keys.push_back({key, (mods & GLFW_MOD_CONTROL) != 0, (mods & GLFW_MOD_SHIFT) != 0,
                               action == GLFW_REPEAT});
}

}  // namespace

bool hasDisplay() {
    return kIsWindows || hasX11Display() || hasWaylandDisplay();
}

Window::Window(const Options& options) {
    if (!hasDisplay())
        failToOpen("there is no display (neither DISPLAY nor WAYLAND_DISPLAY is set)");
    startGlfw();

    // GLFW cannot ask for a float or tagged surface, so it makes none.
    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
    glfwWindowHint(GLFW_VISIBLE, options.visible ? GLFW_TRUE : GLFW_FALSE);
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
}

Window::~Window() {
    glfwTerminate();
}

// ImGui installs its own callbacks later, and passes each event on to these.
void Window::listen() {
    glfwSetWindowUserPointer(window_, &events_);
    constexpr auto note = [](GLFWwindow* window, auto... /*details*/) { eventsOf(window); };
    glfwSetCursorPosCallback(window_, note);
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

void Window::keepPageKeysFromUi() {
    static GLFWkeyfun throughUi = nullptr;
    throughUi = glfwSetKeyCallback(
        window_, [](GLFWwindow* window, int key, int scancode, int action, int mods) {
            const bool pages = key == GLFW_KEY_PAGE_UP || key == GLFW_KEY_PAGE_DOWN;
            (pages ? noteKey : throughUi)(window, key, scancode, action, mods);
        });
}

void Window::waitForEvents(std::optional<double> timeoutSeconds) {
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

glm::ivec2 Window::sizePixels() const {
    glm::ivec2 size;
    glfwGetFramebufferSize(window_, &size.x, &size.y);
    return size;
}

glm::vec2 Window::pointerPixels() const {
    glm::dvec2 pointer;
    glm::ivec2 size;
    glfwGetCursorPos(window_, &pointer.x, &pointer.y);
    glfwGetWindowSize(window_, &size.x, &size.y);
    return pointer * glm::dvec2(sizePixels()) / glm::dvec2(glm::max(size, 1));
}

float Window::pixelsPerPoint() const {
    float scale = 1;
    glfwGetWindowContentScale(window_, &scale, nullptr);
    return glm::clamp(scale, 0.5f, 4.0f);
}

bool Window::isMinimised() const {
    const glm::ivec2 size = sizePixels();
    return glfwGetWindowAttrib(window_, GLFW_ICONIFIED) == GLFW_TRUE || size.x < 1 || size.y < 1;
}

bool Window::shouldClose() const {
    return glfwWindowShouldClose(window_) == GLFW_TRUE;
}

bool Window::isFullscreen() const {
    return glfwGetWindowMonitor(window_) != nullptr ||
           (kIsWindows && glfwGetWindowAttrib(window_, GLFW_DECORATED) == GLFW_FALSE);
}

void Window::toggleFullscreen(const std::string& connector) {
    glm::ivec2& position = windowedPosition_;
    glm::ivec2& size = windowedSize_;
    if (isFullscreen()) {
        if (kIsWindows) glfwSetWindowAttrib(window_, GLFW_DECORATED, GLFW_TRUE);
        glfwSetWindowMonitor(window_, nullptr, position.x, position.y, size.x, size.y, 0);
        if (wasMaximised_) glfwMaximizeWindow(window_);
        return;
    }
    // Windows keeps the taskbar above a maximised window, whatever its size.
    wasMaximised_ = kIsWindows && glfwGetWindowAttrib(window_, GLFW_MAXIMIZED) == GLFW_TRUE;
    if (wasMaximised_) glfwRestoreWindow(window_);
    glfwGetWindowPos(window_, &position.x, &position.y);
    glfwGetWindowSize(window_, &size.x, &size.y);
    GLFWmonitor* monitor = monitorFor(connector, position, size);
    const GLFWvidmode* video = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr;
    if (video == nullptr) return;
    glm::ivec2 corner{};
    if (kIsWindows) {
        // GLFW's own full screen stays above all other windows there, even after Alt+Tab.
        glfwGetMonitorPos(std::exchange(monitor, nullptr), &corner.x, &corner.y);
        glfwSetWindowAttrib(window_, GLFW_DECORATED, GLFW_FALSE);
    }
    glfwSetWindowMonitor(window_, monitor, corner.x, corner.y, video->width, video->height,
                         video->refreshRate);
}

void Window::setClipboard(const std::string& text) const {
    glfwSetClipboardString(window_, text.c_str());
}

void Window::setTitle(const std::string& title) {
    if (title == title_) return;
    title_ = title;
    glfwSetWindowTitle(window_, title.c_str());
}

}  // namespace hdrlab
