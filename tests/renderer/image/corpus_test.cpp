// Public files, read from $HDRLAB_CORPUS. docs/development.md says where they come from.
#include "renderer/image/compare/difference.hpp"
#include "renderer/image/light.hpp"
#include "tests/support/files.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

class Corpus : public GpuTest {
protected:
    void SetUp() override { SKIP_WITHOUT_CORPUS(); }

    static Image read(const std::string& name) { return readImage(corpusFile(name)); }

    template <typename Test>
    static bool anyPixel(const Image& image, Test test) {
        return std::ranges::any_of(image.pixels.all(), test);
    }
};

TEST_F(Corpus, EveryImageReadsAndDrawsFinite) {
    int count = 0;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(corpusFile(""))) {
        if (!looksLikeImage(entry.path())) continue;
        ++count;
        files.picture = std::make_shared<Picture>(readImage(entry.path()));
        const Signal signal = draw(with({}, "mode=scrgb bloom=0.5"), {96, 64});
        float brightest = 0;
        for (int i = 0; i < 96 * 64; ++i) {
            const float value = glsl::maxChannel(signal.valueAt(i % 96, i / 96));
            ASSERT_TRUE(std::isfinite(value)) << entry.path();
            brightest = std::max(brightest, value);
        }
        EXPECT_GT(brightest, 0.1) << entry.path();
    }
    EXPECT_GE(count, 15);
}

TEST_F(Corpus, OpenExrSamples) {
    const Image carrots = read("openexr/Carrots.exr");
    EXPECT_NEAR(carrots.space.primaries.green.y, 1, 1e-4) << "ACES";
    EXPECT_TRUE(anyPixel(carrots, [](glm::vec3 p) { return p.r > 0.5f; }))
        << "alpha 0 keeps the colour";
    EXPECT_FALSE(
        anyPixel(read("openexr/Garden.exr"), [](glm::vec3 p) { return p.r != p.g || p.g != p.b; }));
    EXPECT_TRUE(anyPixel(read("openexr/BrightRingsNanInf.exr"), hasNan));
    EXPECT_TRUE(
        anyPixel(read("openexr/WideColorGamut.exr"), [](glm::vec3 p) { return p.r < -0.1f; }));
    EXPECT_EQ(read("openexr/t07.exr").pixels.size(), glm::ivec2(481, 371));
    EXPECT_LT(measureDifference(read("openexr/Rec709.exr"), read("openexr/XYZ.exr"), 1).p99, 0.5);
}

TEST_F(Corpus, RadianceKeepsASunAboveTheLargestHalf) {
    EXPECT_EQ(largestChannels(read("radiance/rooitou_park_1k.hdr"))[0], 69120);
}

TEST_F(Corpus, PngAndAvifTags) {
    EXPECT_CONTAINS(read("png/hdr_room.png").description, "HLG, Rec.2020");
    EXPECT_CONTAINS(read("png/cicp-display-p3_reencoded.png").description, "sRGB, P3");
    EXPECT_LT(measureDifference(read("avif/seine_hdr_rec2020.avif"),
                                read("avif/seine_hdr_rec2020.png"), 1)
                  .max,
              1);
}

}  // namespace
}  // namespace hdrlab::test
