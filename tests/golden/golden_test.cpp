// hdrlab against its own stored pictures, by its own `compare`.
#include "app/settings/table.hpp"
#include "renderer/support/system_font.hpp"
#include "renderer/support/text.hpp"
#include "tests/support/gpu.hpp"
#include "tests/support/process.hpp"

namespace hdrlab::test {
namespace {

const std::string kGoldens = HDRLAB_SOURCE_DIR "/tests/golden/";

struct GoldenCase {
    std::string file;
    Words flags;
};

std::vector<GoldenCase> goldenCases() {
    std::vector<GoldenCase> cases;
    const std::string text = readText(kGoldens + "cases.txt");
    for (const std::string_view line : splitLines(text)) {
        const std::vector<std::string_view> words = splitWords(line);
        if (!line.empty() && line[0] != '#')
            cases.push_back({std::string(words[0]), {words.begin() + 1, words.end()}});
    }
    return cases;
}

// Drivers differ on a few edge pixels, and in rounding a code up or down.
Outcome renderAndCompare(const GoldenCase& golden, const Words& extra = {}) {
    const TempFolder folder;
    runTool(hdrlabCommand(
        Words{"render", "--size", "160x90", "--dither", "off", "--out", folder / golden.file} +
        golden.flags + extra));
    return runHdrlab({"compare", kGoldens + golden.file, folder / golden.file, "--max-delta-e",
                      "1.5", "--allow-percent", "1"});
}

class Golden : public testing::TestWithParam<GoldenCase> {};

// The goldens were lettered in Roboto 2, which is known here by its size. Roboto 3 has other
// outlines.
bool hasTheGoldensFont() {
    std::error_code absent;
    return std::filesystem::file_size(systemFonts().medium, absent) == 306536;
}

TEST_P(Golden, Matches) {
    const bool hasMuchText = GetParam().file == "panel.png" || GetParam().file == "peak-clip.png";
    if (hasMuchText && !hasTheGoldensFont()) GTEST_SKIP() << "this system's font is not Roboto 2";
    const Outcome outcome = renderAndCompare(GetParam());
    EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
}

INSTANTIATE_TEST_SUITE_P(Goldens, Golden, testing::ValuesIn(goldenCases()), [](const auto& each) {
    std::string name = each.param.file.substr(0, each.param.file.find('.'));
    std::erase(name, '-');
    return name;
});

TEST(Goldens, CatchAThreePercentErrorInPaperWhite) {
    for (const char* file : {"dusk.png", "night.png", "scrgb.exr"}) {
        const std::vector<GoldenCase> cases = goldenCases();
        const GoldenCase& golden = *std::ranges::find(cases, file, &GoldenCase::file);
        EXPECT_EQ(renderAndCompare(golden, {"--paper-white", "209.09"}).status, 1) << file;
    }
}

TEST(Goldens, CoverEverySceneModeAndToneMapper) {
    const std::string cases = readText(kGoldens + "cases.txt") + " ";
    for (const char* name : {"scene", "mode", "tonemap"}) {
        for (const auto& option :
             std::get<ChoiceSetting>(findSetting(settingsTable(), name)->kind).options) {
            EXPECT_CONTAINS(cases, "--" + std::string(name) + " " + std::string(option.name));
        }
    }
}

}  // namespace
}  // namespace hdrlab::test
