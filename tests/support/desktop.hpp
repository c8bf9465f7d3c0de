// Driving the real window: a private X server, and the program seen through its trace.
#pragma once

#include <fstream>
#include <optional>

#include <nlohmann/json.hpp>

#include "tests/support/process.hpp"

namespace hdrlab::test {

using Json = nlohmann::json;

class XServer {
public:
    explicit XServer(int depth, glm::ivec2 size = {1280, 720}, const Words& flags = {});

    void startWindowManager();
    Words environment() const { return {display_}; }
    std::string xdotool(const Words& arguments) const;
    // The screen's own codes.
    Grid<glm::ivec3> grab() const;

private:
    Process server_;
    std::string display_;
    std::optional<Process> windowManager_;
};

class RunningWindow {
public:
    // Returns once it has drawn a frame.
    RunningWindow(const Words& arguments, const Words& environment);

    // The newest frame's trace.
    const Json& latest();
    // Waits for the newest frame to satisfy `condition`. Throws, naming `what`, if it never does.
    const Json& waitFor(const std::string& what, const std::function<bool(const Json&)>& condition);
    // The same for one value, named by a JSON pointer such as "/settings/mode".
    const Json& waitForValue(const std::string& pointer, const Json& value);
    // Among all the frames so far. Null if there is none.
    Json firstFrameWhere(const std::function<bool(const Json&)>& condition) const;
    // Waits until no more frames come.
    const Json& settle();
    // Whether it then draws nothing for a while. A late event from the X server only delays that.
    bool comesToRest();

    Process& process() { return process_; }

private:
    TempFolder folder_;
    Process process_;
    std::ifstream trace_;
    std::string partialLine_;
    Json latest_;
};

// A window on an X server, with the keyboard's focus.
class XWindow : public RunningWindow {
public:
    XWindow(const XServer& server, const Words& arguments, const Words& environment = {});

    const std::string& id() const { return id_; }
    // Scrolls the panel until a control, or a section's title, is in view, and clicks it.
    void use(const std::string& control, float across = 0.5f);
    void press(const std::string& key) const { server_.xdotool({"key", key}); }
    void drop(const std::string& path) const;
    // Each of these waits for the window to have seen it.
    void act(const Words& arguments);  // Of xdotool.
    void tap(const std::string& key);
    void moveTo(glm::vec2 point);
    void click(glm::vec2 point, int button = 1);
    void drag(glm::vec2 from, glm::vec2 to);
    // A point `across` (0 to 1) the control of a setting.
    glm::vec2 pointOn(const std::string& control, float across = 0.5f);

private:
    const XServer& server_;
    std::string id_;
};

}  // namespace hdrlab::test

#define SKIP_WITHOUT_X()  \
    SKIP_WITHOUT("Xvfb"); \
    SKIP_WITHOUT("xdotool")
