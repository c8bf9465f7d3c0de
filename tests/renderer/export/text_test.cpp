// What the exports look like to their reader, and the command that writes them.
#include <regex>

#include <fmt/core.h>

#include "app/settings/exports.hpp"
#include "renderer/output/color/tone_mappers.hpp"
#include "renderer/support/text.hpp"
#include "tests/support/gpu.hpp"
#include "tests/support/process.hpp"

namespace hdrlab::test {
namespace {

constexpr std::array kLanguages{ExportForm::glsl, ExportForm::hlsl};

std::string exported(ExportForm form, const std::string& look) {
    const Settings settings = with({}, look);
    return exportOf(form, settings, loadFiles(filePathsOf(settings)));
}

size_t countOfWord(const std::string& code, const std::string& word) {
    const std::regex pattern("\\b" + word + "\\b");
    return std::distance(std::sregex_iterator(code.begin(), code.end(), pattern), {});
}

TEST(Export, WithTheDefaultGradeTheShaderIsShort) {
    for (const auto& [mapper, most] :
         {std::pair{"none", 90U}, {"bt2390", 130U}, {"hable", 130U}, {"gt7", 190U}}) {
        for (const char* look :
             {"", "mode=scrgb", "mode=sdr8", "gamut=p3", "tonemap-mode=luminance"}) {
            for (const ExportForm form : kLanguages) {
                const std::string code = exported(form, fmt::format("tonemap={} {}", mapper, look));
                EXPECT_LE(splitLines(code).size(), most) << code;
            }
        }
    }
}

TEST(Export, EveryNameHasAPrefixAndAUse) {
    const std::regex global(
        R"(^(static |const |uniform |highp |struct |[\w<>]+ )+(\w+)( =| \{|[(\[;]))");
    std::vector<std::string> looks{
        "lut=teal-orange lut-space=pq contrast=1.2 saturation=2 gamma=1.1 expand=bt2446a "
        "gamut-map=hue",
        "mode=sdr8 sdr-transfer=gamma22 gamut-map=perceptual ui-blend=linear tonemap=aces2",
        "mode=sdr8 gamut-map=perceptual tonemap=aces-fit tonemap-mode=max-rgb"};
    for (const ToneMapperInfo& mapper : kToneMappers)
        looks.push_back(fmt::format("tonemap={}", mapper.name));
    for (const std::string& look : looks) {
        for (const ExportForm form : kLanguages) {
            const std::string code = exported(form, look);
            int names = 0;
            for (const std::string_view view :
                 splitLines(std::string_view(code).substr(code.find("\n\n")))) {
                const std::string line(view);
                EXPECT_LE(line.size(), 100U) << line;
                EXPECT_TRUE(std::ranges::all_of(line, [](char c) { return c >= ' ' && c <= '~'; }))
                    << line;
                for (const char* stranger :
                     {".glsl", "__cplusplus", "#include", "#pragma", "Pipeline"})
                    EXPECT_FALSE(contains(line, stranger)) << line;
                std::smatch name;
                if (line.starts_with("precision") || !std::regex_search(line, name, global))
                    continue;
                ++names;
                EXPECT_TRUE(lowerCase(name.str(2)).starts_with("hdrlab")) << line;
                EXPECT_GT(countOfWord(code, name[2]), 1U) << look << ": " << line;
            }
            EXPECT_GT(names, 5);
        }
    }
}

TEST(Export, ItHoldsOnlyTheStagesThatAreOnAndNamesTheirSources) {
    const std::string plain = exported(ExportForm::glsl, "tonemap=hable mode=scrgb");
    EXPECT_CONTAINS(plain, "Filmic Tonemapping Operators");
    for (const char* off : {"Pq", "LogC", "Aces", "Lut", "Oklab", "Saturation", "EXPOSURE", "Gt7"})
        EXPECT_FALSE(contains(plain, off)) << off;
    const std::string graded = exported(ExportForm::hlsl, "contrast=1.2");
    for (const char* source :
         {"ARRI LogC3", "SMPTE ST 2084", "Driving Toward Reality", "ITU-R BT.2100"})
        EXPECT_CONTAINS(graded, source);
}

TEST(Export, ThePeakStandsOnceAndAces2SaysWhyItsCannotChange) {
    for (const ToneMapperInfo& mapper : kToneMappers) {
        const std::string code =
            exported(ExportForm::glsl, fmt::format("tonemap={} peak-nits=777", mapper.name));
        EXPECT_EQ(countOfWord(code, "777\\.0"), 1U) << mapper.name;
        const bool isAces2 = mapper.id == ToneMapper::aces2;
        EXPECT_EQ(
            contains(code, "vec3 hdrlabOutputFor(vec3 rgb, float paperWhiteNits, float peakNits)"),
            !isAces2);
        EXPECT_EQ(contains(code, "needs tables for each peak"), isAces2);
    }
}

TEST(Export, TheCommandWritesOneFormAndItsHeaderRepeatsIt) {
    for (const char* form : {"--glsl", "--hlsl"}) {
        const std::string code = runTool(hdrlabCommand({"export", form, "--preset", "filmic"}));
        EXPECT_CONTAINS(code, form[2] == 'g' ? "vec3 hdrlabOutput(vec3 rgb)"
                                             : "float3 hdrlabOutput(float3 rgb)");
        const std::vector<std::string_view> words = splitWords(splitLines(code).at(1));
        EXPECT_EQ(runTool(hdrlabCommand(Words(words.begin() + 4, words.end()))), code);
    }
    const TempFolder folder;
    runTool(hdrlabCommand({"export", folder / "look.hlsl"}));
    EXPECT_EQ(readText(folder / "look.hlsl"), exported(ExportForm::hlsl, ""));
    for (const Words& forms : {Words{}, {"--glsl", "--hlsl"}, {"--hlsl", "--cube"}}) {
        const Outcome outcome = runHdrlab(Words{"export"} + forms);
        EXPECT_EQ(outcome.status, 2);
        EXPECT_CONTAINS(outcome.err, "one of --glsl, --hlsl and --cube");
    }
}

TEST(Export, ItSaysWhatAUserMayNotHaveMeant) {
    const TempFolder folder;
    const std::vector<std::pair<Words, std::string>> slips{
        {{"--glsl", folder / "look.hlsl"}, "look.hlsl gets the text of --glsl"},
        {{"--cube", "--cube-size", "2", folder / "look.png"}, "look.png gets the text of --cube"},
        {{"--hlsl", "--cube-size", "9"}, "--cube-size is ignored"},
        {{"--glsl", "--show-stage", "grade"}, "lacks the stages"}};
    for (const auto& [flags, note] : slips) {
        const Outcome outcome = runHdrlab(Words{"export"} + flags);
        EXPECT_EQ(outcome.status, 0);
        EXPECT_CONTAINS(outcome.err, note);
    }
    EXPECT_EQ(runHdrlab({"export", "--hlsl", folder / "look.hlsl"}).err, "");
}

TEST(Export, AnImageSetsTheSourcePeakAndIsNeverReplaced) {
    const TempFolder folder;
    const std::string photo = folder / "photo.exr";
    Grid<glm::vec3> pixels({1, 1});
    pixels.at(0, 0) = glm::vec3(12);
    writeExr(photo, pixels);
    const Outcome outcome = runHdrlab({"export", "--glsl", photo});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_CONTAINS(outcome.err, "give it as --image");
    EXPECT_CONTAINS(
        runTool(hdrlabCommand({"export", "--glsl", "--tonemap", "bt2390", "--image", photo})),
        "HDRLAB_SOURCE_PEAK = 12.0");
}

TEST(Export, TheCubeStatesItsInputAndHoldsThePipeline) {
    const Settings settings = with(plainSettings(Mode::pq), "tonemap=hable contrast=1.2");
    const std::string text = runTool(hdrlabCommand(
        {"export", "--cube", "--cube-size", "9", "--tonemap", "hable", "--contrast", "1.2"}));
    EXPECT_CONTAINS(text, "# Input: ARRI LogC3 (EI 1000) of linear Rec.2020");
    const reference::Rgb wide(reference::lightOfLogC(5 / 8.0), reference::lightOfLogC(4 / 8.0),
                              reference::lightOfLogC(3 / 8.0));
    const reference::Rgb expected =
        reference::displayNits(reference::matrix(Gamut::rec709, Gamut::rec2020) * wide, settings);
    const Rgb row = parseCube(text).rows.at(5 + 4 * 9 + 3 * 81);
    EXPECT_LT(
        reference::deltaE(reference::decode(glm::vec3(row[0], row[1], row[2]) * 1023.0f, Mode::pq),
                          expected),
        0.05);
}

}  // namespace
}  // namespace hdrlab::test
