#include "tests/support/browser.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <fmt/core.h>
#include <glm/common.hpp>

namespace hdrlab::test {
namespace {

constexpr int kGestureSteps = 8;

}  // namespace

Browser::Browser(const Words& flags, const Words& environment) {
    for (const char* name : {"commands", "replies"}) mkfifo((folder_ / name).c_str(), 0600);
    // It reads commands from descriptor 3, and answers on 4.
    Words command{"sh",
                  "-c",
                  R"(exec chromium "$@" 3<"$0/commands" 4>"$0/replies")",
                  folder_.path(),
                  "--remote-debugging-pipe",
                  "--disable-quic",
                  "--no-first-run",
                  "--disable-background-networking",
                  "--disable-component-update",
                  "--disable-sync",
                  "--disable-smooth-scrolling",
                  "--user-data-dir=" + folder_ / "profile",
                  "about:blank"};
    if (geteuid() == 0)
        command.emplace_back("--no-sandbox");  // It does not start as root otherwise.
    process_.emplace(command + flags, environment);
    commands_.open(folder_ / "commands");
    replies_.open(folder_ / "replies");
    const Json target = call("Target.createTarget", {{"url", "about:blank"}});
    session_ = call("Target.attachToTarget",
                    {{"targetId", target["targetId"]}, {"flatten", true}})["sessionId"];
    call("Emulation.setFocusEmulationEnabled", {{"enabled", true}});
}

Browser::Json Browser::call(const std::string& method, const Json& parameters) {
    Json command{{"id", ++lastId_}, {"method", method}, {"params", parameters}};
    if (!session_.empty()) command["sessionId"] = session_;
    commands_ << command.dump() << '\0' << std::flush;
    for (std::string text; std::getline(replies_, text, '\0');) {
        const Json reply = Json::parse(text);
        if (reply.value("id", 0) != lastId_) continue;
        if (reply.contains("error")) throw std::runtime_error(method + ": " + reply.dump());
        return reply["result"];
    }
    throw std::runtime_error("Chromium has ended: " + process_->soFar().err);
}

void Browser::emulate(glm::ivec2 size, bool asPhone) {
    call("Emulation.setDeviceMetricsOverride", {{"width", size.x},
                                                {"height", size.y},
                                                {"deviceScaleFactor", asPhone ? 2 : 1},
                                                {"mobile", asPhone}});
    call("Emulation.setTouchEmulationEnabled", {{"enabled", asPhone}, {"maxTouchPoints", 5}});
}

void Browser::open(const std::string& file, glm::ivec2 size, bool asPhone) {
    emulate(size, asPhone);
    call("Page.navigate", {{"url", "file://" + file}});
    waitFor("location.protocol == 'file:' && document.readyState == 'complete'");
}

Browser::Json Browser::evaluate(const std::string& expression) {
    const Json reply =
        call("Runtime.evaluate",
             {{"expression", expression}, {"returnByValue", true}, {"awaitPromise", true}});
    if (reply.contains("exceptionDetails"))
        throw std::runtime_error(expression + ": " + reply.dump());
    return reply["result"].value("value", Json());
}

void Browser::waitFor(const std::string& condition) {
    if (!waitUntil([&] { return evaluate("Boolean(" + condition + ")") == true; }))
        throw std::runtime_error("it never came true: " + condition);
}

// Scrolling and touches go by what was last drawn.
void Browser::nextFrame() {
    evaluate(
        "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(() => done())))");
}

glm::dvec2 Browser::pointOn(const std::string& selector, glm::dvec2 share) {
    const std::string element = fmt::format("document.querySelector({})", Json(selector).dump());
    evaluate(element + ".scrollIntoView({block: 'nearest'})");
    nextFrame();
    const Json box = evaluate(element + ".getBoundingClientRect().toJSON()");
    return glm::dvec2(box["x"].get<double>(), box["y"].get<double>()) +
           share * glm::dvec2(box["width"].get<double>(), box["height"].get<double>());
}

void Browser::mouse(const char* type, glm::dvec2 place, int buttons) {
    const bool isHover = buttons == 0 && std::string_view(type) == "mouseMoved";
    call("Input.dispatchMouseEvent", {{"type", type},
                                      {"x", place.x},
                                      {"y", place.y},
                                      {"button", isHover ? "none" : "left"},
                                      {"buttons", buttons},
                                      {"clickCount", 1}});
}

void Browser::hover(glm::dvec2 place) {
    mouse("mouseMoved", place, 0);
    nextFrame();
}

void Browser::click(glm::dvec2 place) {
    drag(place, place);
}

void Browser::drag(glm::dvec2 from, glm::dvec2 to) {
    mouse("mouseMoved", from, 0);
    mouse("mousePressed", from, 1);
    for (int step = 1; from != to && step <= kGestureSteps; ++step)
        mouse("mouseMoved", glm::mix(from, to, double{1} * step / kGestureSteps), 1);
    mouse("mouseReleased", to, 0);
    nextFrame();
}

void Browser::turnWheel(glm::dvec2 place, double pixelsDown) {
    hover(place);
    call("Input.dispatchMouseEvent", {{"type", "mouseWheel"},
                                      {"x", place.x},
                                      {"y", place.y},
                                      {"deltaX", 0},
                                      {"deltaY", pixelsDown}});
    nextFrame();
}

void Browser::press(const std::string& key) {
    // The browser's own actions, such as moving the focus, go by these codes.
    const std::map<std::string, int> codes{{"Tab", 9},        {"Enter", 13},   {"Escape", 27},
                                           {"ArrowLeft", 37}, {"ArrowUp", 38}, {"ArrowRight", 39},
                                           {"ArrowDown", 40}};
    Json event{{"key", key},
               {"text", key == "Enter" ? "\r" : (key.size() == 1 ? key : "")},
               {"windowsVirtualKeyCode", codes.contains(key) ? codes.at(key) : 0}};
    for (const char* type : {"keyDown", "keyUp"}) {
        event["type"] = type;
        call("Input.dispatchKeyEvent", event);
    }
    nextFrame();
}

void Browser::touch(const std::vector<std::pair<glm::dvec2, glm::dvec2>>& fingers) {
    // The events carry their own times, so a slow machine cannot turn a tap into a hold.
    const double start =
        std::chrono::duration<double>(std::chrono::system_clock::now().time_since_epoch()).count();
    for (int step = 0; step <= kGestureSteps; ++step) {
        Json points;
        for (const auto& [from, to] : fingers) {
            const glm::dvec2 place = glm::mix(from, to, double{1} * step / kGestureSteps);
            points.push_back({{"x", place.x}, {"y", place.y}, {"id", points.size()}});
        }
        call("Input.dispatchTouchEvent", {{"type", step == 0 ? "touchStart" : "touchMove"},
                                          {"touchPoints", points},
                                          {"timestamp", start + 0.01 * step}});
        if (fingers.front().first == fingers.front().second) break;
    }
    call("Input.dispatchTouchEvent",
         {{"type", "touchEnd"}, {"touchPoints", Json::array()}, {"timestamp", start + 0.25}});
    nextFrame();
}

}  // namespace hdrlab::test
