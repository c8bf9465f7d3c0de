// A window and its events: GLFW's on a desktop, or the page in a browser. It has no GL of its own:
// a Swapchain brings that.
#pragma once

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include <glm/vec2.hpp>
#include <hdrlab/swapchain.hpp>

#include "ui/browser/open_as.hpp"
#include "ui/input.hpp"

namespace hdrlab {

class Window : public ui::Input {
public:
    struct Options {
        glm::ivec2 size{};
        bool scalesWithDesktop = false;  // Whether `size` is in points and not pixels.
        bool visible = true;
        bool fitsScreen = false;  // Whether `size` gives way to the monitor's work area.
        std::string monitor;      // Its number or name. If empty, the desktop picks one.
    };

    struct Key {
        int code = 0;     // GLFW's, which go by the US layout.
        char letter = 0;  // The one on the key, in lower case, if the layout has an ASCII one.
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
        std::vector<ui::FileToOpen> picked;
    };

    // Each kind of window defines these two. The first throws DisplayError if there is no display
    // to open it on, and InputError if there is no such monitor.
    static std::unique_ptr<Window> open(const Options& options);
    // Ends a wait, from any thread.
    static void wake();

    virtual Swapchain makeSwapchain(const ContextOptions& options) = 0;
    // Call it once there is a swap chain. `connector` names the monitor that the window is on, if
    // that is known.
    virtual void start(bool fullscreen, const std::string& connector) = 0;

    // Waits up to this long for an event; for ever if it is empty. A page never waits.
    virtual void waitForEvents(std::optional<double> timeoutSeconds) = 0;
    Events takeEvents() { return std::exchange(events_, {}); }
    // Call once ImGui listens too. It then never sees the presses of the keys that `isKept` picks.
    virtual void keepKeysFromUi(std::function<bool(int key)> isKept) = 0;

    virtual glm::ivec2 sizePixels() const = 0;
    virtual glm::vec2 pointerPixels() const = 0;
    virtual float pixelsPerPoint() const = 0;
    virtual bool isMinimised() const = 0;
    virtual bool isFullscreen() const = 0;
    virtual void toggleFullscreen(const std::string& connector) = 0;
    virtual void setClipboard(const std::string& text) const = 0;
    virtual void setTitle(const std::string& title) = 0;

    // Only a desktop has these.
    virtual bool shouldClose() const { return false; }
    // Their labels, which moveToMonitor() counts in.
    virtual std::vector<std::string> monitors() { return {}; }
    virtual void moveToMonitor(size_t /*index*/) {}

    // Only a page has these.
    virtual bool isTouched() const { return false; }
    // Its URL, without the query.
    virtual std::string address() const { return ""; }
    // Opens the system's own dialog, whose answer is a later event. False if there is none.
    virtual bool pickFiles(std::optional<ui::OpenAs> /*use*/) { return false; }

protected:
    Events events_;
};

}  // namespace hdrlab
