#include "app/window/monitors.hpp"

#include <algorithm>

#include <GLFW/glfw3.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <glm/common.hpp>
#include <glm/vec2.hpp>

#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

// In the desktop's coordinates.
struct DesktopArea {
    glm::ivec2 corner{};
    glm::ivec2 size{};
};

DesktopArea workAreaOf(GLFWmonitor* monitor) {
    DesktopArea area;
    glfwGetMonitorWorkarea(monitor, &area.corner.x, &area.corner.y, &area.size.x, &area.size.y);
    return area;
}

DesktopArea contentAreaOf(GLFWwindow* window) {
    DesktopArea area;
    if (canPlaceWindows()) glfwGetWindowPos(window, &area.corner.x, &area.corner.y);
    glfwGetWindowSize(window, &area.size.x, &area.size.y);
    return area;
}

}  // namespace

std::span<GLFWmonitor*> allMonitors() {
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    return {monitors, static_cast<size_t>(count)};
}

std::vector<std::string> monitorLabels() {
    std::vector<std::string> labels;
    for (GLFWmonitor* monitor : allMonitors()) {
        labels.push_back(fmt::format("{}: {}", labels.size() + 1, glfwGetMonitorName(monitor)));
        if (const GLFWvidmode* video = glfwGetVideoMode(monitor))
            labels.back() += fmt::format(", {}x{}", video->width, video->height);
    }
    return labels;
}

GLFWmonitor* monitorNamed(const std::string& numberOrName) {
    std::vector<GLFWmonitor*> found;
    int number = 0;
    for (GLFWmonitor* monitor : allMonitors()) {
        if (numberOrName == std::to_string(++number)) return monitor;
        if (lowerCase(numberOrName) == lowerCase(glfwGetMonitorName(monitor)))
            found.push_back(monitor);
    }
    if (found.size() == 1) return found.front();
    throw InputError(
        fmt::format("--monitor: {} \"{}\"; give a number from this list: {}",
                    found.empty() ? "there is no monitor" : "several monitors are called",
                    numberOrName, fmt::join(monitorLabels(), "; ")));
}

GLFWmonitor* monitorUnder(GLFWwindow* window, const std::string& connector) {
    const auto [position, size] = contentAreaOf(window);
    GLFWmonitor* best = glfwGetPrimaryMonitor();
    int bestArea = 0;
    for (GLFWmonitor* monitor : allMonitors()) {
        if (!connector.empty() && glfwGetMonitorName(monitor) == connector) return monitor;
        const auto [corner, extent] = workAreaOf(monitor);
        const glm::ivec2 overlap =
            glm::max(glm::min(position + size, corner + extent) - glm::max(position, corner), 0);
        if (overlap.x * overlap.y > bestArea) {
            bestArea = overlap.x * overlap.y;
            best = monitor;
        }
    }
    return best;
}

bool canPlaceWindows() {
#ifdef GLFW_PLATFORM
    return glfwGetPlatform() != GLFW_PLATFORM_WAYLAND;
#else
    return true;
#endif
}

void centreOn(GLFWmonitor* monitor, GLFWwindow* window) {
    const DesktopArea work = workAreaOf(monitor);
    const glm::ivec2 corner = work.corner + glm::max(work.size - contentAreaOf(window).size, 0) / 2;
    glfwSetWindowPos(window, corner.x, corner.y);
}

void fitTo(GLFWmonitor* monitor, GLFWwindow* window) {
    glm::ivec2 before{};
    glm::ivec2 after{};
    glfwGetWindowFrameSize(window, &before.x, &before.y, &after.x, &after.y);
    const DesktopArea work = workAreaOf(monitor);
    const glm::ivec2 room = work.size - before - after;
    if (room.x < 1 || room.y < 1) return;

    const DesktopArea now = contentAreaOf(window);
    const glm::ivec2 size = glm::min(now.size, room);
    const glm::ivec2 first = work.corner + before;
    const glm::ivec2 corner = glm::clamp(now.corner, first, first + room - size);
    // An X11 window manager finds a place for a window that fits, unless it is given one.
    if (size == now.size && !kIsWindows) return;
    glfwSetWindowSize(window, size.x, size.y);
    glfwSetWindowPos(window, corner.x, corner.y);
}

}  // namespace hdrlab
