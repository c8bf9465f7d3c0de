#include "tests/support/desktop.hpp"

#include <algorithm>

#include <fmt/core.h>

namespace hdrlab::test {
namespace {

std::string firstLine(const std::string& text) {
    return text.substr(0, text.find('\n'));
}

// Refining a still picture takes a software renderer seconds, so only tests that ask for it wait.
Words withQuality(const Words& arguments) {
    const bool isGiven = std::ranges::count(arguments, "--quality") != 0;
    return isGiven ? arguments : arguments + Words{"--quality", "draft"};
}

}  // namespace

XServer::XServer(int depth, glm::ivec2 size, const Words& flags)
    : server_(Words{"Xvfb", "-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0",
                    fmt::format("{}x{}x{}", size.x, size.y, depth)} +
              flags) {
    if (!waitUntil([&] { return server_.soFar().out.ends_with('\n'); })) {
        throw std::runtime_error("Xvfb did not start: " + server_.soFar().err);
    }
    display_ = "DISPLAY=:" + firstLine(server_.soFar().out);
    xdotool({"mousemove", std::to_string(size.x - 1), "0"});
}

void XServer::startWindowManager() {
    windowManager_.emplace(Words{"openbox"}, environment());
    if (!waitUntil([&] {
            return run({"xdotool", "get_num_desktops"}, environment()).status == 0;
        })) {
        throw std::runtime_error("openbox did not start");
    }
}

std::string XServer::xdotool(const Words& arguments) const {
    // Given their names, xdotool on Debian testing does not send these keys plain. Keycodes work.
    Words words = arguments;
    std::ranges::replace(words, std::string("F5"), "71");
    std::ranges::replace(words, std::string("F11"), "95");
    std::ranges::replace(words, std::string("F12"), "96");
    return runTool(Words{"xdotool"} + words, environment());
}

RunningWindow::RunningWindow(const Words& arguments, const Words& environment)
    : process_(hdrlabCommand(withQuality(arguments)),
               environment + Words{"HDRLAB_TRACE=" + folder_ / "trace"}) {
    waitForValue("/scene_ready", true);
}

const Json& RunningWindow::latest() {
    if (!trace_.is_open()) trace_.open(folder_ / "trace");
    trace_.clear();
    for (std::string line; std::getline(trace_, line);) {
        partialLine_ += line;
        if (trace_.eof()) break;
        latest_ = Json::parse(partialLine_);
        partialLine_.clear();
    }
    return latest_;
}

const Json& RunningWindow::waitFor(const std::string& what,
                                   const std::function<bool(const Json&)>& condition) {
    // The verdict is kept, because a second look might find a later frame.
    bool holds = false;
    waitUntil([&] {
        const bool hasEnded = !process_.isRunning();
        holds = !latest().is_null() && condition(latest_);
        return holds || hasEnded;
    });
    if (!holds) {
        throw std::runtime_error(fmt::format("never saw {}\nlast frame: {}\nmessages: {}", what,
                                             latest_.dump(), process_.soFar().err));
    }
    return latest_;
}

const Json& RunningWindow::waitForValue(const std::string& pointer, const Json& value) {
    return waitFor(pointer + " = " + value.dump(), [&](const Json& frame) {
        return frame.at(Json::json_pointer(pointer)) == value;
    });
}

Json RunningWindow::firstFrameWhere(const std::function<bool(const Json&)>& condition) const {
    std::ifstream trace(folder_ / "trace");
    for (std::string line; std::getline(trace, line) && !trace.eof();) {
        if (Json frame = Json::parse(line); condition(frame)) return frame;
    }
    return {};
}

const Json& RunningWindow::settle() {
    return waitForValue("/idle", true);
}

bool RunningWindow::comesToRest() {
    return waitUntil([&] {
        const int frames = settle()["frame"];
        return !waitUntil([&] { return latest()["frame"] != frames; }, 0.6);
    });
}

XWindow::XWindow(const XServer& server, const Words& arguments, const Words& environment)
    : RunningWindow(arguments, server.environment() + environment),
      server_(server),
      id_(firstLine(server.xdotool({"search", "--sync", "--onlyvisible", "--class", "hdrlab"}))) {
    server.xdotool({"windowfocus", "--sync", id_});
}

void XWindow::act(const Words& arguments) {
    // X keeps events in order, so a window that has seen the F9 after them has seen them all.
    const int fences = latest()["fences"];
    server_.xdotool(arguments);
    server_.xdotool({"key", "75"});
    const int first =
        waitFor("a reaction", [&](const Json& f) { return f["fences"] > fences; })["frame"];
    // ImGui takes three frames to show all that an event did.
    waitFor("its frames",
            [&](const Json& f) { return f["idle"] == true || f["frame"] >= first + 2; });
}

void XWindow::tap(const std::string& key) {
    act({"key", key});
    settle();
}

void XWindow::moveTo(glm::vec2 point) {
    const glm::ivec2 pixel(point);
    // By way of a neighbour, so that there is a move even if the pointer is there already.
    act({"mousemove", "--window", id_, std::to_string(pixel.x + 1), std::to_string(pixel.y),
         "mousemove", "--window", id_, std::to_string(pixel.x), std::to_string(pixel.y)});
}

void XWindow::click(glm::vec2 point, int button) {
    moveTo(point);
    act({"click", std::to_string(button)});
}

void XWindow::drag(glm::vec2 from, glm::vec2 to) {
    moveTo(from);
    act({"mousedown", "1"});
    moveTo(to);
    act({"mouseup", "1"});
}

void XWindow::use(const std::string& control, float across) {
    for (int turn = 0; turn < 30 && !settle()["controls"].contains(control); ++turn) {
        click({6, 330}, turn < 12 ? 5 : 4);
    }
    click(pointOn(control, across));
}

glm::vec2 XWindow::pointOn(const std::string& control, float across) {
    const std::array<float, 4> box = waitFor(control, [&](const Json& frame) {
        return frame["controls"].contains(control);
    })["controls"][control];
    return {box[0] + (box[2] - box[0]) * across, (box[1] + box[3]) / 2};
}

}  // namespace hdrlab::test
