// The colour maths against published numbers.
#include "renderer/output/color/math.hpp"

#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

// From the tests of colour-science.
TEST(Transfer, PqMatchesPublishedValues) {
    for (const auto& [nits, signal] : {std::pair{0.0f, 7.30955903e-7},
                                       {100.0f, 0.508078421517399},
                                       {400.0f, 0.652578597563067}}) {
        EXPECT_NEAR(glsl::pqFromNits(nits), signal, signal * 2e-5);
        EXPECT_NEAR(glsl::nitsFromPq(static_cast<float>(signal)), nits, 1e-6 + nits * 1e-4);
        EXPECT_NEAR(reference::pq(nits), signal, 1e-12);
    }
}

// From the tests of colour-science.
TEST(Transfer, SrgbAndHlgMatchPublishedValues) {
    EXPECT_NEAR(glsl::srgbFromLinear(0.18f), 0.461356129500442, 1e-6);
    const glm::vec3 scene(linearFromSignal(0.212132034355964f, Transfer::hlg));
    EXPECT_NEAR(nitsFromHlgScene(scene, luminanceWeights(kRec2020)).g, 6.476039825649814, 1e-4);
}

TEST(Transfer, ExtendedSrgbIsMirroredAndContinued) {
    EXPECT_NEAR(glsl::srgbFromLinear(10.0f), 2.6987, 1e-4);
    EXPECT_NEAR(glsl::srgbFromLinear(-0.18f), -0.461356, 1e-6);
    EXPECT_NEAR(glsl::linearFromSrgb(-2.6987f), -10, 1e-3);
}

// From the tests of colour-science, then of color.js.
TEST(Ictcp, MatchesPublishedValues) {
    EXPECT_TRUE(isNear(glsl::ictcpFromRec2020({0.45620519f, 0.03081071f, 0.04091952f}),
                       {0.07351364, 0.00475253, 0.09351596}, 1e-5));
    EXPECT_TRUE(isNear(glsl::ictcpFromRec2020({203, 0, 0}), {0.447073, -0.129570, 0.399201}, 5e-5));
}

// From the tests of colour-science.
TEST(Ictcp, DeltaEMatchesPublishedValue) {
    EXPECT_NEAR(glsl::deltaEItp({0.4885468072f, -0.04739350675f, 0.07475401302f},
                                {0.4899203231f, -0.04567508203f, 0.07361341775f}),
                1.426572247, 1e-4);
}

// ITU-R BT.2087, and the weights of BT.709 and BT.2020.
TEST(Primaries, MatricesMatchTheStandards) {
    const glm::mat3 m = conversion(kRec2020, kRec709);
    EXPECT_TRUE(isNear(m[0], {0.6274, 0.0691, 0.0164}, 5e-5));
    EXPECT_TRUE(isNear(m[1], {0.3293, 0.9195, 0.0880}, 5e-5));
    EXPECT_TRUE(isNear(m[2], {0.0433, 0.0114, 0.8956}, 5e-5));
    EXPECT_TRUE(isNear(luminanceWeights(kRec709), {0.2126, 0.7152, 0.0722}, 5e-5));
    EXPECT_TRUE(isNear(luminanceWeights(kRec2020), {0.2627, 0.6780, 0.0593}, 5e-5));
}

// ACES AP0 to Rec.709, as in OpenColorIO's configs.
TEST(Primaries, AnotherWhiteIsAdaptedWithBradford) {
    const Primaries aces{{0.7347, 0.2653}, {0, 1}, {0.0001, -0.077}, {0.32168, 0.33767}};
    const glm::mat3 m = conversion(kRec709, aces);
    EXPECT_TRUE(isNear(m * glm::vec3(1), {1, 1, 1}, 1e-5));
    EXPECT_TRUE(isNear(m[0], {2.5217, -0.2765, -0.0154}, 1e-4));
}

TEST(Primaries, DegenerateOnesAreNotUsable) {
    EXPECT_TRUE(isUsable(kP3));
    EXPECT_FALSE(isUsable({{0.1, 0.1}, {0.2, 0.2}, {0.3, 0.3}}));
    EXPECT_FALSE(isUsable({kP3.red, kP3.green, kP3.blue, {0.3, 0}}));
    EXPECT_FALSE(isUsable({{NAN, 0.3}, kP3.green, kP3.blue}));
}

void expectSoundOnGreys(const std::string& changes) {
    SCOPED_TRACE(changes);
    const PipelineSetup setup =
        setUpPipeline(with(plainSettings(Mode::pq), changes), Mode::pq, {}, {});
    EXPECT_LT(GreyResponse(setup)(0), 1e-6);
    float previous = 0;
    for (int step = -80; step < 200; ++step) {
        const float nits = GreyResponse(setup)(std::exp2(static_cast<float>(step) / 8));
        ASSERT_GE(nits, previous * 0.9995f) << step;  // PQ in floats is good to a few in 10,000.
        ASSERT_LE(nits, setup.peakNits * 1.00001f) << step;
        previous = nits;
    }
    EXPECT_GT(previous, 0.4f * setup.paperWhiteNits);
}

TEST(ToneMappers, AllKeepBlackRiseAndStayUnderThePeak) {
    for (const ToneMapperInfo& mapper : kToneMappers) {
        EXPECT_EQ(&infoOf(mapper.id), &mapper);
        for (const char* mode : {"channel", "luminance", "max-rgb"}) {
            for (const char* rest : {"peak-nits=203", "peak-nits=600 tonemap-scale=stretch",
                                     "peak-nits=1000", "peak-nits=10000 paper-white=40"}) {
                expectSoundOnGreys("tonemap=" + std::string(mapper.name) + " tonemap-mode=" + mode +
                                   " " + rest);
            }
        }
    }
}

// libjxl's output for a 4000-nit source on a 1000-nit display.
TEST(ToneMappers, Bt2390MatchesLibjxl) {
    const PipelineSetup setup =
        setUpPipeline(with(plainSettings(Mode::pq), "tonemap=bt2390"), Mode::pq, {}, {});
    for (const auto& [in, out] : {std::pair{400.0f, 400.0},
                                  {600.0f, 590.71},
                                  {1000.0f, 814.612},
                                  {2000.0f, 974.937},
                                  {4000.0f, 1000.0}}) {
        EXPECT_NEAR(GreyResponse(setup)(in), out, out * 3e-4);
    }
}

TEST(PipelineSetup, SdrHasNoHeadroomAndNoWideGamut) {
    const PipelineSetup setup =
        setUpPipeline(with({}, "peak-nits=600 paper-white=120"), Mode::sdr10, {}, {});
    EXPECT_EQ(setup.peakNits, 120);
    EXPECT_EQ(setup.options.gamut, Gamut::rec709);
}

TEST(PipelineSetup, AutoFollowsTheDisplayAndTheSource) {
    const SourceInfo image{.kind = SourceKind::image, .largestChannels = {12, 11, 10}};
    const PipelineSetup setup = setUpPipeline(with({}, "exposure=1"), Mode::pq, {800, 150}, image);
    EXPECT_EQ(setup.peakNits, 800);
    EXPECT_EQ(setup.pipeline().uiNits, 150);
    EXPECT_EQ(setup.options.sourcePeakNits, 10 * 2 * 150);
    EXPECT_EQ(setup.options.toneMapper, ToneMapper::bt2390);
    EXPECT_EQ(setup.bloom, 0);
    EXPECT_EQ(setUpPipeline(with({}, "peak-nits=100"), Mode::pq, {}, {}).paperWhiteNits, 100);
}

}  // namespace
}  // namespace hdrlab::test
