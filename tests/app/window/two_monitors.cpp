// Xvfb has one monitor. Preloaded into the program, this has GLFW report a 1600x900 screen as two,
// side by side, with a task bar under each and a frame around every window.
#include <dlfcn.h>

#include <array>

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>

struct GLFWmonitor {
    const char* name;
    int left;
    GLFWvidmode video;
};

namespace {

constexpr int kTaskBar = 40;
GLFWmonitor first{"DP-1", 0, {.width = 1000, .height = 600}};
GLFWmonitor second{"HDMI-1", 1000, {.width = 600, .height = 900}};
std::array monitors{&first, &second};
GLFWmonitor* filled = nullptr;

}  // namespace

GLFWmonitor** glfwGetMonitors(int* count) {
    *count = monitors.size();
    return monitors.data();
}

GLFWmonitor* glfwGetPrimaryMonitor() {
    return &first;
}

const char* glfwGetMonitorName(GLFWmonitor* monitor) {
    return monitor->name;
}

const GLFWvidmode* glfwGetVideoMode(GLFWmonitor* monitor) {
    return &monitor->video;
}

void glfwGetMonitorPos(GLFWmonitor* monitor, int* xpos, int* ypos) {
    *xpos = monitor->left;
    *ypos = 0;
}

void glfwGetMonitorWorkarea(GLFWmonitor* monitor, int* xpos, int* ypos, int* width, int* height) {
    glfwGetMonitorPos(monitor, xpos, ypos);
    *width = monitor->video.width;
    *height = monitor->video.height - kTaskBar;
}

void glfwGetWindowFrameSize(GLFWwindow* /*window*/, int* left, int* top, int* right, int* bottom) {
    *left = *right = *bottom = 2;
    *top = 30;
}

GLFWmonitor* glfwGetWindowMonitor(GLFWwindow* /*window*/) {
    return filled;
}

void glfwSetWindowMonitor(GLFWwindow* window, GLFWmonitor* monitor, int xpos, int ypos, int width,
                          int height, int refreshRate) {
    filled = monitor;
    if (monitor != nullptr) glfwGetMonitorPos(monitor, &xpos, &ypos);
    reinterpret_cast<decltype(&glfwSetWindowMonitor)>(dlsym(RTLD_NEXT, "glfwSetWindowMonitor"))(
        window, nullptr, xpos, ypos, width, height, refreshRate);
}
