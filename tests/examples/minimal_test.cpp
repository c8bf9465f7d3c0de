// examples/minimal, and the two ways of taking the library into a project.
#include "renderer/support/text.hpp"
#include "tests/support/compositor.hpp"
#include "tests/support/desktop.hpp"
#include "tests/support/example.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

bool says(const Process& example, const std::string& text) {
    return waitUntil([&] { return example.soFar().err.ends_with(text + "\n"); });
}

TEST(Example, IsShortAndItsPageQuotesItTruly) {
    const std::string source = readText(sourceFile("examples/minimal/minimal.cpp")) +
                               readText(sourceFile("examples/minimal/CMakeLists.txt"));
    EXPECT_LE(splitLines(source.substr(0, source.find("cmake_minimum"))).size(), 120U);
    for (const char* other : {"examples/sdl/sdl.c", "examples/imgui/sliders.cpp"})
        EXPECT_LE(splitLines(readText(sourceFile(other))).size(), 120U) << other;
    const std::string page = readText(sourceFile("docs/your-program.md"));
    int quoted = 0;
    bool inCode = false;
    for (const std::string_view line :
         splitLines(std::string_view(page).substr(0, page.find("## Going further")))) {
        if (inCode && !line.starts_with("```")) {
            EXPECT_CONTAINS(source, trimmed(line));
            ++quoted;
        }
        if (line.starts_with("```")) inCode = line == "```cpp";
    }
    EXPECT_GT(quoted, 10);
}

TEST(Example, BuildsAgainstTheInstalledLibraryAndFallsBackToSdrOnX11) {
    SKIP_WITHOUT_X();
    const TempFolder folder;
    const XServer server(24, {960, 540});
    Process example({buildExample(folder)}, server.environment());
    ASSERT_TRUE(says(example, "SDR 8-bit on an SDR display")) << example.soFar().err;
    EXPECT_TRUE(waitUntil([&] { return server.grab().at(800, 130) == glm::ivec3(255); }));

    server.xdotool({"mousemove", "10", "10", "key", "space"});
    EXPECT_TRUE(says(example, "No PQ: X11 cannot signal HDR.")) << example.soFar().err;
    server.xdotool({"key", "Escape"});
    EXPECT_EQ(example.finish().status, 0);
}

TEST(Example, SwapsScrgbAndPqOnAKeyUnderMutter) {
    SKIP_WITHOUT_COMPOSITORS();
    if (!mutterCanNest()) GTEST_SKIP() << "this Mutter has no --nested";
    const TempFolder folder;
    const XServer server(24, {800, 600});
    const Compositor compositor(mutter({"--nested"}), server.environment());
    Process example({buildExample(folder), "pq"}, compositor.environment());
    ASSERT_TRUE(says(example, "PQ on an SDR display")) << example.soFar().err;
    // The rows of colour are on screen, so the window has the keyboard.
    const auto isShown = [&] {
        return std::ranges::any_of(server.grab().all(),
                                   [](glm::ivec3 c) { return c.r > c.g + 100; });
    };
    ASSERT_TRUE(waitUntil(isShown));
    for (const std::string mode : {"scRGB", "PQ"}) {
        server.xdotool({"mousemove", "400", "300", "key", "space"});
        ASSERT_TRUE(says(example, mode + " on an SDR display")) << example.soFar().err;
        EXPECT_TRUE(waitUntil(isShown));
    }
    server.xdotool({"key", "Escape"});
    EXPECT_EQ(example.finish().status, 0);
}

TEST(Example, BuildsWithAddSubdirectoryWhichLeavesTheParentAlone) {
    const TempFolder folder;
    buildProject(sourceFile("tests/examples/parent"), folder.path(), {});
    EXPECT_TRUE(std::filesystem::exists(folder / "minimal/minimal"));
    const std::string cache = lowerCase(readText(folder / "CMakeCache.txt"));
    for (const char* package :
         {"imgui", "openexr", "libpng", "cli11", "nlohmann", "fontconfig", "gtest"})
        EXPECT_FALSE(contains(cache, package)) << package;
}

}  // namespace
}  // namespace hdrlab::test
