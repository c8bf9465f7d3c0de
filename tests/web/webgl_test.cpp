// WebGL2 draws what the desktop's OpenGL does.
#include <fmt/core.h>

#include "app/settings/lessons.hpp"
#include "renderer/settings/table.hpp"
#include "tests/support/reference.hpp"
#include "tests/web/site.hpp"

namespace hdrlab::test {
namespace {

using WebGl = WebTest;
using Device = Site::Device;

// The scene's quality, and the WebGL extensions that the browser withholds.
using SceneCase = std::pair<const char*, const char*>;
class WebScene : public WebTest, public testing::WithParamInterface<SceneCase> {};

TEST_P(WebScene, MatchesTheDesktops) {
    const auto [quality, withheld] = GetParam();
    Site site(Device::laptop, {480, 270});
    site.inject(fmt::format(R"(
        const getExtension = WebGL2RenderingContext.prototype.getExtension;
        WebGL2RenderingContext.prototype.getExtension = function (name) {{
            return /{}/.test(name) ? null : getExtension.call(this, name);
        }})",
                            withheld));
    site.open(fmt::format("time=0&ui-scale=0.5&quality={}", quality));
    site.use("Export");
    site.use("Screenshot");
    const TempFolder folder;
    runTool(hdrlabCommand({"render", "--panel", "--ui-scale", "0.5", "--time", "0", "--quality",
                           quality, "--mode", "pq", "--size", "480x270", "--out",
                           folder / "desktop.png"}));
    const Outcome outcome =
        runHdrlab({"compare", folder / "desktop.png", site.waitForDownload(".png"),
                   "--allow-jitter", "--mask", "0,0,184,270"});
    EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
    site.settle();
}

INSTANTIATE_TEST_SUITE_P(Web, WebScene,
                         testing::Values(SceneCase{"draft", "float_linear|float_blend|timer"},
                                         SceneCase{"high", "float_linear|float_blend|clip_cull"}),
                         [](const auto& each) { return each.param.first; });

// Both are tables in 32-bit float textures, and each mode is read back in another format.
TEST_F(WebGl, ThePixelCardReadsWhatTheDesktopDoesThroughALutAndAces2) {
    Site site(Device::laptop, {720, 400});
    const TempFolder folder;
    Grid<glm::vec3> flat({4, 4});
    std::ranges::fill(flat.all(), glm::vec3(2.5f, 0.75f, 0.125f));
    writeExr(folder / "flat.exr", flat);
    const Words look{"--lut", "teal-orange", "--tonemap", "aces2"};
    site.open(
        "pattern=nits&ui-scale=0.5&lut=teal-orange&tonemap=aces2&dither=off&follow&scope=numbers");
    site.drop({folder / "flat.exr"});
    site.waitFor("trace.shows_image");
    const Json probe = Json::parse(runTool(
        hdrlabCommand(Words{"probe", "2.5", "0.75", "0.125", "--json", "--mode", "pq"} + look)));
    const Json pq = site.settle()["followed"];
    site.press("Digit3");
    const Json scrgb = site.settle();
    for (int channel = 0; channel < 3; ++channel) {
        EXPECT_NEAR(pq[channel].get<double>(), probe["pq_code"][channel].get<double>(), 1);
        EXPECT_NEAR(scrgb["followed"][channel].get<double>(), probe["scrgb"][channel].get<double>(),
                    0.02);
    }
    EXPECT_NEAR(scrgb["max_cll"].get<double>(), reference::nitsOfPq(pq[0].get<double>() / 1023), 4);
}

// Its limiter and marks draw into a texture that a sampler of the output pass still holds.
TEST_F(WebGl, ALessonsMarksReadTheLimitedLight) {
    Site site(Device::laptop);
    site.open("lesson=10:2");
    EXPECT_CONTAINS(site.settle()["controls"].dump(), "instead of 1000");
}

// WebGL skips a draw that it dislikes, and the picture is then wrong with no other sign. These two
// take minutes, so CI leaves them to scripts/test --all.
TEST_F(WebGl, EveryOptionOfEachMenuIsDrawnWithNoGlError) {
    Site site(Device::laptop, {560, 300});
    const auto expectDrawn = [&](const std::string& query) {
        SCOPED_TRACE(query);
        site.open("ui-scale=0.5&quality=draft&time=0" + query);
        EXPECT_FALSE(contains(site.notices(), "left out"));
    };
    // One page takes the same option of many menus. The first has the scene.
    const std::vector<Words> groups{
        {"scene", "scene-format", "msaa", "mistake"},
        {"tonemap", "overlay", "scope", "view", "gamut-map", "ui-blend", "lut-space"},
        {"split", "mode", "show-stage", "expand", "display-tonemap"},
        {"pattern", "overlay"}};
    const std::array bases{"", "&image=sample:gain-map&lut=bleach&hud&follow",
                           "&image=sample:gain-map&versus=tonemap%3Dagx&bloom=0.5&follow",
                           "&follow"};
    for (size_t group = 0; group < groups.size(); ++group) {
        for (size_t index = 0;; ++index) {
            std::string query;
            for (const std::string& name : groups[group]) {
                const auto& options = std::get<ChoiceSetting>(rowNamed(name).kind).options;
                if (index < options.size())
                    query += fmt::format("&{}={}", name, options[index].name);
            }
            if (query.empty()) break;
            expectDrawn(bases.at(group) + query);
        }
    }
    expectDrawn("&all-tonemaps");
}

TEST_F(WebGl, EveryStepOfTheCourseIsDrawnWithNoGlError) {
    Site site(Device::phone);
    site.open("lesson=0&quality=draft");
    for (const auto& lesson : lessons()) {
        for (size_t step = 1; step <= lesson->steps.size(); ++step) {
            const Json trace = site.settle();
            ASSERT_EQ(trace["lesson"]["name"], lesson->name);
            ASSERT_EQ(trace["lesson"]["step"], step);
            EXPECT_TRUE(trace["controls"].contains("next")) << trace["lesson"];
            site.press("KeyN");
        }
    }
}

}  // namespace
}  // namespace hdrlab::test
