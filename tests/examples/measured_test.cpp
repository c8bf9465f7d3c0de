// examples/sdl and examples/imgui, built against the installed library and measured in nits.
#include "tests/renderer/capture/fixture.hpp"
#include "tests/renderer/output/present/wayland/test_server.hpp"
#include "tests/support/example.hpp"

namespace hdrlab::test {
namespace {

// Both draw bars across 960 pixels, and the fourth is paper white. Their tone mapper leaves that as
// it is, and takes the last bar to about the peak.
class VirtualDisplayExample : public VirtualDisplay {
protected:
    // sway wants the signal scaled. It reports no peak, so the library assumes 1000 nits.
    void expectLevelsOfTheDisplay(const std::string& program, int bars) {
        for (const auto& [desktop, white, peak] :
             {std::tuple{"kwin", 300, 1200}, {"sway", 150, 1000}}) {
            const Captured c = captureProgram(
                {program},
                {"--strict", "--desktop", desktop, "--paper-white", std::to_string(white),
                 "--peak-nits", std::to_string(peak), "--frame", "3", "--timeout", "280"});
            ASSERT_EQ(c.status, 0) << c.err << c.out;
            const auto nitsOfBar = [&](int bar) {
                return c.nitsAt((2 * bar + 1) * 480 / bars, 400).g;
            };
            std::printf("%s: %.1f and %.1f nits\n", desktop, nitsOfBar(3), nitsOfBar(bars - 1));
            EXPECT_NEAR(nitsOfBar(3), white, 0.012 * white) << desktop;
            EXPECT_NEAR(nitsOfBar(bars - 1), peak, 0.012 * peak) << desktop;
        }
    }
};

TEST_F(VirtualDisplayExample, SdlShowsPaperWhiteAndThePeakWithNoGlfw) {
    if (run({"pkg-config", "--exists", "sdl3"}).status != 0) GTEST_SKIP() << "there is no SDL 3";
    const std::string program = buildExample(folder, "sdl");
    EXPECT_FALSE(contains(librariesOf(program), "glfw"));
    expectLevelsOfTheDisplay(program, 8);

    TestServer server;
    const Process example({program}, server.environment());
    server.waitFor([](const ServerFrame& frame) { return frame.size == glm::ivec2(960, 540); });
    server.resizeWindow({300, 200}, 180);
    server.waitFor([](const ServerFrame& frame) { return frame.size == glm::ivec2(450, 300); });
    EXPECT_EQ(server.violations(), Words{});
}

TEST_F(VirtualDisplayExample, SdlFallsBackToSdrOnX11) {
    if (run({"pkg-config", "--exists", "sdl3"}).status != 0) GTEST_SKIP() << "there is no SDL 3";
    SKIP_WITHOUT_X();
    const XServer server(24, {960, 540});
    Process example({buildExample(folder, "sdl")}, server.environment());
    EXPECT_TRUE(waitUntil([&] {
        const auto screen = server.grab();
        return screen.at(900, 300) == glm::ivec3(255) && screen.at(60, 300).g > 50 &&
               screen.at(60, 300).g < 110;
    })) << example.soFar().err;
    example.signal(SIGTERM);  // SDL makes a quit event of it.
    EXPECT_EQ(example.finish().status, 0);
}

TEST_F(VirtualDisplayExample, ImGuiStartsAtTheDisplaysLevelsAndItsSlidersSetTheLight) {
    const std::string program = buildExample(folder, "imgui");
    expectLevelsOfTheDisplay(program, 10);

    TestServer server;
    const Process example({program}, server.environment());
    const auto afterSomeFrames = [&] {
        const size_t before = server.frames().size();
        EXPECT_TRUE(waitUntil([&] { return server.frames().size() > before + 3; }));
        return server.frames().back();
    };
    // The nits of the sixth bar, which is 4 times paper white, with a slider dragged to one end.
    const auto nitsAfterDrag = [&](float y, float toX) {
        for (const auto& [x, isDown] :
             {std::pair{150.0f, false}, {150, true}, {toX, true}, {toX, false}}) {
            afterSomeFrames();
            server.movePointer({x, y}, isDown);
        }
        const ServerFrame frame = afterSomeFrames();
        return 200 * relativeToWhite(frame.bottom.g, frame);
    };
    EXPECT_NEAR(nitsAfterDrag(56, 900), 4 * 200, 10) << "with a peak of 4000";
    EXPECT_NEAR(nitsAfterDrag(79, 1), 4 * 80, 4) << "with paper white at 80";
    EXPECT_NEAR(nitsAfterDrag(56, 1), 200, 10) << "with a peak of 200";
}

}  // namespace
}  // namespace hdrlab::test
