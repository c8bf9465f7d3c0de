// The test scene holds what the controls need to act on.
#include <fmt/core.h>

#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

constexpr glm::ivec2 kSize{640, 360};

class SceneTest : public GpuTest {
protected:
    Signal drawLight(const std::string& changes) {
        return draw(with(plainSettings(Mode::scrgb), "peak-nits=10000 " + changes), kSize);
    }
};

double smallest(reference::Rgb rgb) {
    return std::min({rgb.r, rgb.g, rgb.b});
}

TEST_F(SceneTest, EachLightRunsFromNearBlackToTheSun) {
    for (const char* scene : {"noon", "dusk", "night"}) {
        SCOPED_TRACE(scene);
        const Signal signal = drawLight(fmt::format("scene={}", scene));
        EXPECT_EQ(countPixels(signal, [](auto nits) { return !std::isfinite(nits.g); }), 0);
        EXPECT_GT(countPixels(signal, [](auto nits) { return smallest(-nits) > -0.05; }), 5);
        EXPECT_GT(countPixels(signal, [](auto nits) { return smallest(nits) > 4000; }), 0);
    }
}

TEST_F(SceneTest, ThePaperIsAtPaperWhite) {
    for (const char* scene : {"noon", "dusk", "night"}) {
        const Signal signal = drawLight(fmt::format("scene={}", scene));
        EXPECT_TRUE(isNear(nitsAt(signal, 548, 246), glm::dvec3(203), 1)) << scene;
    }
}

TEST_F(SceneTest, TheNeonReachesBeyondRec709AndBeyondP3) {
    for (const char* format : {"rgba16f", "r11g11b10f"}) {
        const Signal signal = drawLight(fmt::format("scene=night scene-format={}", format));
        const auto outside = [&](Gamut gamut) {
            return countPixels(signal, [&](auto nits) {
                return smallest(reference::matrix(gamut, Gamut::rec2020) * nits) < -5;
            });
        };
        EXPECT_GT(outside(Gamut::p3), 200) << format;
        EXPECT_GT(outside(Gamut::rec709), outside(Gamut::p3) + 200) << format;
    }
}

TEST_F(SceneTest, TheTargetHasTheFormatThatWasAskedFor) {
    for (const auto& [name, format] :
         {std::pair{"rgba16f", GL_RGBA16F}, {"r11g11b10f", GL_R11F_G11F_B10F}}) {
        const Settings settings = with({}, fmt::format("scene-format={}", name));
        SourceStage source;
        source.texture(frameOf(settings, {64, 36}).a, {{64, 36}}).bind(0);
        GLint actual = 0;
        glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, GL_TEXTURE_INTERNAL_FORMAT, &actual);
        EXPECT_EQ(actual, format);
    }
}

TEST_F(SceneTest, TheSameTimeGivesTheSamePictureWhateverCameBefore) {
    const Signal first = drawLight("time=12.5");
    drawLight("time=3 scene=noon camera-yaw=90 input-transfer=gamma22");
    EXPECT_TRUE(std::ranges::equal(first.pixels.all(), drawLight("time=12.5").pixels.all()));
}

TEST_F(SceneTest, AnAnimatedFrameIsThePausedPicture) {
    constexpr glm::ivec2 kSmall{320, 180};
    for (const char* change :
         {"", "camera-yaw=130 camera-pitch=12 camera-distance=14",
          "camera-pitch=80 camera-distance=2",
          "camera-yaw=-100 camera-pitch=-2 camera-distance=3.2", "scene=night camera-yaw=170"}) {
        const Settings settings = with(with(inMode(Mode::scrgb), change), "time=7");
        const Signal paused = draw(with(settings, "animate=off"), kSmall);
        for (const char* earlier : {"time=1", "time=2"}) draw(with(settings, earlier), kSmall);
        const Signal animated = draw(settings, kSmall);
        int differing = 0;
        for (int y = 0; y < kSmall.y; ++y) {
            for (int x = 0; x < kSmall.x; ++x)
                differing += reference::deltaE(nitsAt(paused, x, y), nitsAt(animated, x, y)) > 1;
        }
        // Rounding may change a glint or a star. An edge has hundreds of pixels.
        EXPECT_LE(differing, 5) << change;
    }
}

TEST_F(SceneTest, EveryControlVisiblyDoesSomething) {
    constexpr glm::ivec2 kSmall{320, 180};
    for (const auto& [base, change] : std::initializer_list<std::pair<std::string, std::string>>{
             {"", "exposure=0.5"},
             {"", "contrast=1.2"},
             {"", "saturation=1.2"},
             {"", "gamma=1.2"},
             {"", "gamut=p3"},
             {"gamut=p3", "gamut=rec709"},
             {"", "tonemap=none"},
             {"tonemap=reinhard", "tonemap-mode=max-rgb"},
             {"tonemap=hable", "tonemap-scale=stretch"},
             {"tonemap=bt2390", "source-peak-nits=1500"},
             {"", "peak-nits=2000"},
             {"", "paper-white=250"},
             {"", "bloom=0"},
             {"", "msaa=1"},
             {"", "time=2"},
             {"", "input-transfer=gamma22"},
             {"", "camera-yaw=5"},
             {"", "camera-pitch=5"},
             {"", "camera-distance=6"}}) {
        const Settings settings = with({}, "mode=scrgb " + base);
        const Signal before = draw(settings, kSmall);
        const Signal after = draw(with(settings, change), kSmall);
        int changed = 0;
        for (int y = 0; y < kSmall.y; ++y) {
            for (int x = 0; x < kSmall.x; ++x) {
                changed += reference::deltaE(nitsAt(before, x, y), nitsAt(after, x, y)) > 3;
            }
        }
        EXPECT_GT(changed, 30) << change;
    }
}

TEST_F(SceneTest, OddSizesAndViewpointsStayFinite) {
    for (const glm::ivec2 size : {glm::ivec2(1, 1), {3, 200}, {401, 2}, {97, 61}}) {
        for (const char* camera :
             {"camera-pitch=80 camera-distance=2", "camera-pitch=-2 camera-distance=14",
              "camera-yaw=-180 camera-distance=2.6 time=100000"}) {
            const Signal signal = draw(with(inMode(Mode::scrgb), camera), size);
            EXPECT_EQ(countPixels(signal, [](auto nits) { return !std::isfinite(nits.g); }), 0);
        }
    }
}

}  // namespace
}  // namespace hdrlab::test
