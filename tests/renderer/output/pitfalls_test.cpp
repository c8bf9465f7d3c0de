// Faults that other HDR programs have shipped. Each test is named for what must hold instead.
#include <cmath>

#include <glm/common.hpp>

#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

using Pitfall = GpuTest;
using V = glm::vec3;

TEST_F(Pitfall, OpaqueUiIsPaperWhiteWhateverTheGrade) {
    for (const char* changes :
         {"", "exposure=6 tonemap=gt7", "exposure=-6 contrast=2 saturation=0",
          "peak-nits=10000 tonemap=hable",
          "peak-nits=400 tonemap=reinhard tonemap-scale=stretch ui-blend=linear"}) {
        SCOPED_TRACE(changes);
        const glm::vec4 white(1);
        EXPECT_TRUE(
            isNear(valueOf({9, 3, 0}, with(plainSettings(Mode::pq), changes), white), V(594), 0));
        EXPECT_TRUE(isNear(valueOf({9, 3, 0}, with(plainSettings(Mode::scrgb), changes), white),
                           V(2.5375f), 0.002));
    }
    EXPECT_EQ(valueOf(V(0), with(plainSettings(Mode::pq), "ui-nits=100"), glm::vec4(1)).g, 520);
    EXPECT_EQ(valueOf(V(0), plainSettings(Mode::sdr8), glm::vec4(1)).g, 255);
}

TEST_F(Pitfall, TranslucentUiIsNotBlendedInPq) {
    const glm::vec4 half(0.5f);
    EXPECT_TRUE(isNear(valueOf(V(0), plainSettings(Mode::pq), half), V(437), 0));
    EXPECT_TRUE(
        isNear(valueOf(V(0), with(plainSettings(Mode::pq), "ui-blend=linear"), half), V(521), 0));
}

TEST_F(Pitfall, UiKeepsTheHighlightsAndWideColoursBehindIt) {
    const Settings settings = with(plainSettings(Mode::scrgb), "peak-nits=10000");
    const glm::vec4 faintBlack(0, 0, 0, 0.1f);
    const double expected = 2.5375 * reference::lightOfSrgb(0.9 * reference::srgb(30));
    EXPECT_NEAR(valueOf(V(30), settings, faintBlack).g, expected, 0.1);
    EXPECT_LT(valueOf(kRec2020Green, settings, faintBlack).r, -1);
}

TEST_F(Pitfall, ClearUiLeavesTheSceneUntouched) {
    gl::Texture clear(GL_RGBA8, {64, 36});
    clear.upload(GL_RGBA, GL_UNSIGNED_BYTE, Grid<uint32_t>({64, 36}).all().data());
    const Signal under = draw(inMode(Mode::scrgb), {64, 36}, &clear);
    EXPECT_TRUE(
        std::ranges::equal(under.pixels.all(), draw(inMode(Mode::scrgb), {64, 36}).pixels.all()));
}

TEST_F(Pitfall, NanAndInfSpreadNoFurtherThanABrightPixel) {
    const auto bloomed = [&](float first, float second, glm::ivec2 size) {
        Grid<V> pixels({128, 128}, V(0.18f));
        pixels.at(30, 30) = V(first);
        pixels.at(90, 90) = V(second);
        show(pixels);
        return draw(with(plainSettings(Mode::scrgb), "bloom=1"), size);
    };
    for (const glm::ivec2 size : {glm::ivec2(128), glm::ivec2(50)}) {
        const Signal damaged = bloomed(NAN, INFINITY, size);
        EXPECT_TRUE(std::ranges::equal(damaged.pixels.all(), bloomed(0, 65504, size).pixels.all()));
        for (int y = 0; y < size.y; ++y) {
            for (int x = 0; x < size.x; ++x) ASSERT_TRUE(std::isfinite(damaged.valueAt(x, y).g));
        }
    }
    const Signal damaged = bloomed(NAN, INFINITY, {128, 128});
    EXPECT_GT(damaged.valueAt(93, 90).g, 0.5) << "the bloom is on";
    EXPECT_NEAR(damaged.valueAt(31, 30).g, 0.4568, 0.002);
}

TEST_F(Pitfall, TheSunIsThePeakAndNotBlack) {
    for (const auto& mapper : kToneMappers) {
        for (const float sun : {1e6f, 69120.0f, INFINITY}) {
            Settings settings = plainSettings(Mode::pq);
            settings.toneMapper = mapper.id;
            EXPECT_TRUE(isNear(valueOf(V(sun), settings), V(769), 0)) << mapper.name << " " << sun;
        }
    }
}

TEST_F(Pitfall, NegativeLightIsBlackAndWideColoursStayFinite) {
    for (const char* changes :
         {"", "tonemap=gt7", "tonemap=bt2390 gamma=0.7", "sdr-transfer=gamma22"}) {
        SCOPED_TRACE(changes);
        for (const Mode mode : kModes) {
            EXPECT_TRUE(isNear(valueOf(V(-0.01f), with(plainSettings(mode), changes)), V(0), 0));
        }
        const V green = valueOf(kRec2020Green, with(plainSettings(Mode::sdr8), changes));
        const Settings sdr = with(plainSettings(Mode::sdr8), changes);
        const reference::Rgb expected = reference::matrix(Gamut::rec709, Gamut::rec2020) *
                                        reference::displayNits(kRec2020Green, sdr) / 203.0;
        EXPECT_NEAR(green.g, 255 * reference::srgb(expected.g), 1);
        EXPECT_LT(std::max(green.r, green.b), green.g / 3);
    }
}

TEST_F(Pitfall, PqDoesNotWrapAround) {
    const Settings settings = with(plainSettings(Mode::pq), "peak-nits=10000 dither=on");
    EXPECT_TRUE(isNear(valueOf(V(20000.0f / 203), settings), V(1023), 0));
}

TEST_F(Pitfall, WideGamutSurvivesInBothHdrModes) {
    EXPECT_TRUE(
        isNear(valueOf(kRec2020Green, plainSettings(Mode::scrgb)), {-1.491, 2.875, -0.255}, 0.003));
    const V codes = valueOf(kRec2020Green, plainSettings(Mode::pq));
    EXPECT_EQ(codes.g, 594);
    EXPECT_LT(reference::deltaE(reference::decode(codes, Mode::pq), {0, 203, 0}), 1);
}

TEST_F(Pitfall, ShadowsFollowTheCurveThatIsNamed) {
    EXPECT_NEAR(linearFromSignal(16 / 255.0f, Transfer::srgb), 0.00518, 5e-6);
    EXPECT_NEAR(linearFromSignal(16 / 255.0f, Transfer::gamma22), 0.00226, 5e-6);
    EXPECT_EQ(valueOf(V(0.00518f), plainSettings(Mode::sdr8)).g, 16);
    EXPECT_EQ(valueOf(V(0.00226f), with(plainSettings(Mode::sdr8), "sdr-transfer=gamma22")).g, 16);
}

TEST_F(Pitfall, DitherKeepsTheMeanBetweenTwoCodes) {
    for (const auto& [mode, light] : {std::pair{Mode::sdr8, reference::lightOfSrgb(100.25 / 255)},
                                      {Mode::sdr10, reference::lightOfSrgb(100.25 / 1023)},
                                      {Mode::pq, reference::nitsOfPq(100.25 / 1023) / 203}}) {
        show(Grid<V>({64, 64}, V(static_cast<float>(light))));
        const Signal signal = draw(with(plainSettings(mode), "dither=on"), {64, 64});
        double sum = 0;
        for (const auto& pixel : signal.pixels.all()) {
            ASSERT_TRUE(pixel.g == 100 || pixel.g == 101);
            sum += pixel.g;
        }
        EXPECT_NEAR(sum / (64 * 64), 100.25, 0.05);
    }
}

TEST_F(Pitfall, DitherLeavesBlackAndFullScaleAlone) {
    for (const Mode mode : {Mode::sdr8, Mode::sdr10, Mode::pq}) {
        for (const float light : {0.0f, 1000.0f}) {
            show(Grid<V>({512, 512}, V(light)));
            const Signal signal =
                draw(with(plainSettings(mode), "dither=on peak-nits=10000"), {512, 512});
            const int code = light == 0 ? 0 : maxCodeOf(mode);
            EXPECT_TRUE(std::ranges::all_of(signal.pixels.all(),
                                            [&](const auto& pixel) {
                                                return pixel.r == code && pixel.g == code &&
                                                       pixel.b == code;
                                            }))
                << infoOf(mode).name << " " << light;
        }
    }
}

}  // namespace
}  // namespace hdrlab::test
