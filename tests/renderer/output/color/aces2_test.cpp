// ACES 2.0 in the real backbuffers, against OpenColorIO.
#include <fstream>
#include <sstream>

#include "renderer/output/color/aces2.hpp"
#include "tests/support/aces2_values.hpp"
#include "tests/support/cpu_pipeline.hpp"
#include "tests/support/files.hpp"

namespace hdrlab::test {
namespace {

class Aces2Test : public GpuTest {
protected:
    void expectLight(glm::vec3 rec709, const std::string& changes, reference::Rgb nits) {
        const Settings settings =
            with(plainSettings(Mode::scrgb), "tonemap=aces2 paper-white=100 " + changes);
        EXPECT_LT(
            reference::deltaE(reference::decode(valueOf(rec709, settings), Mode::scrgb), nits), 0.5)
            << changes;
        // Ten bits alone cost up to half a code in each channel.
        const auto code = [](double value) { return 1023 * reference::pq(value); };
        const reference::Rgb shown =
            reference::decode(valueOf(rec709, with(settings, "mode=pq")), Mode::pq);
        for (int c = 0; c < 3; ++c) {
            if (nits[c] < 0.01 * glsl::maxChannel(nits)) continue;
            EXPECT_NEAR(code(shown[c]), code(nits[c]), 1) << changes;
        }
    }
};

TEST_F(Aces2Test, MatchesOpenColorIo) {
    for (const auto& [changes, nits] : kOcioNits) {
        for (size_t i = 0; i < kOcioColors.size(); ++i)
            expectLight(kOcioColors[i], changes, nits[i]);
    }
    // Another paper white scales the same picture.
    expectLight(kOcioColors[3], "paper-white=250 peak-nits=1500 gamut=p3",
                2.5 * kOcioNits.at("peak-nits=600 gamut=p3")[3]);
}

TEST_F(Aces2Test, MatchesOpenColorIosPublishedTable) {
    std::ifstream table(corpusFile("../reference/aces2.csv"));
    if (!table) GTEST_SKIP() << "there is no reference/aces2.csv beside HDRLAB_CORPUS";
    const Primaries ap0{{0.7347, 0.2653}, {0, 1}, {0.0001, -0.077}, {0.32168, 0.33767}};
    const Primaries ap1{{0.713, 0.293}, {0.165, 0.83}, {0.128, 0.044}, ap0.white};
    int rows = 0;
    for (std::string line; std::getline(table, line);) {
        if (!line.starts_with("aces_output_transform_20,1000. 0.680")) continue;
        std::ranges::replace(line, ',', ' ');
        const auto numbersAfter = [&](const std::string& mark) {
            glm::vec3 rgb;
            std::istringstream(line.substr(line.find(mark) + mark.size())) >> rgb.r >> rgb.g >>
                rgb.b;
            return rgb;
        };
        const glm::vec3 in = numbersAfter("ACES2065-1 RGB");
        // The table leaves out the clamps at both ends.
        if (glsl::minChannel(conversion(ap1, ap0) * in) < -1e-5f) continue;
        const glm::vec3 p3 = 100.0f * glm::clamp(numbersAfter("unclamped\""), 0.0f, 10.0f);
        expectLight(conversion(kRec709, ap0) * in, "gamut=p3",
                    glm::max(conversion(kRec2020, kP3) * p3, 0.0f));
        ++rows;
    }
    EXPECT_GE(rows, 30);
}

// The standard's own tables step for the odd colour: OpenColorIO moves one of these by 3.7 at 9000
// nits.
TEST(Aces2, ASmallStepOfThePeakIsASmallStepOfThePicture) {
    for (const int peak : {203, 500, 1000, 9000}) {
        const PipelineSetup before =
            setupWith(fmt::format("tonemap=aces2 gamut=p3 peak-nits={}", peak));
        const PipelineSetup after =
            setupWith(fmt::format("tonemap=aces2 gamut=p3 peak-nits={}", peak * 1.002));
        int steps = 0;
        for (int i = 0; i < 720; ++i) {
            const glm::vec3 rgb = conversion(kRec709, kRec2020) *
                                  pureColor(static_cast<float>(i) / 720) *
                                  std::exp2(static_cast<float>(i % 9 - 3));
            steps += reference::deltaE(shownNits(rgb, before), shownNits(rgb, after)) < 1 ? 0 : 1;
        }
        EXPECT_LE(steps, 2) << peak;
    }
}

// The library takes a paper white of 1 nit, which is far beyond the standard's range.
TEST(Aces2, TheTablesAreSoundAtAnyHeadroom) {
    for (const Gamut gamut : kGamuts) {
        for (const float peak : {1.0f, 7.0f, 250.0f, 10000.0f}) {
            float hue = -1;
            for (const glm::vec4& cusp : tablesOf(aces2For(peak, gamut)).cusps) {
                ASSERT_TRUE(glsl::minChannel(cusp) > 0 && std::isfinite(cusp.x + cusp.y + cusp.z));
                ASSERT_GT(cusp.w, hue);
                hue = cusp.w;
            }
        }
    }
}

}  // namespace
}  // namespace hdrlab::test
