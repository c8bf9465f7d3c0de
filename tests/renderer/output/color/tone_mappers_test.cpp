// What users rely on from every tone mapper, whatever its formula.
#include "tests/support/cpu_pipeline.hpp"

namespace hdrlab::test {
namespace {

constexpr std::array kPeaks{203, 210, 250, 400, 600, 1000, 2000, 4000, 10000};

GreyResponse greysOf(const ToneMapperInfo& mapper, int peak) {
    return GreyResponse(setupWith(fmt::format("tonemap={} peak-nits={}", mapper.name, peak)));
}

// In nits, a sixteenth of a stop apart, from ten stops below middle grey.
std::vector<float> greysUpTo(float sceneValue) {
    std::vector<float> greys;
    for (int step = -160; 0.18f * std::exp2(static_cast<float>(step) / 16) <= sceneValue; ++step)
        greys.push_back(203 * 0.18f * std::exp2(static_cast<float>(step) / 16));
    return greys;
}

// The other rows of docs/pipeline.md's table of exceptions.
bool liftsGreyByDefinition(ToneMapper mapper) {
    return mapper == ToneMapper::aces2 || mapper == ToneMapper::bt2446a;
}

TEST(Anchored, ShadowsAndMiddleGreyKeepTheirSdrLight) {
    for (const ToneMapperInfo& mapper : kToneMappers) {
        if (liftsGreyByDefinition(mapper.id)) continue;
        const GreyResponse sdr(setupWith(fmt::format("tonemap={} mode=sdr8", mapper.name)));
        for (const int peak : kPeaks) {
            const GreyResponse hdr = greysOf(mapper, peak);
            for (const float grey : greysUpTo(0.18f)) {
                ASSERT_GE(hdr(grey), 0.99f * sdr(grey) - 1e-6f)
                    << mapper.name << " " << peak << " " << grey;
                ASSERT_LE(hdr(grey), 1.2f * sdr(grey) + 1e-6f)
                    << mapper.name << " " << peak << " " << grey;
            }
        }
    }
}

TEST(Anchored, NoGreyDarkensAsThePeakRises) {
    for (const ToneMapperInfo& mapper : kToneMappers) {
        for (size_t next = 1; next < kPeaks.size(); ++next) {
            const GreyResponse lower = greysOf(mapper, kPeaks[next - 1]);
            const GreyResponse higher = greysOf(mapper, kPeaks[next]);
            for (const float grey : greysUpTo(2000))
                ASSERT_GE(higher(grey), 0.999f * lower(grey) - 1e-6f)
                    << mapper.name << " " << kPeaks[next] << " " << grey;
        }
    }
}

// The slope in stops per stop, in steps so small that a tight bend does not pass for a kink.
TEST(Anchored, TheCurveHasNoKinkBelowThePeak) {
    const float step = std::exp2(1.0f / 128);
    for (const ToneMapperInfo& mapper : kToneMappers) {
        if (mapper.id == ToneMapper::bt2446a) continue;
        for (const int peak : kPeaks) {
            const GreyResponse out = greysOf(mapper, peak);
            float before = NAN;
            for (float grey = 4; grey < 4e5f && out(grey * step) < 0.99f * static_cast<float>(peak);
                 grey *= step) {
                const float slope = 128 * std::log2(out(grey * step) / out(grey));
                ASSERT_FALSE(std::abs(slope - before) > 0.05f)
                    << mapper.name << " " << peak << " " << grey << ": " << before << " then "
                    << slope;
                before = slope;
            }
        }
    }
}

TEST(Anchored, HighlightsUseTheHeadroom) {
    for (const ToneMapperInfo& mapper : kToneMappers) {
        if (!mapper.madeForSdr) continue;
        EXPECT_GT(greysOf(mapper, 1000)(49 * 203), 800) << mapper.name;
    }
}

// The sRGB codes of each author's own code.
TEST(SdrToneMappers, GiveTheirPublishedSdrResults) {
    const auto codes = [](const char* name, glm::vec3 rgb) {
        const PipelineSetup setup = setupWith(fmt::format("mode=sdr8 tonemap={}", name));
        return glsl::runPipeline(rgb, glm::vec4(0), setup.pipeline()).signal * 255.0f;
    };
    EXPECT_TRUE(isNear(codes("agx", {0, 1, 0}), {78, 213, 78}, 0.5));
    EXPECT_TRUE(isNear(codes("aces-fit", glm::vec3(0.18f)), glm::vec3(105), 0.5));
    EXPECT_TRUE(isNear(glsl::linearFromSrgb(codes("pbr-neutral", {4, 0, 0}) / 255.0f),
                       {0.9834483, 0.3063674, 0.3063674}, 1e-5));
}

TEST(SdrToneMappers, WithNoHeadroomRec709ColoursAreAsInSdrAndWiderOnesGetThrough) {
    for (const ToneMapperInfo& mapper : kToneMappers) {
        if (!mapper.madeForSdr || !mapper.wholeColor) continue;
        const PipelineSetup sdr = setupWith(fmt::format("tonemap={} mode=sdr8", mapper.name));
        for (const char* rest : {"", "gamut=p3", "tonemap-scale=stretch"}) {
            SCOPED_TRACE(fmt::format("{} {}", mapper.name, rest));
            const PipelineSetup hdr =
                setupWith(fmt::format("tonemap={} peak-nits=203 {}", mapper.name, rest));
            for (int i = 0; i < 36 * 8; ++i) {
                const glm::vec3 rgb =
                    (pureColor(static_cast<float>(i) / 36) + static_cast<float>(i % 5) / 9) *
                    std::exp2(static_cast<float>(i) / 24 - 6);
                ASSERT_LT(reference::deltaE(shownNits(rgb, hdr), shownNits(rgb, sdr)), 0.05) << i;
            }
            const reference::Rgb green = reference::matrix(Gamut::rec709, Gamut::rec2020) *
                                         shownNits(0.5f * kRec2020Green, hdr);
            EXPECT_LT(green.r, -0.05 * green.g);
        }
    }
}

TEST(MaxRgb, KeepsTheRatioOfTheChannels) {
    const glm::vec3 wide(1, 0.4f, 0.1f);
    for (const ToneMapperInfo& mapper : kToneMappers) {
        if (mapper.wholeColor) continue;
        for (const char* rest :
             {"peak-nits=203", "peak-nits=1000", "peak-nits=600 tonemap-scale=stretch"}) {
            const PipelineSetup setup =
                setupWith(fmt::format("tonemap={} tonemap-mode=max-rgb {}", mapper.name, rest));
            for (const float level : {0.1f, 1.0f, 10.0f, 100.0f, 5000.0f}) {
                const reference::Rgb nits =
                    shownNits(conversion(kRec709, kRec2020) * wide * level, setup);
                EXPECT_TRUE(isNear(nits / nits.r, wide, 1e-4))
                    << mapper.name << " " << rest << " " << level;
            }
        }
    }
}

TEST(ByLuminance, AChannelThatDoesNotClipGetsNoMoreThanThePeaksGain) {
    const glm::vec3 wide(1, 0.9f, 0.3f);
    const float luminance = glm::dot(luminanceWeights(kRec2020), wide);
    for (const char* name : {"hable", "aces-fit", "hejl"}) {
        const PipelineSetup setup =
            setupWith(fmt::format("tonemap={} tonemap-mode=luminance", name));
        EXPECT_NEAR(shownNits(conversion(kRec709, kRec2020) * wide * 5000.0f, setup).b,
                    1000 * wide.b / luminance, 0.1)
            << name;
    }
}

// What libplacebo 4.208's pl_tone_map_sample gives for these shares of the source's peak.
constexpr std::array kShares{0.001f, 0.01f, 0.04f, 0.05f, 0.203f, 0.5f, 0.9f, 0.97f, 1.0f};

struct PlaceboCurve {
    float from;
    float to;
    std::array<double, kShares.size()> nits;
};

TEST(Bt2446a, MatchesLibplacebo) {
    for (const PlaceboCurve& curve : std::initializer_list<PlaceboCurve>{
             {1000,
              100,
              {0.383702, 3.13119, 10.4596, 12.6484, 40.5953, 73.1493, 96.0751, 98.857, 100}},
             {4000,
              1000,
              {2.68229, 23.9681, 87.4582, 107.551, 380.892, 709.126, 955.828, 987.073, 1000}},
             {10000,
              203,
              {1.79122, 11.4478, 32.4451, 38.1923, 99.9241, 157.45, 196.26, 201.034, 203}}}) {
        const GreyResponse out(setupWith(
            fmt::format("tonemap=bt2446a paper-white=100 source-peak-nits={} peak-nits={}",
                        curve.from, curve.to)));
        for (size_t i = 0; i < kShares.size(); ++i)
            EXPECT_NEAR(out(kShares[i] * curve.from), curve.nits[i], 2e-4 * curve.nits[i])
                << curve.from;
    }
    EXPECT_NEAR(GreyResponse(setupWith("tonemap=bt2446a source-peak-nits=600"))(100), 100, 1e-3)
        << "the source fits as it is";
}

using Expanding = GpuTest;

TEST_F(Expanding, AnSdrImageMatchesLibplacebosInverse) {
    for (const PlaceboCurve& curve : std::initializer_list<PlaceboCurve>{
             {100,
              1000,
              {0.223576, 2.98081, 13.1557, 16.956, 82.837, 277.806, 796.044, 934.436, 999.524}},
             {203,
              4000,
              {0.894306, 11.9233, 52.6229, 67.8239, 331.348, 1111.23, 3184.18, 3737.74, 3998.1}}}) {
        const Settings settings =
            with({}, fmt::format("mode=scrgb expand=bt2446a paper-white={} peak-nits={}",
                                 curve.from, curve.to));
        for (size_t i = 0; i < kShares.size(); ++i)
            EXPECT_NEAR(80 * valueOf(glm::vec3(kShares[i]), settings).g, curve.nits[i],
                        2e-3 * curve.nits[i])
                << curve.to;
    }
}

TEST_F(Expanding, ItKeepsColoursOnlyAddsLightAndLeavesHdrImagesAlone) {
    const Settings settings = with({}, "mode=scrgb paper-white=80 expand=bt2446a");
    const glm::vec3 orange = valueOf({1, 0.5f, 0.125f}, settings);
    EXPECT_GT(orange.r, 3);
    EXPECT_TRUE(isNear(orange / orange.r, {1, 0.5, 0.125}, 2e-3));
    EXPECT_NEAR(valueOf(glm::vec3(0.25f), with(settings, "peak-nits=100")).g, 0.25, 1e-3);
    EXPECT_NEAR(valueOf({2, 0.5f, 0.5f}, settings).g, 0.5, 1e-3);
    EXPECT_NEAR(valueOf(glm::vec3(0.5f), with(settings, "expand=paper-white")).g, 0.5, 1e-3);
}

TEST_F(Expanding, TheSampleShowsEachWayToUseTheHeadroom) {
    const auto largestNits = [&](const char* way) {
        const Settings settings =
            with({}, fmt::format("mode=scrgb image=sample:gain-map peak-nits=4000 expand={}", way));
        files = loadFiles(filePathsOf(settings));
        const Signal signal = draw(settings, {160, 120});
        float largest = 0;
        for (int i = 0; i < 160 * 120; ++i)
            largest = std::max(largest, 80 * signal.valueAt(i % 160, i / 160).g);
        return largest;
    };
    EXPECT_NEAR(largestNits("paper-white"), 203, 2);
    EXPECT_NEAR(largestNits("gain-map"), 8 * 203, 50);
    EXPECT_NEAR(largestNits("bt2446a"), 4000, 100);
}

}  // namespace
}  // namespace hdrlab::test
