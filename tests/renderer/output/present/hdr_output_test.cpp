// The light that real compositors send to an HDR monitor, against the light that was meant.
#include <fmt/core.h>

#include "tests/renderer/output/present/hdr_desktop.hpp"
#include "tests/support/desktop.hpp"
#include "tests/support/example.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

constexpr glm::ivec2 kScreen{960, 540};

struct Patch {
    glm::ivec2 pixel;
    reference::Rgb nits;  // Rec.2020.
};

class HdrOutput : public testing::TestWithParam<std::tuple<std::string, int>> {
protected:
    void SetUp() override {
        if (std::getenv("HDRLAB_HDR_OUTPUTS") == nullptr)
            GTEST_SKIP() << "run scripts/test --newest";
    }

    // The windows fade in on some desktops, so it looks until they are right or time is up.
    static void expectShown(const HdrDesktop& desktop, const std::vector<Patch>& patches,
                            const std::string& mode) {
        double worst = 0;
        std::string codes;
        waitUntil([&] {
            const Grid<glm::vec3> screen = desktop.grab();
            worst = 0;
            codes.clear();
            for (const auto& [pixel, nits] : patches) {
                const glm::vec3 shown = screen.at(pixel.x, pixel.y);
                for (int c = 0; c < 3; ++c)
                    worst = std::max(worst, std::abs(shown[c] - desktop.codeOf(nits[c])));
                codes += fmt::format(" {}/{:.1f}", shown.g, desktop.codeOf(nits.g));
            }
            return worst <= 1;
        });
        std::printf("%s: shown/meant%s\n", mode.c_str(), codes.c_str());
        EXPECT_LE(worst, 1) << mode;
    }

    static void expectGone(const HdrDesktop& desktop, const Patch& patch) {
        ASSERT_TRUE(waitUntil([&] {
            const float shown = desktop.grab().at(patch.pixel.x, patch.pixel.y).g;
            return std::abs(shown - desktop.codeOf(patch.nits.g)) > 3;
        }));
    }

    const std::string name = std::get<0>(GetParam());
    const int white = std::get<1>(GetParam());
    TempFolder folder;
};

TEST_P(HdrOutput, TheProgramShowsGreysAndAColourInEveryMode) {
    using Rgb = reference::Rgb;
    const std::array rec709Nits{Rgb(2),   Rgb(10),  Rgb(50),  Rgb(100),
                                Rgb(203), Rgb(400), Rgb(600), Rgb(80, 36, 14)};
    Grid<glm::vec3> card({16, 9});
    for (int i = 0; i < 16 * 9; ++i)
        card.all()[i] = rec709Nits[i % 16 / 2] / static_cast<double>(white);
    writeExr(folder / "card.exr", card);

    const HdrDesktop desktop(name, kScreen, white);
    // A peak above the display's must leave the light below it alone.
    for (const auto& [mode, peak] : {std::pair<std::string, std::string>{"pq", "auto"},
                                     {"pq", "4000"},
                                     {"scrgb", "auto"},
                                     {"sdr8", "auto"}}) {
        std::vector<Patch> patches;
        for (int i = 0; i < 8; ++i) {
            if (mode == "sdr8" && rec709Nits[i].g > white) continue;
            patches.push_back({{120 * i + 60, 270},
                               reference::matrix(Gamut::rec2020, Gamut::rec709) * rec709Nits[i]});
        }
        expectGone(desktop, patches[3]);
        RunningWindow window(
            {folder / "card.exr", "--mode", mode, "--peak-nits", peak, "--tonemap", "none",
             "--dither", "off", "--no-panel", "--fullscreen", "--input-primaries", "rec709"},
            desktop.environment());
        window.waitForValue("/size", {kScreen.x, kScreen.y});
        const Json frame = window.settle();
        EXPECT_EQ(frame["paper_white"], white);
        EXPECT_CONTAINS(frame["badge"].get<std::string>(),
                        mode == "sdr8" ? "Native SDR" : "Native HDR");
        expectShown(desktop, patches, mode);
    }
    const Outcome selfTest = runHdrlab({"info", "--self-test"}, desktop.environment());
    EXPECT_EQ(selfTest.status, 0) << selfTest.out << selfTest.err;
}

TEST_P(HdrOutput, TheExampleShowsItsPatchesInEveryMode) {
    const std::string example = buildExample(folder);
    const HdrDesktop desktop(name, kScreen, white);
    for (const Mode mode : {Mode::pq, Mode::scrgb, Mode::sdr8}) {
        const Settings settings =
            with(plainSettings(mode), fmt::format("tonemap=gt7 paper-white={}", white));
        std::vector<Patch> patches;
        for (int column = 0; column < 8; ++column) {
            const reference::Rgb grey(std::exp2(column - 3));
            patches.push_back({{96 * column + 139, 145}, reference::displayNits(grey, settings)});
        }
        patches.push_back({{427, 235}, reference::displayNits({1, 0.05, 0.02}, settings)});
        expectGone(desktop, patches[3]);
        const std::string modeName(infoOf(mode).name);
        const Process running({example, modeName}, desktop.environment());
        expectShown(desktop, patches, modeName);
        EXPECT_CONTAINS(running.soFar().err,
                        fmt::format("{} on an HDR display", infoOf(mode).title));
    }
}

INSTANTIATE_TEST_SUITE_P(Newest, HdrOutput,
                         testing::Combine(testing::Values("weston", "mutter"),
                                          testing::Values(203, 300)),
                         [](const auto& each) {
                             return fmt::format("{}{}", std::get<0>(each.param),
                                                std::get<1>(each.param));
                         });

}  // namespace
}  // namespace hdrlab::test
