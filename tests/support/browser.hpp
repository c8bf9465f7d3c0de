// Chromium, driven through its DevTools protocol, so that a page gets real input events.
#pragma once

#include <fstream>

#include <glm/vec2.hpp>
#include <nlohmann/json.hpp>

#include "tests/support/process.hpp"

namespace hdrlab::test {

// Places are in CSS pixels from the top left of the window.
class Browser {
public:
    using Json = nlohmann::json;

    static inline const Words kHeadless{"--headless", "--disable-gpu"};
    explicit Browser(const Words& flags = kHeadless, const Words& environment = {});

    // A phone has a touch screen of twice the density, and no mouse.
    void emulate(glm::ivec2 size, bool asPhone);
    void open(const std::string& file, glm::ivec2 size, bool asPhone = false);
    // Sends one command of the protocol, and returns its result. Throws if it fails.
    Json call(const std::string& method, const Json& parameters = Json::object());

    // The value of a JavaScript expression, once any promise has settled.
    Json evaluate(const std::string& expression);
    // Throws if it does not come true.
    void waitFor(const std::string& condition);
    // The point at this share of an element's width and height, after scrolling it into view.
    glm::dvec2 pointOn(const std::string& selector, glm::dvec2 share = {0.5, 0.5});

    void hover(glm::dvec2 place);
    void click(glm::dvec2 place);
    void drag(glm::dvec2 from, glm::dvec2 to);
    void turnWheel(glm::dvec2 place, double pixelsDown);
    // `key` is as in a KeyboardEvent, such as "ArrowLeft" or "+".
    void press(const std::string& key);
    // Each finger goes from its first place to its second. If those are the same, it is a tap.
    void touch(const std::vector<std::pair<glm::dvec2, glm::dvec2>>& fingers);

private:
    void mouse(const char* type, glm::dvec2 place, int buttons);
    void nextFrame();

    TempFolder folder_;
    std::optional<Process> process_;
    std::ofstream commands_;
    std::ifstream replies_;
    std::string session_;
    int lastId_ = 0;
};

}  // namespace hdrlab::test
