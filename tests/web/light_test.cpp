// The light that the page puts on a screen, and what it says where it cannot.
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

}  // namespace
}  // namespace hdrlab::test
