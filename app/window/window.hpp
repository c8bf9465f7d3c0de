// The GLFW window and its events. It has no GL of its own: a Swapchain brings that.
#pragma once

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include <glm/vec2.hpp>
#include <hdrlab/swapchain.hpp>

struct GLFWmonitor;

namespace hdrlab {

// Whether the environment names a display at all.
bool hasDisplay();

class Window {
public:
    struct Options {
        glm::ivec2 size{};
        bool scalesWithDesktop = false;  // Whether `size` is in points and not pixels.
        bool visible = true;
        bool fitsScreen = false;  // Whether `size` gives way to the monitor's work area.
        std::string monitor;      // Its number or name. If empty, the desktop picks one.
    };

    struct Key {
        int code = 0;  // GLFW's.
        bool withControl = false;
        bool withShift = false;
        bool isRepeat = false;
    };

    struct Events {
        bool any = false;
        std::vector<Key> keys;  // Without Alt or Super.
        int clicks = 0;         // Of the left button.
        bool movedPointer = false;
        bool typedQuestionMark = false;
        std::vector<std::string> dropped;
    };

    // Throws DisplayError if there is no display to open it on, and InputError if there is no such
    // monitor.
    explicit Window(const Options& options);
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;
    ~Window();

    // Waits up to this long for an event; for ever if it is empty.
    void waitForEvents(std::optional<double> timeoutSeconds);
    Events takeEvents() { return std::exchange(events_, {}); }
    // Ends a wait, from any thread.
    static void wake();

    // Call once ImGui listens too. It then never sees the presses of the keys that `isKept` picks.
    void keepKeysFromUi(std::function<bool(int key)> isKept);

    GLFWwindow* handle() const { return window_; }
    glm::ivec2 sizePixels() const;
    glm::vec2 pointerPixels() const;
    float pixelsPerPoint() const;
    bool isMinimised() const;
    bool shouldClose() const;
    bool isFullscreen() const;
    // `connector` names the monitor that the window is on, if that is known.
    void toggleFullscreen(const std::string& connector);
    // Call it once there is a swap chain. On Wayland, only a full screen can be on a chosen
    // monitor.
    void start(bool fullscreen, const std::string& connector);
    // Their labels, which moveToMonitor() counts in.
    const std::vector<std::string>& monitors();
    void moveToMonitor(size_t index);
    void setClipboard(const std::string& text) const;
    void setTitle(const std::string& title);

private:
    void listen();
    void fillScreen(GLFWmonitor* monitor);
    void leaveFullscreen();

    GLFWwindow* window_ = nullptr;
    GLFWmonitor* firstMonitor_ = nullptr;  // The one that the options name.
    std::vector<GLFWmonitor*> monitors_;
    std::vector<std::string> monitorLabels_;
    Events events_;
    std::string title_;
    glm::ivec2 windowedPosition_{};
    glm::ivec2 windowedSize_{};
    bool wasMaximised_ = false;
};

}  // namespace hdrlab
