// The real window under Wine, with Wine's own Direct3D and with DXVK.
#include "renderer/image/read.hpp"
#include "tests/support/compositor.hpp"
#include "tests/support/gpu.hpp"
#include "tests/wine/wine.hpp"

namespace hdrlab::test {
namespace {

// Brown above blue: sRGB 170, 118, 75 and 0, 0, 255.
Words showCard(const TempFolder& folder) {
    Grid<glm::vec3> card({16, 9}, {0.40f, 0.18f, 0.07f});
    for (glm::vec3& pixel : card.all().last(64)) pixel = {0, 0, 1};
    writeExr(folder / "card.exr", card);
    return {folder / "card.exr", "--tonemap", "none", "--dither", "off",
            "--input-primaries", "rec709"};
}

bool screenShowsCard(const XServer& server, glm::ivec2 corner, glm::ivec2 size) {
    return waitUntil([&] {
        const Grid<glm::ivec3> screen = server.grab();
        return isNear(screen.at(corner.x + size.x - 20, corner.y + size.y / 4), {170, 118, 75},
                      1) &&
               isNear(screen.at(corner.x + size.x - 20, corner.y + size.y * 3 / 4), {0, 0, 255}, 1);
    });
}

TEST_F(Wine, TheScreenShowsTheRightColoursThrough200SwapsAndInTheFullScreen) {
    server->startWindowManager();
    XWindow window(*server, showCard(folder) + Words{"--no-panel", "--size", "320x180",
                                                     "--gl-debug", "--vsync", "off"});
    server->xdotool({"windowmove", "--sync", window.id(), "0", "0"});
    int objects = 0;
    for (int swap = 0; swap < 200; ++swap) {
        const Mode mode = kModes[(swap + 1) % 4];
        window.press(std::to_string(static_cast<int>(mode) + 1));
        const Json& frame = window.waitForValue("/mode", infoOf(mode).name);
        ASSERT_EQ(frame["native"], !infoOf(mode).hdr);
        if (swap == 2) {
            EXPECT_CONTAINS(frame["badge"].get<std::string>(), "turn on Use HDR");
        }
        if (swap == 7) objects = window.settle()["gl_objects"];
    }
    EXPECT_NEAR(window.settle()["gl_objects"], objects, 2);
    EXPECT_EQ(window.latest()["gl_errors"], 0);
    EXPECT_TRUE(screenShowsCard(*server, {0, 20}, {320, 180}));
    window.press("2");
    window.press("F11");
    window.waitForValue("/size", {1280, 720});
    EXPECT_TRUE(screenShowsCard(*server, {0, 0}, {1280, 720}));
    window.press("F11");
    window.waitForValue("/size", {320, 180});
}

TEST_F(Wine, ADroppedFileOpensThePanelRemembersUnderAppDataAndItsCopiedCommandRunsInCmd) {
    std::filesystem::copy_file(caseFile("pq-ref.png"), folder / "a & $b é.png");
    XWindow window(*server, {"--scene", "bars", "--size", "800x600", "--mode", "pq"});
    window.drop(folder / "a & $b é.png");
    window.waitForValue("/shows_image", true);
    window.settle();
    window.use("exposure", 0.6f);
    const std::string exposure = window.settle()["settings"]["exposure"];
    const std::string saved =
        runTool(wine("cmd") + Words{"/c", "type", R"(%APPDATA%\hdrlab\settings.toml)"});
    EXPECT_CONTAINS(saved, "exposure = " + exposure);

    window.use("Export");
    window.use("Copy as command line");
    const auto saysCopied = [](const Json& frame) {
        return !frame["notices"].empty() && contains(frame["notices"].back().dump(), "Copied: ");
    };
    const std::string notice = window.waitFor("the command", saysCopied)["notices"].back();
    runTool(Words{"env", "-C", folder.path(), "PASTED=" + notice.substr(8)} + wine("cmd") +
            Words{"/c", "%PASTED%"});
    EXPECT_GT(askLinux({"analyze", folder / "picture.png"})["max_cll"], 100);
}

TEST_F(Wine, TheExampleRunsUnchanged) {
    const Process example(wine(kWindowsBuild + "tests/minimal/minimal.exe"));
    const auto says = [&](const char* text) {
        return waitUntil([&] { return contains(example.soFar().err, text); });
    };
    ASSERT_TRUE(says("SDR 8-bit on an SDR display")) << example.soFar().err;
    EXPECT_TRUE(waitUntil([&] { return server->grab().at(800, 160) == glm::ivec3(255); }));
}

TEST_F(Wine, WithDxvkAnHdrOutputIsFoundAndScrgbIsNative) {
    useDxvk();
    const Json info = Json::parse(runTool(hdrlabCommand({"info", "--self-test", "--json"})));
    EXPECT_EQ(info["hdr"], true);
    EXPECT_EQ(info["display"]["peak_nits"], (Json{{"value", 1499}, {"source", "DXGI"}}));
    EXPECT_EQ(info["self_test"]["scrgb"]["pass"], true);
    EXPECT_EQ(info["modes"]["pq"]["native"], false) << "Xvfb cannot take it";
    RunningWindow window(showCard(folder) + Words{"--size", "320x180"}, {});
    EXPECT_CONTAINS(window.settle()["badge"].get<std::string>(), "Native HDR: scRGB");
}

TEST_F(Wine, WithDxvkUnderMutterPqIsNativeAndItsTagArrives) {
    const char* driver = std::getenv("HDRLAB_VULKAN_DRIVER");
    if (driver == nullptr || *driver == 0)
        GTEST_SKIP() << "there is no Vulkan driver here that knows Wayland's colour management";
    const Compositor compositor(mutter({"--headless", "--virtual-monitor", "1280x720"}));
    environment = compositor.environment() +
                  Words{std::string("VK_DRIVER_FILES=") + driver, "WAYLAND_DEBUG=client"};
    useDxvk();
    // DXVK's wait for vsync never ends on a headless Mutter.
    RunningWindow window(
        showCard(folder) + Words{"--size", "320x180", "--vsync", "off", "--hdr-metadata", "on"},
        {});
    EXPECT_CONTAINS(window.settle()["badge"].get<std::string>(), "Native HDR: PQ");
    // 6 is BT.2020 and 11 is ST 2084, in wp_color_manager_v1.
    for (const char* request : {".set_primaries_named(6)", ".set_tf_named(11)", ".set_max_cll(",
                                ".ready(", ".set_image_description("})
        EXPECT_TRUE(waitUntil([&] { return contains(window.process().soFar().err, request); }))
            << request;
}

TEST_F(Wine, CaptureSaysThatItNeedsLinux) {
    const Outcome outcome = runHdrlab({"capture", "--", "game.exe"});
    EXPECT_EQ(outcome.status, 3);
    EXPECT_CONTAINS(outcome.err, "capture needs Linux");
}

TEST_F(Wine, WithDxvkADirect3dProgramIsCapturedInNits) {
    const char* driver = std::getenv("HDRLAB_VULKAN_DRIVER");
    if (driver == nullptr || *driver == 0)
        GTEST_SKIP() << "there is no Vulkan driver here that knows Wayland's colour management";
    environment = {std::string("VK_DRIVER_FILES=") + driver};
    useDxvk();
    Grid<glm::vec3> card({2, 1}, glm::vec3(100));
    card.at(1, 0) = glm::vec3(600);
    writeExr(folder / "card.exr", card);
    // Mesa describes scRGB with a reference white of 80 nits, and PQ with one of 203.
    for (const auto& [mode, white] : {std::pair{"pq", "203"}, {"scrgb", "80"}}) {
        const Words program = hdrlabCommand({folder / "card.exr", "--input-nits", "1", "--tonemap",
                                             "none", "--no-panel", "--dither", "off",
                                             "--fullscreen", "--mode", mode, "--frames", "20"});
        const Outcome outcome = run(Words{builtFile("hdrlab"), "capture", "--out",
                                          folder / "shot.exr", "--after", "280", "--timeout", "280",
                                          "--size", "640x320", "--paper-white", white, "--"} +
                                    program);
        ASSERT_EQ(outcome.status, 0) << outcome.out << outcome.err;

        const Image shot = readImage(folder / "shot.exr");
        ASSERT_EQ(shot.pixels.size(), glm::ivec2(640, 320)) << outcome.out;
        EXPECT_NEAR(80 * shot.pixels.at(160, 160).g, 100, 1) << mode;
        EXPECT_NEAR(80 * shot.pixels.at(480, 160).g, 600, 6) << mode;
    }
}

}  // namespace
}  // namespace hdrlab::test
