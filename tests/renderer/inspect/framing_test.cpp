// The picture keeps to the space that the panel and the cards leave, and props are still found.
#include "app/state/edit_rules.hpp"
#include "app/window/readbacks.hpp"
#include "renderer/settings/table.hpp"
#include "tests/support/files.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

using Composition = GpuTest;

TEST_F(Composition, AnImageAndTheWipeLieBetweenThePanelAndTheCards) {
    show(Grid<glm::vec3>({16, 9}, glm::vec3(1)));
    Frame frame =
        frameOf(with(plainSettings(Mode::sdr8), "split=wipe versus=exposure=-10"), {128, 72});
    frame.viewport = {{128, 72}, 36, 28};
    const Signal shown = renderer.encode(frame);
    for (int x = 0; x < 128; ++x) EXPECT_EQ(shown.valueAt(x, 36).g == 255, x >= 36 && x < 68) << x;
    EXPECT_GT(shown.valueAt(99, 36).g, 0);
    EXPECT_EQ(shown.valueAt(100, 36).g, 0);
}

TEST_F(Composition, APropStaysUnderTheFollowedPixelInAnyWindow) {
    for (const Viewport& viewport : {Viewport{{640, 360}, 184, 171},
                                     {.size = {320, 400}, .coveredBottom = 150},
                                     {{900, 240}, 100}}) {
        const auto sourceAt = [&](const std::string& place) {
            Frame frame = frameOf(with(inMode(Mode::pq), "bloom=0 " + place), viewport.size);
            frame.viewport = viewport;
            swapchain.setMode(Mode::pq);
            const Backbuffer backbuffer = beginFrame(swapchain, frame);
            renderer.draw(frame, backbuffer);
            return renderer.readPixel(frame, backbuffer, followedPixel(frame)).source.g;
        };
        SCOPED_TRACE(viewport.freeWidth());
        EXPECT_NEAR(sourceAt("look-at=paper camera-zoom=3"), 1, 0.02);
        EXPECT_NEAR(sourceAt("look-at=paper camera-yaw=15 camera-distance=6"), 1, 0.02);
        EXPECT_GT(sourceAt("look-at=sun"), 10);
        EXPECT_GT(sourceAt("follow-set=on follow-x=0.561 follow-y=0.394"), 10);
    }
}

TEST_F(Composition, TheFollowedPixelIsAShareOfThePictureInAnyShape) {
    for (const glm::ivec2 size : {glm::ivec2(1000, 1000), {2000, 500}}) {
        const Frame frame = frameOf(with({}, "follow-x=0.25 follow-y=0.125"), size + 1);
        EXPECT_EQ(followedPixel(frame), size / glm::ivec2(4, 8));
    }
}

TEST_F(Composition, APixelRightOfTheWipeIsSideBs) {
    show(Grid<glm::vec3>({4, 1}, glm::vec3(1)));
    files.versusPicture = std::make_shared<Picture>(Image{Grid<glm::vec3>({4, 1}, glm::vec3(20))});
    const Settings settings = with(plainSettings(Mode::pq), "split=wipe versus-image=b.exr");
    draw(settings, {4, 1});
    for (int x = 0; x < 4; ++x) {
        const auto values = renderer.readPixel(frameOf(settings, {4, 1}), surface, {x, 0});
        EXPECT_EQ(values.source.g, x < 2 ? 1 : 20) << x;
        EXPECT_EQ(values.backbuffer.g > 900, x >= 2) << x;
    }
}

TEST_F(Composition, TheCardsCountPixelsAsEachSidesFileDoes) {
    show(Grid<glm::vec3>({4, 2}));
    files.versusPicture = std::make_shared<Picture>(Image{Grid<glm::vec3>({8, 4})});
    Frame frame = frameOf(with({}, "split=wipe versus-image=b.exr"), {50, 20});
    frame.viewport.coveredLeft = 10;
    EXPECT_EQ(imagePixelAt(frame, {19, 9}), glm::ivec2(0, 0));
    EXPECT_EQ(imagePixelAt(frame, {20, 10}), glm::ivec2(1, 1));
    EXPECT_EQ(imagePixelAt(frame, {49, 19}), glm::ivec2(7, 3));
}

TEST_F(Composition, ScopesCountWhatShowsBelowTheCardsButNotWhatThePanelHides) {
    Grid<glm::vec3> pixels({64, 4}, glm::vec3(4));
    for (int y = 0; y < 4; ++y) {
        for (int x = 16; x < 58; ++x) pixels.at(x, y) = glm::vec3(1);
    }
    pixels.at(57, 3) = glm::vec3(2);  // In the window's last column.
    show(std::move(pixels));
    Frame frame = frameOf(with(plainSettings(Mode::scrgb), "zoom=1 scope=numbers"), {52, 4});
    frame.viewport = {{52, 4}, 10, 10};
    Readbacks readbacks([] {});
    readbacks.measure(frame, renderer, surface);
    readbacks.collect(true);
    EXPECT_NEAR(readbacks.readings().scope.value_or(ScopeReading{}).statistics.maxCll, 406, 0.5);
}

TEST(ScopeButtons, KeepTwoOpenAndAThirdTakesTheSecondPlace) {
    Settings settings;
    const auto press = [&](Scope scope) {
        settings = togglingScope(settings, scope).appliedTo(settings);
        return std::pair(settings.scope, settings.secondScope);
    };
    using enum Scope;
    EXPECT_EQ(press(numbers), std::pair(numbers, off));
    EXPECT_EQ(press(waveform), std::pair(waveform, off));
    EXPECT_EQ(press(cieXy), std::pair(waveform, cieXy));
    EXPECT_EQ(press(histogram), std::pair(waveform, histogram));
    EXPECT_EQ(press(waveform), std::pair(off, histogram));
    EXPECT_EQ(press(cieUv), std::pair(cieUv, histogram));
    EXPECT_EQ(press(numbers), std::pair(numbers, off));
    EXPECT_EQ(scopesOf(with({}, "scope=waveform second-scope=waveform")),
              (std::array{waveform, off}));
}

}  // namespace
}  // namespace hdrlab::test
