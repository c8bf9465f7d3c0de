// The light that the page puts on a screen, and what it says where it cannot.
#include <fmt/core.h>
#include <glm/common.hpp>

#include "app/settings/lessons.hpp"
#include "renderer/settings/table.hpp"
#include "tests/support/reference.hpp"
#include "tests/web/site.hpp"

namespace hdrlab::test {
namespace {

using WebLight = WebTest;
using Device = Site::Device;

constexpr glm::ivec2 kSquare(512);  // Chromium has no narrower window.

// In Rec.2020 nits, in rows of four. The green is outside P3, so its canvas values go below 0.
const std::array<glm::dvec3, 8> kPatches{{{2, 2, 2},
                                          {10, 10, 10},
                                          {50, 50, 50},
                                          {203, 203, 203},
                                          {400, 400, 400},
                                          {1000, 1000, 1000},
                                          {20, 400, 30},
                                          {600, 40, 20}}};

void expectPatchesOnScreen(Site& site) {
    const TempFolder folder;
    Grid<glm::vec3> pixels({4, 2});
    for (int i = 0; i < 8; ++i) {
        pixels.at(i % 4, i / 4) =
            reference::matrix(Gamut::rec709, Gamut::rec2020) * kPatches.at(i) / 203.0;
    }
    writeExr(folder / "patches.exr", pixels);
    site.open("pattern=nits&tonemap=none&peak-nits=4000&dither=off");
    site.drop({folder / "patches.exr"});
    site.waitFor("trace.shows_image");
    site.press("KeyH");

    for (const auto& [key, headline] : {std::pair{"Digit3", "Native HDR: scRGB."},
                                        {"Digit4", "Real HDR: PQ, decoded by hdrlab."}}) {
        // Through SDR, so that the screen cannot still hold the mode before.
        site.press("Digit1");
        site.settle();
        ASSERT_TRUE(waitUntil([&] { return site.screen().at(192, 320).g < 160; }));
        site.press(key);
        const Json trace = site.settle();
        EXPECT_CONTAINS(trace["badge"].get<std::string>(), headline);
        EXPECT_EQ(trace["surface_bits"], trace["mode"] == "pq" ? 10 : 16);
        ASSERT_TRUE(waitUntil([&] { return site.screen().at(192, 320).g > 160; }));
        const Grid<glm::ivec3> screen = site.screen();
        for (int i = 0; i < 8; ++i) {
            for (int channel = 0; channel < 3; ++channel) {
                EXPECT_NEAR(screen.at(64 + 128 * (i % 4), 192 + 128 * (i / 4))[channel],
                            255 * reference::pq(kPatches.at(i)[channel]), 1)
                    << trace["mode"] << ", patch " << i;
            }
        }
    }
    // This screen would show a standard canvas's light too, where a real one clips it.
    EXPECT_EQ(
        site.browser().evaluate("document.querySelector('#screen canvas').getContext('webgpu')"
                                ".getConfiguration().toneMapping.mode"),
        "extended");
}

TEST_F(WebLight, GreysAndWideColoursAreWithinOnePqCodeAndStayOnTheGpu) {
    Site site(Device::hdrMonitor, kSquare);
    site.inject("GPUQueue.prototype.writeTexture = () => { throw new Error('a read-back'); }");
    expectPatchesOnScreen(site);
}

TEST_F(WebLight, TheyAreReadBackIfTheBrowsersOwnCopyChangesBytes) {
    Site site(Device::hdrMonitor, kSquare);
    site.inject("GPUQueue.prototype.copyExternalImageToTexture = () => {}");
    expectPatchesOnScreen(site);
    EXPECT_CONTAINS(site.settle()["badge"].get<std::string>(), "pass through the CPU");
}

TEST_F(WebLight, AFirstVisitOffersToFindThePeakWhichIsThenRemembered) {
    Site site(Device::hdrMonitor, {640, 400});
    site.open("pattern=nits");
    EXPECT_EQ(site.settle()["mode"], "scrgb");
    site.use("Find the peak");
    site.drag(site.pointOn("peak-nits"), site.pointOn("peak-nits", 0.7));
    const double found = std::stod(site.setting("peak-nits"));
    EXPECT_GT(found, 1500);
    site.use("next");
    EXPECT_EQ(site.settle()["peak_nits"], found);

    site.open("pattern=nits");
    EXPECT_EQ(site.settle()["peak_nits"], found);
    EXPECT_FALSE(site.settle()["controls"].contains("Find the peak"));
}

TEST_F(WebLight, ALostDeviceAndALostContextBothComeBackInHdr) {
    Site site(Device::hdrMonitor, kSquare);
    site.inject(R"(
        const getContext = HTMLCanvasElement.prototype.getContext;
        HTMLCanvasElement.prototype.getContext = function (kind, options) {
            const context = getContext.call(this, kind, options);
            if (this.width > 1) globalThis[kind] = context;
            return context;
        })");
    site.open("pattern=window&window-nits=1000&peak-nits=1000");
    const auto isLit = [&] {
        return std::abs(site.screen().at(256, 110).g - 255 * reference::pq(1000)) < 1;
    };
    ASSERT_TRUE(waitUntil(isLit));

    site.browser().evaluate("webgpu.getConfiguration().device.destroy()");
    site.waitFor("trace.badge.includes('took its WebGPU device away')");
    site.waitFor("trace.mode == 'scrgb' && trace.native");

    // In the middle of a frame, after which every check of GL's fails.
    site.browser().evaluate(R"(webgl2.isFramebuffer = () => {
        webgl2.getExtension('WEBGL_lose_context')?.loseContext();
        return false;
    }; 0)");
    site.press("F9");
    site.waitFor("trace.notices.join().includes('opened again') && trace.idle");
    EXPECT_EQ(site.setting("window-nits"), "1000");
    EXPECT_TRUE(waitUntil(isLit));
}

TEST_F(WebLight, WithoutAnExtendedCanvasItSimulatesAndSaysWhy) {
    Site site(Device::hdrMonitor, kSquare);
    for (const auto& [script, reason] :
         {std::pair{"GPUCanvasContext.prototype.getConfiguration = () => ({toneMapping: {mode: "
                    "'standard'}})",
                    "does not grant an extended canvas"},
          {"delete Navigator.prototype.gpu", "has no WebGPU"}}) {
        site.inject(script);
        site.open("pattern=window&window-nits=1000&window-size=100");
        const Json trace = site.settle();
        EXPECT_CONTAINS(trace["badge"].get<std::string>(), "Simulated PQ");
        EXPECT_CONTAINS(trace["badge"].get<std::string>(), reason);
        EXPECT_FALSE(trace["controls"].contains("Find the peak"));
        EXPECT_TRUE(waitUntil(
            [&] { return std::abs(site.screen().at(256, 110).g - 255 * reference::pq(203)) < 2; }));
    }
}

TEST_F(WebLight, AnSdrScreenSimulatesAndNoWebGl2IsExplained) {
    Site site(Device::laptop);
    site.open("pattern=nits");
    EXPECT_CONTAINS(site.settle()["badge"].get<std::string>(),
                    "Simulated PQ, fitted to SDR. The browser says that this screen is not HDR.");

    site.inject("HTMLCanvasElement.prototype.getContext = () => null");
    site.browser().evaluate(
        "document.querySelector('canvas').getContext('webgl2').getExtension('WEBGL_lose_context')"
        ".loseContext(); HTMLCanvasElement.prototype.getContext = () => null; 0");
    EXPECT_CONTAINS(site.waitForFailure(), "no WebGL2");
    site.go("");
    const std::string said = site.waitForFailure();
    EXPECT_CONTAINS(said, "no WebGL2");
    EXPECT_CONTAINS(said, "graphics acceleration");
}

// The flags of the desktop's picture, and the WebGL extensions that the browser withholds.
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
TEST_F(WebLight, ThePixelCardReadsWhatTheDesktopDoesThroughALutAndAces2) {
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
TEST_F(WebLight, ALessonsMarksReadTheLimitedLight) {
    Site site(Device::laptop);
    site.open("lesson=10:2");
    EXPECT_CONTAINS(site.settle()["controls"].dump(), "instead of 1000");
}

// WebGL skips a draw that it dislikes, and the picture is then wrong with no other sign. These two
// take minutes, so CI leaves them to scripts/test --all.
TEST_F(WebLight, EveryOptionOfEachMenuIsDrawnWithNoGlError) {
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

TEST_F(WebLight, EveryStepOfTheCourseIsDrawnWithNoGlError) {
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
