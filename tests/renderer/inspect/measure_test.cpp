// `analyze`, the scopes, the overlays and the test patterns.
#include <numeric>
#include <random>
#include <set>

#include <fmt/core.h>

#include "renderer/inspect/chromaticity.hpp"
#include "renderer/inspect/scopes.hpp"
#include "tests/support/desktop.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

TEST(Analyze, MatchesADoublePrecisionCalculation) {
    std::mt19937 random(861);
    Grid<glm::vec3> pixels({300, 200});
    const glm::dmat3 widen = reference::matrix(Gamut::rec2020, Gamut::rec709);
    std::vector<double> luminances;
    std::vector<double> tops;
    for (size_t i = 2; i < pixels.all().size(); ++i) {
        // A half in Rec.709, a quarter P3's green, and the rest Rec.2020's or beyond it.
        const glm::dvec3 p3Green = reference::matrix(Gamut::rec709, Gamut::p3)[1];
        const std::array<glm::dvec3, 8> hues{{{1, 0, 0},
                                              {0, 1, 0},
                                              {0, 0, 1},
                                              {1, 1, 1},
                                              p3Green,
                                              p3Green,
                                              kRec2020Green,
                                              {-1.5, 1.3, -0.3}}};
        pixels.all()[i] = hues[i % 8] * std::exp2(static_cast<double>(random() % 2000) / 100 - 3);
        const glm::dvec3 nits = widen * glm::dvec3(pixels.all()[i]) * 203.0;
        luminances.push_back(0.2627002 * nits.r + 0.6779981 * nits.g + 0.0593017 * nits.b);
        tops.push_back(std::max({nits.r, nits.g, nits.b}));
    }
    pixels.at(0, 0).g = NAN;
    pixels.at(1, 0).r = INFINITY;
    const TempFolder folder;
    writeExr(folder / "a.exr", pixels);

    const Json json = Json::parse(runTool(hdrlabCommand({"analyze", folder / "a.exr", "--json"})));
    const auto mean = [](const std::vector<double>& v) {
        return std::accumulate(v.begin(), v.end(), 0.0) / static_cast<double>(v.size());
    };
    for (const auto& [key, expected] : {std::pair{"/luminance/min", std::ranges::min(luminances)},
                                        {"/luminance/mean", mean(luminances)},
                                        {"/luminance/max", std::ranges::max(luminances)},
                                        {"/max_cll", std::ranges::max(tops)},
                                        {"/max_fall", mean(tops)},
                                        {"/gamut/rec709", 50},
                                        {"/gamut/p3", 25},
                                        {"/gamut/rec2020", 12.5},
                                        {"/gamut/outside", 12.5},
                                        {"/width", 300},
                                        {"/height", 200},
                                        {"/nonfinite_pixels", 2}}) {
        EXPECT_NEAR(json.at(Json::json_pointer(key)), expected, 2e-4 * expected) << key;
    }
}

using ScopesTest = GpuTest;

TEST_F(ScopesTest, RoundingAndDitherAreNotWideGamutInAnyMode) {
    for (const Mode mode : kModes) {
        const Signal signal = draw(with(inMode(mode), "scene=night gamut=rec709"), {320, 180});
        EXPECT_EQ(
            readScopes({Scope::numbers}, signal, {0, 0}, {320, 180}).statistics.gamutPercent[0],
            100)
            << infoOf(mode).name;
    }
}

TEST_F(ScopesTest, EachPlotPutsAColourWhereItBelongs) {
    show(Grid<glm::vec3>({4, 4}, {1, 0, 0}));
    const Signal signal = draw(plainSettings(Mode::pq), {8, 4});
    const auto read = [&](Scope scope) {
        return readScopes({Scope::waveform, scope}, signal, {2, 0}, {6, 4}).plots.at(scope);
    };
    EXPECT_NEAR(readScopes({Scope::numbers}, signal, {2, 0}, {6, 4}).statistics.minNits,
                0.2126 * 203, 0.3)
        << "the bars beside the image do not count";
    EXPECT_EQ(read(Scope::histogram).histogram.at(static_cast<size_t>(128 * reference::pq(43.16))),
              16U);

    const auto rowOf = [](double code) { return 191 - static_cast<int>(code / 1023 * 192); };
    const auto waveform = read(Scope::rgbWaveform).picture;
    EXPECT_EQ(waveform.at(0, rowOf(545)).r, 255);
    EXPECT_EQ(waveform.at(0, rowOf(335)).g, 255);
    EXPECT_EQ(waveform.at(0, rowOf(700)).a, 0);

    // Rec.709's red is at x 0.64, y 0.33, and u′ 0.4507, v′ 0.5229.
    EXPECT_GT(read(Scope::cieXy).picture.at(214, 287 - 110).a, 0);
    EXPECT_GT(read(Scope::cieUv).picture.at(199, 287 - 231).a, 0);
    EXPECT_TRUE(std::ranges::any_of(spectralLocus(), [](Chromaticity c) {
        return std::hypot(c.x - 0.708, c.y - 0.292) < 5e-4;
    })) << "Rec.2020's red is 630 nm";
}

TEST_F(ScopesTest, EachOverlayMarksOnlyItsOwnPixels) {
    Grid<glm::vec3> pixels({6, 1}, glm::vec3(0.1f));
    std::ranges::copy(std::array{kRec2020Green, glm::vec3(1), glm::vec3(50), glm::vec3(NAN),
                                 glm::vec3(-INFINITY)},
                      &pixels.at(1, 0));
    show(pixels);
    for (const auto& [overlay, expected] : {std::pair{"gamut", ".X...."},
                                            {"range", "..X..."},
                                            {"clipped", "...X.."},
                                            {"nan", "....XX"},
                                            {"nits", "XXXX.."}}) {
        const Signal signal =
            draw(with(plainSettings(Mode::pq), std::string("overlay=") + overlay), {6, 1});
        std::string marks;
        for (const auto& pixel : signal.pixels.all())
            marks += std::abs(pixel.r - pixel.b) > 8 ? 'X' : '.';
        EXPECT_EQ(marks, expected) << overlay;
    }
}

class PatternTest : public GpuTest {
protected:
    // Nothing in these settings may touch a pattern.
    Signal pattern(const std::string& changes, glm::ivec2 size = {960, 540}) {
        return draw(with({},
                         "mode=pq exposure=2 contrast=2 saturation=0.3 gamma=1.5 gamut=rec709 "
                         "tonemap=hable bloom=1 "
                         "peak-nits=400 paper-white=111 scene=" +
                             changes),
                    size);
    }

    // The greys that cover at least this many pixels.
    static std::set<int> greysIn(const Signal& signal, int least) {
        std::map<int, int> counts;
        for (const auto& p : signal.pixels.all()) counts[p.g] += p.r == p.g && p.g == p.b ? 1 : 0;
        std::erase_if(counts, [&](const auto& entry) { return entry.second < least; });
        std::set<int> codes;
        for (const auto& [code, count] : counts) codes.insert(code);
        return codes;
    }

    static int codeOf(double nits) {
        return static_cast<int>(std::lround(1023 * reference::pq(nits)));
    }
};

// ITU-R BT.2111-2, PQ, 10-bit full range, as vapoursynth-colorbars has it.
TEST_F(PatternTest, BarsHaveTheStandardsCodesAndWidths) {
    const Signal signal = pattern("bars", {1920, 1080});
    const auto expectRow = [&](int y, const std::vector<int>& widths,
                               const std::vector<glm::ivec3>& codes) {
        int x = 0;
        for (size_t i = 0; i < widths.size(); ++i) {
            for (const int end = x + widths[i]; x < end; ++x)
                ASSERT_TRUE(isNear(signal.valueAt(x, y), codes.at(i), 0)) << x << ", " << y;
        }
        EXPECT_EQ(x, 1920);
    };
    using C = glm::ivec3;
    for (const auto& [y, on] : {std::pair{89, 1023}, {629, 593}}) {
        expectRow(y, {240, 206, 206, 206, 204, 206, 206, 206, 240},
                  {C(409),
                   C(on),
                   {on, on, 0},
                   {0, on, on},
                   {0, on, 0},
                   {on, 0, on},
                   {on, 0, 0},
                   {0, 0, on},
                   C(409)});
    }
    expectRow(719, {240, 206, 103, 103, 103, 103, 102, 102, 103, 103, 103, 103, 103, 103, 240},
              {C(593), C(0), C(0), C(102), C(205), C(307), C(409), C(512), C(614), C(716), C(818),
               C(921), C(1023), C(1023), C(593)});
    expectRow(1079, {80, 80, 80, 136, 70, 68, 70, 68, 70, 238, 438, 282, 80, 80, 80},
              {{589, 592, 370},
               {491, 586, 592},
               {478, 584, 355},
               C(0),
               C(0),
               C(0),
               C(20),
               C(0),
               C(41),
               C(0),
               C(593),
               C(0),
               {551, 347, 584},
               {544, 334, 225},
               {296, 201, 582}});
    for (int code = 0; code < 1024; ++code) ASSERT_EQ(signal.pixels.at(857 + code, 760).g, code);
}

TEST_F(PatternTest, LevelsAreExactWhateverTheGrade) {
    for (const auto& [scene, levels] :
         {std::pair{"nits", std::vector<double>{0.005, 0.05, 1, 100, 203, 1000, 4000, 10000}},
          {"near-black", {0.001, 0.01, 0.1, 1}},
          {"peak-clip", {400, 1000, 4000, 10000}}}) {
        const std::set<int> greys = greysIn(pattern(scene), 1000);
        for (const double nits : levels)
            EXPECT_TRUE(greys.contains(codeOf(nits))) << scene << " " << nits;
    }
    const Signal window = pattern("window window-size=25 window-nits=650");
    EXPECT_EQ(std::ranges::count_if(window.pixels.all(),
                                    [](const auto& p) { return p.g == codeOf(650); }),
              960 * 540 / 4);
    EXPECT_TRUE(isNear(pattern("gamut").valueAt(170, 120), {545, 335, 225}, 0));
    EXPECT_TRUE(isNear(pattern("gamut").valueAt(800, 120), {594, 0, 0}, 0));
    EXPECT_NEAR(pattern("window window-nits=650 mode=scrgb").valueAt(480, 270).g, 650 / 80.0,
                0.008);
}

TEST_F(PatternTest, RampsShowEightBitsAgainstTenWithAndWithoutDither) {
    const Signal signal = pattern("ramps");
    const auto steps = [&](int row) {
        int changes = 0;
        const int y = 85 + row * 59;
        for (int x = 201; x < 900; ++x)
            changes += signal.pixels.at(x, y).g != signal.pixels.at(x - 1, y).g ? 1 : 0;
        return changes;
    };
    EXPECT_NEAR(steps(4), 96, 2);
    EXPECT_NEAR(steps(6), 382, 2);
    for (const int row : {4, 5, 6, 7}) {
        const bool rowsAlike = std::ranges::equal(signal.pixels.row(85 + row * 59).subspan(200),
                                                  signal.pixels.row(86 + row * 59).subspan(200));
        EXPECT_EQ(rowsAlike, row % 2 == 0) << "only the odd rows are dithered";
    }
}

}  // namespace
}  // namespace hdrlab::test
