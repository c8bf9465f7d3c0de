// The simulated display, and zooming and panning an image.
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

using V = glm::vec3;

class SimulatedDisplayTest : public GpuTest {
protected:
    V seen(V color, Mode mode, const std::string& changes) {
        show(Grid<V>({1, 1}, color));
        return drawSimulated(with(plainSettings(mode), changes), {1, 1}).valueAt(0, 0);
    }
};

TEST_F(SimulatedDisplayTest, RawShowsTheSignalAsItIs) {
    EXPECT_TRUE(isNear(seen(V(1), Mode::pq, "view=raw"), V(594 * 255 / 1023.0f), 0.5));
    EXPECT_TRUE(isNear(seen(V(0.18f), Mode::scrgb, "view=raw"), V(0.4568f * 255), 0.6));
}

TEST_F(SimulatedDisplayTest, DimmedMakesThePeakWhite) {
    for (const Mode mode : {Mode::pq, Mode::scrgb}) {
        EXPECT_TRUE(isNear(seen(V(50), mode, "view=dimmed"), V(255), 0));
        EXPECT_NEAR(seen(V(1), mode, "view=dimmed").g, 255 * reference::srgb(0.203), 0.7);
    }
}

TEST_F(SimulatedDisplayTest, FittedKeepsShadowsAndStillSeparatesHighlightsAndGamuts) {
    for (const Mode mode : {Mode::pq, Mode::scrgb}) {
        EXPECT_NEAR(seen(V(0.18f), mode, "").g, 255 * reference::srgb(0.18 * 203 / 250), 0.7);
        EXPECT_LT(seen(V(1), mode, "").g + 10, seen(V(2), mode, "").g);
        EXPECT_TRUE(isNear(seen(V(50), mode, ""), V(255), 0));
        EXPECT_GT(seen(kRec2020Green, mode, "gamut=rec709").r,
                  seen(kRec2020Green, mode, "").r + 20);
    }
}

TEST_F(SimulatedDisplayTest, AFixedScaleKeepsThePaperWhenThePicturesPeakMoves) {
    for (const Mode mode : {Mode::pq, Mode::scrgb}) {
        const std::string display = "view=fixed display-peak=800 peak-nits=";
        for (const char* peak : {"300", "4000"})
            EXPECT_NEAR(seen(V(1), mode, display + peak).g, 255 * reference::srgb(203 / 800.0), 1);
        EXPECT_NEAR(seen(V(50), mode, display + "400").g, 255 * reference::srgb(0.5), 1);
        EXPECT_EQ(seen(V(4.5f), mode, display + "4000").g, 255);
    }
}

TEST_F(SimulatedDisplayTest, ARollOffKeepsShadowsAndSeparatesLightAboveThePeak) {
    const std::string display =
        "view=fixed display-peak=600 peak-nits=4000 display-tonemap=roll-off";
    EXPECT_NEAR(seen(V(0.18f), Mode::pq, display).g, 255 * reference::srgb(0.18 * 203 / 600), 1);
    EXPECT_LT(seen(V(4), Mode::pq, display).g + 10, seen(V(16), Mode::pq, display).g);
}

// Report ITU-R BT.2408, table 4: the luminance of 75% HLG on each display.
TEST_F(SimulatedDisplayTest, HlgShowsReferenceWhiteAsTheItuSays) {
    for (const auto& [peak, nits] :
         {std::pair{400, 101.0}, {600, 138.0}, {1000, 203.0}, {1500, 276.0}, {2000, 343.0}}) {
        const V code = seen(V(1), Mode::scrgb,
                            "view=fixed display-tonemap=hlg display-peak=" + std::to_string(peak));
        EXPECT_NEAR(code.g, 255 * reference::srgb(nits / peak), 0.8) << peak;
    }
}

TEST_F(SimulatedDisplayTest, TheLimiterHoldsTheMeanToTheFullFramesLimit) {
    for (const auto& [percent, nits] : {std::pair{4, 1000.0}, {25, 800.0}, {100, 200.0}}) {
        const Signal shown = drawSimulated(
            with(plainSettings(Mode::scrgb),
                 "view=fixed display-full-frame=200 pattern=window window-nits=1000 window-size=" +
                     std::to_string(percent)),
            {200, 100});
        EXPECT_NEAR(shown.valueAt(100, 50).g, 255 * reference::srgb(nits / 1000), 1) << percent;
    }
}

using Letterbox = GpuTest;

TEST_F(Letterbox, StaysBlackUnderALutThatLiftsBlackInEveryView) {
    show(Grid<V>({4, 4}, V(0)));
    files.lut = files.versusLut =
        std::make_shared<const Lut>(parseCube("LUT_1D_SIZE 2\n0.2 0.2 0.2\n1 1 1\n"));
    const Settings lifted = with(plainSettings(Mode::pq), "lut=lift lut-space=srgb dither=on");
    const auto isLit = [](reference::Rgb nits) { return nits.g > 0; };
    for (const char* view : {"", "split=wipe", "split=flip side=b", "mistake=gamma22", "bloom=1"}) {
        for (const glm::ivec2 size : {glm::ivec2(32, 16), {16, 33}})
            EXPECT_EQ(countPixels(draw(with(lifted, view), size), isLit), 16 * 16) << view;
    }
    EXPECT_EQ(countPixels(draw(with(lifted, "zoom=2.1 pan-x=2.5 pan-y=-2"), {16, 16}), isLit),
              7 * 8);
}

TEST_F(SimulatedDisplayTest, TheBufferBehindItIsTheTrueOne) {
    seen(V(1), Mode::pq, "view=dimmed");
    const Settings settings = plainSettings(Mode::pq);
    EXPECT_EQ(renderer.capture(frameOf(settings, {1, 1}), surface).pixels.at(0, 0).g, 594);
}

using ImageViewTest = GpuTest;

Grid<V> corners() {
    Grid<V> pixels({2, 2});
    pixels.at(0, 0) = {1, 0, 0};
    pixels.at(1, 0) = {0, 1, 0};
    pixels.at(0, 1) = {0, 0, 1};
    return pixels;
}

TEST_F(ImageViewTest, FitsTheImageUprightBetweenBlackBars) {
    show(corners());
    const Signal signal = draw(plainSettings(Mode::sdr8), {16, 8});
    EXPECT_TRUE(isNear(signal.valueAt(3, 0), V(0), 0));
    EXPECT_TRUE(isNear(signal.valueAt(4, 0), {255, 0, 0}, 0));
    EXPECT_TRUE(isNear(signal.valueAt(11, 3), {0, 255, 0}, 0));
    EXPECT_TRUE(isNear(signal.valueAt(7, 4), {0, 0, 255}, 0));
}

TEST_F(ImageViewTest, ZoomsAndPans) {
    show(corners());
    const Signal signal =
        draw(with(plainSettings(Mode::sdr8), "zoom=8 pan-x=0.5 pan-y=-0.5"), {8, 8});
    EXPECT_TRUE(isNear(signal.valueAt(0, 0), {0, 255, 0}, 0));
    EXPECT_TRUE(isNear(signal.valueAt(7, 7), {0, 255, 0}, 0));
}

TEST_F(ImageViewTest, ShrinkingAveragesLight) {
    Grid<V> stripes({64, 64});
    for (int y = 0; y < 64; y += 2) std::ranges::fill(stripes.row(y), V(1));
    show(stripes);
    EXPECT_NEAR(draw(plainSettings(Mode::scrgb), {8, 8}).valueAt(4, 4).g, 2.5375 / 2, 0.003);
}

}  // namespace
}  // namespace hdrlab::test
