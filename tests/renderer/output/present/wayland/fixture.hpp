// What the tests against the test server share.
#pragma once

#include <gtest/gtest.h>

#include "tests/renderer/output/present/wayland/test_server.hpp"
#include "tests/support/desktop.hpp"

namespace hdrlab::test {

class Wayland : public testing::Test {
protected:
    // Paper white above, and half of it below.
    void SetUp() override { writeCard(1, 0.5f); }

    void writeCard(float top, float bottom) const {
        Grid<glm::vec3> pixels({2, 2}, glm::vec3(top));
        std::ranges::fill(pixels.row(1), glm::vec3(bottom));
        writeExr(folder / "card.exr", pixels);
    }

    Words showCard(const Words& flags = {}) const {
        return Words{folder / "card.exr", "--no-panel", "--size", "200x200", "--dither", "off",
                     "--input-primaries", "rec709"} +
               flags;
    }

    static Json infoOn(const TestServer& server, const Words& environment = {}) {
        return Json::parse(
            runTool(hdrlabCommand({"info", "--json"}), server.environment() + environment));
    }

    TempFolder folder;
};

}  // namespace hdrlab::test
