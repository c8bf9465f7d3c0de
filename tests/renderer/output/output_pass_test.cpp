// The real backbuffers against worked values, published numbers and a separate calculation.
#include <fstream>
#include <random>
#include <sstream>

#include <glm/gtc/packing.hpp>

#include "tests/support/files.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

using V = glm::vec3;
using OutputPassTest = GpuTest;

TEST_F(OutputPassTest, BackbuffersHaveTheirTrueFormats) {
    const auto query = [](GLenum what) {
        GLint value = 0;
        glGetFramebufferAttachmentParameteriv(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, what, &value);
        return value;
    };
    for (const auto& [mode, red, alpha, type] :
         {std::tuple{Mode::sdr8, 8, 8, GL_UNSIGNED_NORMALIZED},
          {Mode::sdr10, 10, 2, GL_UNSIGNED_NORMALIZED},
          {Mode::scrgb, 16, 16, GL_FLOAT},
          {Mode::pq, 10, 2, GL_UNSIGNED_NORMALIZED}}) {
        show(Grid<glm::vec3>({1, 1}));
        const Signal signal = draw(plainSettings(mode), {1, 1});
        EXPECT_EQ(query(GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE), red);
        EXPECT_EQ(query(GL_FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE), alpha);
        EXPECT_EQ(query(GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE), type);
        EXPECT_EQ(signal.pixels.at(0, 0).a, type == GL_FLOAT ? 0x3c00 : (1 << alpha) - 1);
    }
}

struct Worked {
    glm::vec3 scene;
    const char* changes;
    glm::vec3 pq;
    glm::vec3 scrgb;
};

// The table in docs/pipeline.md.
TEST_F(OutputPassTest, WorkedValuesHold) {
    for (const Worked& row : std::initializer_list<Worked>{
             {V(1), "", V(594), V(2.5375f)},
             {V(0.18f), "", V(420), V(0.4568f)},
             {{1, 0, 0}, "", {545, 335, 225}, {2.5375, 0, 0}},
             {V(10), "", V(769), V(12.5f)},
             {V(10), "tonemap=bt2390", V(766), V(12.206f)},
             {{8, 2, 0.5},
              "tonemap=bt2390 tonemap-mode=max-rgb peak-nits=600",
              {704, 609, 488},
              {9.729, 2.432, 0.608}},
             {V(1), "tonemap=hejl peak-nits=400", V(541), V(1.531f)},
             {V(1), "tonemap=reinhard", V(574), V(2.109f)},
             {V(1), "tonemap=reinhard tonemap-scale=stretch", V(692), V(6.25f)},
             {{0.8, 0.3, 0.1},
              "exposure=1 contrast=1.25 saturation=0.75",
              {657, 593, 525},
              {5.960, 2.281, 1.136}},
             {kRec2020Green, "gamut=rec709", {491, 598, 366}, {0, 2.875, 0}}}) {
        SCOPED_TRACE(row.changes);
        EXPECT_TRUE(
            isNear(valueOf(row.scene, with(plainSettings(Mode::pq), row.changes)), row.pq, 0));
        // A half float has 11 bits, and the value passes through two of them.
        EXPECT_TRUE(isNear(valueOf(row.scene, with(plainSettings(Mode::scrgb), row.changes)),
                           row.scrgb, 1.5e-3 * glsl::maxChannel(row.scrgb)));
    }
}

// From the tests of libplacebo.
TEST_F(OutputPassTest, Rec2020PrimariesInScrgb) {
    const glm::dmat3 narrow = reference::matrix(Gamut::rec709, Gamut::rec2020);
    const Settings settings = plainSettings(Mode::scrgb);
    EXPECT_TRUE(isNear(valueOf(narrow[0], settings), {4.2135, -0.3160, -0.0461}, 0.005));
    EXPECT_TRUE(isNear(valueOf(narrow[2], settings), {-0.1849, -0.0212, 2.8388}, 0.005));
}

TEST_F(OutputPassTest, AnAbsoluteImageKeepsItsNitsWhateverPaperWhiteIs) {
    const Image image{Grid<glm::vec3>({1, 1}, glm::vec3(100)), {kRec2020, 1}};
    files.picture = std::make_shared<Picture>(image);
    for (const char* changes : {"paper-white=80", "paper-white=400"}) {
        EXPECT_EQ(draw(with(plainSettings(Mode::pq), changes), {1, 1}).pixels.at(0, 0).g, 520);
    }
}

// Linear Rec.2020, 1.0 = 100 nits. A peak of 250 is the operator's SDR, which is scaled by 0.4.
struct Gt7Result {
    double peakNits;
    glm::dvec3 in;
    glm::dvec3 out;
};

class Gt7Test : public GpuTest {
protected:
    void expectMatch(const Gt7Result& row) {
        const glm::dvec3 expected = row.out / (row.peakNits == 250 ? 0.4 : 1);
        const double scale = std::max({expected.r, expected.g, expected.b, 1e-3});
        EXPECT_TRUE(isNear(reference::gt7(row.in, row.peakNits / 100), expected, 1e-3 * scale));

        // A float source and a float backbuffer, so that only the operator's own error shows.
        Settings settings = with(plainSettings(Mode::scrgb), "tonemap=gt7 paper-white=250");
        settings.peakNits = row.peakNits;
        gl::Texture source(GL_RGBA32F, {1, 1});
        glm::vec3 value = row.in / 2.5;
        source.upload(GL_RGB, GL_FLOAT, &value);
        const gl::Target result(GL_RGBA32F, {1, 1});
        const PipelineSetup setup = setUpFor(settings);
        pass_.draw(source.name(), setup.options,
                   setup.backbuffer(result.canvas().framebuffer, {1, 1}));
        result.canvas().bind();
        glReadPixels(0, 0, 1, 1, GL_RGB, GL_FLOAT, &value);
        EXPECT_TRUE(isNear(reference::decode(value, Mode::scrgb) / 100.0, expected, 1e-3 * scale));
    }

private:
    OutputPass pass_;
};

// From aki-null/CustomToneMappingURP.
TEST_F(Gt7Test, MatchesPublishedResults) {
    for (const Gt7Result& row : std::initializer_list<Gt7Result>{
             {250, {0.18, 0.18, 0.18}, {0.05795093, 0.05795071, 0.05795062}},
             {250, {1.5, 0.2, 0.1}, {0.5713872, 0.07101475, 0.03256869}},
             {250, {12.3, 34.3, 56.9}, {1, 1, 1}},
             {250, {1504.7, 64.51, 0.5}, {1, 1, 0.7387621}},
             {1000, {12.3, 34.3, 56.9}, {10, 10, 10}},
             {1000, {1504.7, 64.51, 0.5}, {10, 10, 6.706637}},
             {1000, {0.9, 0.5, 0.2}, {0.8972148, 0.4982973, 0.1859575}},
             {4000, {12.3, 34.3, 56.9}, {11.36302, 30.06841, 40}},
             {4000, {1504.7, 64.51, 0.5}, {40, 40, 23.84731}},
         }) {
        expectMatch(row);
    }
}

TEST_F(Gt7Test, MatchesTheWholePublishedTable) {
    std::ifstream table(corpusFile("../reference/gt7.csv"));
    if (!table) GTEST_SKIP() << "there is no reference/gt7.csv beside HDRLAB_CORPUS";
    int rows = 0;
    std::string line;
    for (std::getline(table, line); std::getline(table, line); ++rows) {
        std::istringstream text(line);
        std::vector<std::string> cells;
        for (std::string cell; std::getline(text, cell, ',');) cells.push_back(cell);
        const auto number = [&](size_t index) { return std::stod(cells.at(index)); };
        SCOPED_TRACE(line);
        expectMatch({cells[0] == "SDR" ? 250 : number(9),
                     {number(2), number(3), number(4)},
                     {number(5), number(6), number(7)}});
    }
    EXPECT_EQ(rows, 112);
}

class RandomTest : public GpuTest, public testing::WithParamInterface<ToneMapperInfo> {
protected:
    float between(float low, float high) {
        return low + (high - low) * static_cast<float>(random_()) / 4294967296.0f;
    }
    float logBetween(float low, float high) {
        return std::exp(between(std::log(low), std::log(high)));
    }

    // Colours from all over Rec.2020 and a little beyond, as the FP16 target holds them.
    Grid<glm::vec3> randomColors() {
        Grid<glm::vec3> colors({64, 32});
        for (glm::vec3& color : colors.all()) {
            const glm::dvec3 wide{between(-0.05f, 1), between(-0.05f, 1), between(-0.05f, 1)};
            color = reference::matrix(Gamut::rec709, Gamut::rec2020) * wide;
            color = glm::unpackHalf(glm::packHalf(color * logBetween(1e-4f, 200)));
        }
        return colors;
    }

    Settings randomSettings(int round) {
        Settings s = plainSettings(Mode::pq);
        s.toneMapper = GetParam().id;
        s.toneMode = static_cast<ToneMode>(round % 3);
        s.toneScale = static_cast<ToneScale>(round / 3 % 2);
        s.gamut = static_cast<Gamut>(random_() % 3);
        s.exposureStops = between(-4, 4);
        if (round >= 6) {
            s.contrast = logBetween(0.25f, 3);
            s.saturation = between(0, 3);
            s.gamma = logBetween(0.5f, 2);
        }
        const float peak = logBetween(80, 10000);
        s.peakNits = peak;
        s.paperWhiteNits = logBetween(40, std::min(peak, 1000.0f));
        s.sourcePeakNits = logBetween(80, 10000);
        return s;
    }

private:
    std::mt19937 random_{2084};
};

TEST_P(RandomTest, ColoursMatchADoublePrecisionCalculation) {
    const Grid<glm::vec3> colors = randomColors();
    show(colors);
    for (const auto& [mode, limit] : {std::pair{Mode::pq, 1.3}, {Mode::scrgb, 0.5}}) {
        double worst = 0;
        for (int round = 0; round < 30; ++round) {
            Settings settings = randomSettings(round);
            settings.mode = mode;
            const Signal signal = draw(settings, colors.size());
            for (int y = 0; y < colors.height(); ++y) {
                for (int x = 0; x < colors.width(); ++x) {
                    const double error = reference::deltaE(
                        nitsAt(signal, x, y), reference::displayNits(colors.at(x, y), settings));
                    ASSERT_LE(error, limit) << "round " << round << " at " << x << ", " << y;
                    worst = std::max(worst, error);
                }
            }
        }
        std::printf("%s: largest delta E ITP %.3f\n", infoOf(mode).name.data(), worst);
    }
}

// ACES 2.0 has OpenColorIO's numbers in place of a second calculation.
std::vector<ToneMapperInfo> calculatedMappers() {
    std::vector<ToneMapperInfo> mappers(kToneMappers.begin(), kToneMappers.end());
    std::erase_if(mappers, [](const auto& mapper) { return mapper.id == ToneMapper::aces2; });
    return mappers;
}

INSTANTIATE_TEST_SUITE_P(EachToneMapper, RandomTest, testing::ValuesIn(calculatedMappers()),
                         [](const auto& each) {
                             std::string name(each.param.name);
                             std::erase(name, '-');
                             return name;
                         });

}  // namespace
}  // namespace hdrlab::test
