// The site that scripts/test --web has built, served from a subfolder and open in Chromium.
#pragma once

#include <gtest/gtest.h>

#include "tests/support/browser.hpp"
#include "tests/support/desktop.hpp"

namespace hdrlab::test {

// Empty unless there is a site to test.
std::string siteFolder();

class Site {
public:
    enum class Device {
        laptop,      // An SDR screen, and a mouse.
        phone,       // An SDR touch screen, 360 points wide.
        hdrMonitor,  // A window on an X screen that holds 8-bit Rec.2020 PQ.
    };
    explicit Site(Device device, glm::ivec2 size = {800, 600});

    // Runs in each page from now on, before the page's own scripts.
    void inject(const std::string& script);
    // Only starts to load it.
    void go(const std::string& query);
    // Returns once it has drawn all that it has to.
    void open(const std::string& query);
    std::string address() const { return address_; }

    // The newest frame's trace, once the page has handled all input so far and come to rest.
    Json settle();
    // Throws with the page's own message if it has stopped.
    void waitFor(const std::string& condition);
    std::string waitForFailure();
    std::string setting(const std::string& name) { return settle()["settings"][name]; }
    std::string notices() { return settle()["notices"].dump(); }

    // With the mouse, or on a phone with a finger. Places are in CSS pixels.
    glm::dvec2 pointOn(const std::string& control, double across = 0.5);
    void use(const std::string& control, double across = 0.5);
    void drag(glm::dvec2 from, glm::dvec2 to);
    void press(const std::string& code);

    void drop(const Words& files);
    void pick(const std::string& control, const Words& files);
    // The path of the first download whose name ends so.
    std::string waitForDownload(const std::string& ending);
    std::string clipboard();

    Grid<glm::ivec3> screen() const { return display_->grab(); }
    Browser& browser() { return *browser_; }

private:
    Device device_;
    TempFolder folder_;
    std::optional<Process> server_;
    std::string address_;
    std::optional<XServer> display_;
    std::optional<Browser> browser_;
};

class WebTest : public testing::Test {
protected:
    void SetUp() override {
        if (siteFolder().empty()) GTEST_SKIP() << "scripts/test --web runs this";
    }
};

}  // namespace hdrlab::test
