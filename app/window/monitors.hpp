// The desktop's monitors as GLFW has them, and placing a window on one. GLFW must be running.
#pragma once

#include <span>
#include <string>
#include <vector>

struct GLFWmonitor;
struct GLFWwindow;

namespace hdrlab {

// The primary one first.
std::span<GLFWmonitor*> allMonitors();
// For people, in the same order: "2: DP-1, 3840x2160".
std::vector<std::string> monitorLabels();

// By its number or its name. Throws InputError with the list.
GLFWmonitor* monitorNamed(const std::string& numberOrName);
// The monitor on this connector, or else the one that holds most of the window. It may be null.
GLFWmonitor* monitorUnder(GLFWwindow* window, const std::string& connector = {});

// Wayland lets a window neither know nor choose its position. The next two need it to.
bool canPlaceWindows();
void centreOn(GLFWmonitor* monitor, GLFWwindow* window);
// Shrinks and moves the window until it and its frame are within the monitor's work area.
void fitTo(GLFWmonitor* monitor, GLFWwindow* window);

}  // namespace hdrlab
