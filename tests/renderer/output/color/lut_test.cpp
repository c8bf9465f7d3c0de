// .cube files, the newer tone mappers, and the way into the gamut.
#include <random>

#include <fmt/core.h>
#include <glm/gtc/packing.hpp>

#include "renderer/inspect/chromaticity.hpp"
#include "renderer/settings/table.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"
#include "tests/support/gpu.hpp"
#include "tests/support/process.hpp"

namespace hdrlab::test {
namespace {

constexpr std::string_view kCleanCube =
    "TITLE \"a\"\nLUT_1D_SIZE 2\nDOMAIN_MAX 1.0 2.0 1.0\n0.0 0.0 0.25\n1.0 0.5 1.0\n";

TEST(Cube, ReadsFilesAsPeopleSaveThem) {
    const Lut clean = parseCube(kCleanCube);
    EXPECT_EQ(clean.rows, (std::vector<Rgb>{{0, 0, 0.25}, {1, 0.5, 1}}));
    for (const std::string& text :
         {"\xef\xbb\xbf" + std::string(kCleanCube), asUtf16(kCleanCube),
          std::string("# caf\xe9\r\n\r\ntitle \"#1\"\r\n  lut_1d_size\t2.0\r\nDomain_Max 1 2 1 # "
                      "wide\r\n\r\n0\t0\t.25\r\n+1 5e-1 1"),
          std::string("LUT_1D_SIZE 2\rDOMAIN_MAX 1 2 1\r0 0 0.25\r1 0.5 1\r")}) {
        const Lut lut = parseCube(decodeText(text));
        EXPECT_EQ(lut.rows, clean.rows);
        EXPECT_EQ(lut.curve.max, (Rgb{1, 2, 1}));
    }
}

TEST(Cube, AnythingElseGetsItsLineAndCause) {
    for (const auto& [text, message] : std::initializer_list<std::pair<const char*, const char*>>{
             {"# x\nLUT_3D_SZIE 2",
              "line 2: \"LUT_3D_SZIE\" is not a .cube keyword; did you mean LUT_3D_SIZE?"},
             {"LUT_3D_SIZE 130", "line 1: the size must be a whole number from 2 to 129"},
             {"LUT_1D_SIZE 2\n0 0 0\n0,5 1 1",
              "line 3: \"0,5\" is not a number with a decimal point"},
             {"LUT_1D_SIZE 2\n0 0 0\nnan 1 1", "line 3: \"nan\" is not a number"},
             {"LUT_1D_SIZE 2\n0 0\n", "line 2: it needs 3"},
             {"LUT_3D_SIZE 2\n0 0 0\n", "line 2: the file ends after 1 of its 8 rows"},
             {"LUT_1D_SIZE 2\n0 0 0\n1 1 1\n1 1 1", "line 4: there are more than the 2 rows"},
             {"LUT_1D_SIZE 2\nDOMAIN_MIN 1 0 0\n0 0 0\n1 1 1", "maximum must be above"},
             {"", "not a .cube file"}}) {
        EXPECT_CONTAINS(inputErrorOf([text = text] { parseCube(text); }), message);
    }
}

class LutTest : public GpuTest {
protected:
    // OpenColorIO looks the LogC values up; the two curves around that are worked out here.
    void expectLikeOpenColorIo(const std::string& path) {
        SCOPED_TRACE(path);
        std::mt19937 random(33);
        Grid<glm::vec3> colors({32, 32});
        Grid<glm::vec3> encoded(colors.size());
        for (size_t i = 0; i < colors.all().size(); ++i) {
            const auto unit = [&] { return static_cast<float>(random()) / 4294967296.0f; };
            const glm::vec3 color{unit(), unit(), unit()};
            colors.all()[i] =
                glm::unpackHalf(glm::packHalf(color * 40.0f * std::pow(1e-4f, unit())));
            for (int c = 0; c < 3; ++c)
                encoded.all()[i][c] = static_cast<float>(reference::logC(colors.all()[i][c]));
        }
        writeExr(folder / "in.exr", encoded);
        writeText(folder / "config.ocio",
                  fmt::format("ocio_profile_version: 2\nroles: {{default: plain}}\ndisplays: {{d: "
                              "[!<View> {{name: v, colorspace: plain}}]}}\n"
                              "colorspaces:\n- !<ColorSpace> {{name: plain}}\n- !<ColorSpace> "
                              "{{name: graded, from_scene_reference: "
                              "!<FileTransform> {{src: \"{}\", interpolation: best}}}}\n",
                              path));
        runTool({"oiiotool", "--colorconfig", folder / "config.ocio", folder / "in.exr",
                 "--colorconvert", "plain", "graded", "-o", folder / "out.exr"});
        const Image expected = readImage(folder / "out.exr");

        Settings settings = with(plainSettings(Mode::scrgb), "peak-nits=10000");
        const Settings ungraded = settings;
        settings.lut = path;
        files = loadFiles(filePathsOf(settings));
        show(colors);
        const Signal signal = draw(settings, colors.size());
        double worst = 0;
        for (int i = 0; i < 32 * 32; ++i) {
            const glm::vec3 v = expected.pixels.at(i % 32, i / 32);
            const reference::Rgb graded(reference::lightOfLogC(v.r), reference::lightOfLogC(v.g),
                                        reference::lightOfLogC(v.b));
            worst = std::max(worst, reference::deltaE(nitsAt(signal, i % 32, i / 32),
                                                      reference::displayNits(graded, ungraded)));
        }
        EXPECT_LT(worst, 0.7);
        std::printf("largest delta E ITP %.3f\n", worst);
    }

    TempFolder folder;
};

TEST_F(LutTest, EveryKindMatchesOpenColorIo) {
    SKIP_WITHOUT("oiiotool");
    const std::string cube =
        "0 0.1 0\n0.9 0 0.1\n0.1 0.8 0\n1 0.7 0.2\n0 0.2 0.9\n0.8 0.1 1\n0.2 1 0.7\n0.9 0.9 0.8\n";
    const std::string curve = "0 0 0\n0.4 0.5 0.45\n0.9 1 0.8\n";
    const std::string both = curve + cube;
    int index = 0;
    for (const std::string& text :
         {"LUT_3D_SIZE 2\n" + cube, "LUT_1D_SIZE 3\n" + curve,
          "LUT_3D_SIZE 2\nDOMAIN_MIN 0 0.1 0\nDOMAIN_MAX 0.8 1 1.5\n" + cube,
          "LUT_1D_SIZE 3\nLUT_1D_INPUT_RANGE -0.1 0.9\nLUT_3D_SIZE 2\nLUT_3D_INPUT_RANGE 0 1.1\n" +
              both}) {
        const std::string path = folder / fmt::format("{}.cube", ++index);
        writeText(path, text);
        expectLikeOpenColorIo(path);
    }
    for (const std::string& look : shippedLookNames())
        expectLikeOpenColorIo(sourceFile("assets/looks/" + look + ".cube"));
    EXPECT_EQ(shippedLookNames().size(), 2U);
}

TEST_F(LutTest, PublicFilesMatchOpenColorIo) {
    SKIP_WITHOUT("oiiotool");
    SKIP_WITHOUT_CORPUS();
    for (const auto& entry : std::filesystem::directory_iterator(corpusFile("cube"))) {
        if (entry.path().extension() == ".cube") expectLikeOpenColorIo(absolute(entry.path()));
    }
}

TEST_F(LutTest, TheOtherSpacesEncodeBeforeTheLookUp) {
    files.lut = std::make_shared<Lut>(parseCube("LUT_1D_SIZE 2\n0 0 0\n0.5 0.5 0.5"));
    EXPECT_NEAR(valueOf(glm::vec3(1), with(plainSettings(Mode::pq), "lut=half lut-space=pq")).g,
                297, 0.5);
    EXPECT_NEAR(
        valueOf(glm::vec3(1), with(plainSettings(Mode::sdr10), "lut=half lut-space=srgb")).g, 511.5,
        0.5);
}

// Computed from Khronos's equations.
TEST_F(LutTest, PbrNeutralMatchesItsEquations) {
    const PipelineSetup setup =
        forRec709(setUpFor(with(plainSettings(Mode::sdr8), "tonemap=pbr-neutral")));
    const auto mapped = [&](glm::vec3 rgb) {
        return glsl::runPipeline(rgb, glm::vec4(0), setup.pipeline()).nits / 203.0f;
    };
    EXPECT_TRUE(isNear(mapped(glm::vec3(0.18f)), glm::dvec3(0.14), 1e-6));
    EXPECT_TRUE(isNear(mapped(glm::vec3(1)), glm::dvec3(0.8690909), 1e-6));
    EXPECT_TRUE(isNear(mapped({4, 0, 0}), {0.9834483, 0.3063674, 0.3063674}, 1e-6));
}

TEST_F(LutTest, KeepingTheHueKeepsTheLineToWhiteAndTheLuminance) {
    const glm::vec3 scrgb =
        valueOf(kRec2020Green, with(plainSettings(Mode::scrgb), "gamut=rec709 gamut-map=hue"));
    const reference::Rgb nits = reference::decode(scrgb, Mode::scrgb);
    const Chromaticity c = chromaticityOf(nits).value_or(kD65);
    EXPECT_NEAR(scrgb.r, 0, 1e-3);
    EXPECT_NEAR(0.2627 * nits.r + 0.678 * nits.g + 0.0593 * nits.b, 0.678 * 203, 0.3);
    EXPECT_NEAR((c.y - 0.329) / (c.x - 0.3127), (0.797 - 0.329) / (0.170 - 0.3127), 0.02);
}

TEST(FastPq, StaysWithinItsStatedError) {
    for (int step = -1000; step <= 700; ++step) {
        const double nits = std::pow(10, step / 100.0);
        const double limit = (nits <= 10000 ? 0.005 : 0.05) / 1023;
        ASSERT_NEAR(glsl::fittedPqFromNits(static_cast<float>(nits)), reference::pq(nits), limit)
            << nits;
        if (reference::pq(nits) > 1.5) continue;
        ASSERT_NEAR(reference::pq(glsl::fittedNitsFromPq(static_cast<float>(reference::pq(nits)))),
                    reference::pq(nits), limit)
            << nits;
    }
}

}  // namespace
}  // namespace hdrlab::test
