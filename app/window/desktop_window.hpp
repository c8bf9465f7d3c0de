// The GLFW window.
#pragma once

#include "app/window/window.hpp"

struct GLFWmonitor;

namespace hdrlab {

// Whether the environment names a display at all.
bool hasDisplay();

class DesktopWindow final : public Window {
public:
    explicit DesktopWindow(const Options& options);
    ~DesktopWindow() override;

    GLFWwindow* handle() const { return window_; }

    Swapchain makeSwapchain(const ContextOptions& options) override {
        return Swapchain(window_, options);
    }
    // On Wayland, only a full screen can be on a chosen monitor.
    void start(bool fullscreen, const std::string& connector) override;
    void waitForEvents(std::optional<double> timeoutSeconds) override;
    void keepKeysFromUi(std::function<bool(int key)> isKept) override;

    void attachUi() override;
    void detachUi() override;
    float beginUiFrame() override;

    glm::ivec2 sizePixels() const override;
    glm::vec2 pointerPixels() const override;
    float pixelsPerPoint() const override;
    bool isMinimised() const override;
    bool isFullscreen() const override;
    void toggleFullscreen(const std::string& connector) override;
    void setClipboard(const std::string& text) const override;
    void setTitle(const std::string& title) override;

    bool shouldClose() const override;
    std::vector<std::string> monitors() override;
    void moveToMonitor(size_t index) override;

private:
    void listen();
    void fillScreen(GLFWmonitor* monitor);
    void leaveFullscreen();

    GLFWwindow* window_ = nullptr;
    GLFWmonitor* firstMonitor_ = nullptr;  // The one that the options name.
    std::vector<GLFWmonitor*> monitors_;
    std::vector<std::string> monitorLabels_;
    std::string title_;
    glm::ivec2 windowedPosition_{};
    glm::ivec2 windowedSize_{};
    bool wasMaximised_ = false;
};

}  // namespace hdrlab
