// The way in from GLFW, and the only file of the library that needs it.
#include <stdexcept>

#include "renderer/output/present/window_host.hpp"

#include <GLFW/glfw3.h>

#ifdef _WIN32
#define GLFW_EXPOSE_NATIVE_WIN32
#else
#define GLFW_EXPOSE_NATIVE_X11
#endif
// Before 3.4, each build of GLFW has one window system, and distributions ship the one for X11.
#if defined(HDRLAB_HAS_WAYLAND) && defined(GLFW_PLATFORM_WAYLAND)
#define GLFW_EXPOSE_NATIVE_WAYLAND
#endif
#include <GLFW/glfw3native.h>

// A program's own copy of GLFW may have only one of the two systems, and then lacks the other's
// functions. They are called only on the system that GLFW says it is on.
#ifdef GLFW_EXPOSE_NATIVE_WAYLAND
#pragma weak glfwGetWaylandDisplay
#pragma weak glfwGetWaylandWindow
#pragma weak glfwGetX11Display
#pragma weak glfwGetX11Window
#endif

namespace hdrlab {
namespace {

NativeWindow handlesOf(GLFWwindow* window) {
#ifdef _WIN32
    return {.hwnd = glfwGetWin32Window(window)};
#else
#ifdef GLFW_EXPOSE_NATIVE_WAYLAND
    if (glfwGetPlatform() == GLFW_PLATFORM_WAYLAND)
        return {glfwGetWaylandDisplay(), glfwGetWaylandWindow(window)};
#endif
#ifdef GLFW_PLATFORM_X11
    if (glfwGetPlatform() != GLFW_PLATFORM_X11) {
        throw DisplayError(
            "this build of hdrlab cannot use GLFW's platform; ask for X11 with glfwInitHint");
    }
#endif
    return {.x11Display = glfwGetX11Display(), .x11Window = glfwGetX11Window(window)};
#endif
}

// GLFW cannot be asked this, but its calls fail when it has. That is no error of the user's.
bool hasGlfwTerminated() {
    const GLFWerrorfun callback = glfwSetErrorCallback(nullptr);
    const bool hasTerminated = glfwGetTimerFrequency() == 0;
    glfwSetErrorCallback(callback);
    return hasTerminated;
}

WindowHost hostOf(GLFWwindow* window) {
    if (window == nullptr) throw std::invalid_argument("the window is null");
    if (glfwGetWindowAttrib(window, GLFW_CLIENT_API) != GLFW_NO_API) {
        throw std::invalid_argument(
            "the window has a context already: make it with the hint GLFW_CLIENT_API, GLFW_NO_API");
    }
    const auto sizeFrom = [window](auto query) {
        return [=] {
            Size size;
            query(window, &size.width, &size.height);
            return size;
        };
    };
    WindowHost host{.window = handlesOf(window),
                    .sizeInPixels = sizeFrom(glfwGetFramebufferSize),
                    .sizeInUnits = sizeFrom(glfwGetWindowSize),
                    .hasDisconnected = hasGlfwTerminated};
    host.window.wake = glfwPostEmptyEvent;
#ifdef GLFW_EXPOSE_NATIVE_WAYLAND
    host.libraryLacksWayland = glfwPlatformSupported(GLFW_PLATFORM_WAYLAND) == GLFW_FALSE;
#else
    host.libraryLacksWayland = true;
#endif
    return host;
}

}  // namespace

Swapchain::Swapchain(GLFWwindow* window, const ContextOptions& options)
    : Swapchain(open(hostOf(window), options)) {}

}  // namespace hdrlab
