// The numbers on an image's pixels are the file's, and stand on the pixel that they are of.
#include "renderer/inspect/pixel_values.hpp"

#include "app/window/ui_renderer.hpp"
#include "tests/support/files.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

using PixelValuesTest = GpuTest;
using Lines = std::vector<std::string>;

Lines firstLabelOf(Image image) {
    const Side side{.picture = std::make_shared<const Picture>(std::move(image))};
    return pixelLabels(side, {{8000, 8000}}, {0, 8000}, 1).at(0).lines;
}

TEST_F(PixelValuesTest, EachStandsOnThePixelThatIsDrawnWithItsValue) {
    Grid<glm::vec3> pixels({9, 7});
    for (int y = 0; y < 7; ++y) {
        for (int x = 0; x < 9; ++x) pixels.at(x, y) = glm::vec3(x + 1, y + 1, 0.5f) / 8.0f;
    }
    show(pixels);
    Frame frame =
        frameOf(with(plainSettings(Mode::scrgb), "paper-white=80 zoom=30 pan-x=1.3 pan-y=-0.8"),
                {200, 100});
    frame.viewport = {{200, 100}, 40, 20};
    const Signal shown = renderer.encode(frame);
    const std::vector<PixelLabel> labels = pixelLabels(frame.a, frame.viewport, {40, 180}, 30);
    EXPECT_EQ(labels.size(), 6U * 4U);
    for (const PixelLabel& label : labels) {
        const glm::vec3 said(std::stof(label.lines.at(0)), std::stof(label.lines.at(1)),
                             std::stof(label.lines.at(2)));
        for (const float reach : {-14.0f, 14.0f}) {
            const glm::ivec2 at = glm::clamp(label.centre + reach, {0, 0}, {199, 99});
            EXPECT_TRUE(isNear(shown.valueAt(at.x, at.y), said, 0.002)) << at.x << " " << at.y;
        }
    }
    EXPECT_TRUE(pixelLabels(frame.a, frame.viewport, {40, 180}, 31).empty());
}

TEST_F(PixelValuesTest, ShowFrom72PointsAndEachSideOfAWipeHasItsOwn) {
    show(Grid<glm::vec3>({2, 1}, glm::vec3(3)));
    files.versusPicture =
        std::make_shared<const Picture>(Image{Grid<glm::vec3>({2, 1}, glm::vec3(5))});
    UiRenderer uiRenderer(swapchain, nullptr, [] {});
    ui::Notices notices;
    const ModeChoice choice;
    const auto redsWith = [&](const std::string& changes) {
        Settings settings = with({}, changes);
        const UiRenderer::Scenario scenario{settings, files, choice, notices,
                                            uiRenderer.interface.viewport({900, 300}, 1, settings)};
        const Frame frame = uiRenderer.layOut(scenario);
        std::string reds;
        for (const PixelLabel& label : uiRenderer.model(scenario, frame).controls.pixelValues)
            reds += label.lines.at(0);
        return reds;
    };
    EXPECT_EQ(redsWith("zoom=72"), "33");
    EXPECT_EQ(redsWith("zoom=71"), "");
    EXPECT_EQ(redsWith("split=wipe"), "35");
    EXPECT_EQ(redsWith("pixel-values=off"), "");
    uiRenderer.interface.panel.visible = false;
    EXPECT_EQ(redsWith("zoom=auto"), "");
    EXPECT_EQ(redsWith("zoom=72"), "33");
}

using PixelCard = GpuTest;

TEST_F(PixelCard, DoesNotVouchForTheBackbufferWhileAnyStageIsLeftOut) {
    show(Grid<glm::vec3>({1, 1}, glm::vec3(1)));
    UiRenderer uiRenderer(swapchain, nullptr, [] {});
    ui::Notices notices;
    const ModeChoice choice;
    const auto ownsUpTo = [&](const std::string& change,
                              const std::string& cause = "a stage left out") {
        const Settings settings = with({}, "follow=on " + change);
        const UiRenderer::Scenario scenario{settings, files, choice, notices, {{1000, 600}}};
        return uiRenderer.model(scenario, uiRenderer.settle(scenario))
            .controls.boxes.contains("Read from the SDR 8-bit backbuffer, with " + cause);
    };
    EXPECT_FALSE(ownsUpTo(""));
    EXPECT_TRUE(ownsUpTo("split=wipe wipe=0.5", "the UI over it"));
    for (const char* change : {"skip-grade=on", "skip-gamut=on", "skip-tonemap=on", "skip-nits=on",
                               "skip-encoding=on", "show-stage=signal", "show-stage=grade"})
        EXPECT_TRUE(ownsUpTo(change)) << change;
}

TEST(PixelValues, KeepWhatTheGpuWouldRoundClipOrBlend) {
    EXPECT_EQ(firstLabelOf({Grid<glm::vec3>({1, 1}, {70001, 2049, -1.234e-9f})}),
              (Lines{"70001", "2049", "-1.23e-09"}));
    EXPECT_EQ(firstLabelOf({Grid<glm::vec3>({1, 1}, {NAN, -INFINITY, 0.18f})}),
              (Lines{"NaN", "-Inf", "0.18"}));
    EXPECT_EQ(firstLabelOf({Grid<glm::vec3>({1, 1}, {1.0001f, -0.250001f, 999.99f})}),
              (Lines{"1.000", "-0.2500", "1000"}));
    EXPECT_EQ(firstLabelOf({.pixels = Grid<glm::vec3>({1, 1}, {1, 0.123456f, 0}),
                            .alpha = {Grid<float>({1, 1}, 0.25f)}}),
              (Lines{"1", "0.1235", "0", "0.25"}));
}

TEST(PixelValues, SayWhatTheyMean) {
    const auto meaningIn = [](const char* name, const ReadOptions& options = {}) {
        return meaningOfValues(Picture(readImage(caseFile(name), options)));
    };
    EXPECT_EQ(meaningIn("pq-ref.png"), "Linear Rec.2020 in nits, decoded from the file's signal");
    EXPECT_EQ(meaningIn("rec2020-interop.exr"), "Linear Rec.2020 with 1 = paper white");
    EXPECT_EQ(meaningIn("rec2020-interop.exr", {.nitsOfOne = 80}),
              "Linear Rec.2020 with 1 = 80 nits");
    EXPECT_EQ(meaningIn("acescg-ref.exr"), "Linear ACES AP1 with 1 = paper white");
    EXPECT_CONTAINS(meaningOfValues(Picture(Image{Grid<glm::vec3>({1, 1}), {kXyz}})), "CIE XYZ");
    EXPECT_CONTAINS(meaningIn("mixed-pq-untagged.png"), "(assumed)");
    EXPECT_CONTAINS(meaningIn("gainmap.jpg", {.keepsGainMap = true}), "before its gain map");
    EXPECT_CONTAINS(meaningIn("alpha0-a.png"), "and then alpha");
}

}  // namespace
}  // namespace hdrlab::test
