// hdrlab against its own stored pictures, by its own `compare`.
#include "renderer/settings/table.hpp"
#include "tests/golden/cases.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

std::string nameOf(const testing::TestParamInfo<GoldenCase>& each) {
    std::string name = each.param.file.substr(0, each.param.file.find('.'));
    std::erase(name, '-');
    return name;
}

class Golden : public testing::TestWithParam<GoldenCase> {};

TEST_P(Golden, Matches) {
    if (!hasItsFont(GetParam())) GTEST_SKIP() << "this system's font is not Roboto 2";
    const Outcome outcome = renderAndCompare(GetParam());
    EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
}

INSTANTIATE_TEST_SUITE_P(Goldens, Golden, testing::ValuesIn(goldenCases()), nameOf);

// Those that the peak acts on: the lit scene, in an HDR mode.
std::vector<GoldenCase> goldensWithHighlights() {
    std::vector<GoldenCase> cases = goldenCases();
    std::erase_if(cases, [](const GoldenCase& golden) {
        const std::string scene = golden.valueOf("scene");
        return golden.valueOf("mode").starts_with("sdr") || golden.valueOf("exposure") == "-10" ||
               (!scene.empty() && !showsScene(with({}, "scene=" + scene)));
    });
    return cases;
}

class GoldenWithHighlights : public Golden {};

TEST_P(GoldenWithHighlights, FailsWhenThePeakIsWrongByAQuarter) {
    const std::string given = GetParam().valueOf("peak-nits");
    const float peak = given.empty() ? kDefaultPeakNits : std::stof(given);
    for (const float factor : {1.25f, 0.75f}) {
        const Outcome outcome =
            renderAndCompare(GetParam(), {"--peak-nits", std::to_string(peak * factor)});
        EXPECT_EQ(outcome.status, 1) << factor << "\n" << outcome.out << outcome.err;
    }
}

INSTANTIATE_TEST_SUITE_P(Goldens, GoldenWithHighlights, testing::ValuesIn(goldensWithHighlights()),
                         nameOf);

TEST(Goldens, CatchAThreePercentErrorInPaperWhite) {
    for (const char* file : {"dusk.png", "night.png", "scrgb.exr"}) {
        const std::vector<GoldenCase> cases = goldenCases();
        const GoldenCase& golden = *std::ranges::find(cases, file, &GoldenCase::file);
        EXPECT_EQ(renderAndCompare(golden, {"--paper-white", "209.09"}).status, 1) << file;
    }
}

TEST(Goldens, CoverEverySceneModeAndToneMapper) {
    for (const char* name : {"scene", "pattern", "mode", "tonemap"}) {
        for (const auto& option : std::get<ChoiceSetting>(findSetting(name)->kind).options) {
            // --scene takes the patterns' names too.
            const char* flag = std::string_view(name) == "pattern" ? "scene" : name;
            EXPECT_TRUE(option.name == "off" ||
                        std::ranges::any_of(goldenCases(),
                                            [&](const GoldenCase& golden) {
                                                return golden.valueOf(flag) == option.name;
                                            }))
                << name << " " << option.name;
        }
    }
}

}  // namespace
}  // namespace hdrlab::test
