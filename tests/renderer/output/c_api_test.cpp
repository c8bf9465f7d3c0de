// <hdrlab/hdrlab.h>, held against the C++ headers. tests/examples/ has programs that are really C.
#include <future>
#include <regex>
#include <set>

#include <fmt/core.h>
#include <glm/geometric.hpp>

#include "renderer/output/c/structs.hpp"
#include "renderer/support/text.hpp"
#include "tests/support/files.hpp"
#include "tests/support/plain_gl.hpp"

namespace hdrlab::test {
namespace {

// A header with no comments and no empty lines.
std::string codeOf(const std::string& path) {
    const std::string text = readText(path);
    std::string code;
    for (const std::string_view line : splitLines(text)) {
        const std::string_view kept = line.substr(0, line.find("//"));
        if (!trimmed(kept).empty()) code.append(kept).push_back('\n');
    }
    return code;
}

std::string snakeCase(const std::string& name) {
    return lowerCase(std::regex_replace(name, std::regex("([a-z0-9])([A-Z])"), "$1_$2"));
}

// The groups of each match.
std::vector<std::pair<std::string, std::string>> matchesOf(const char* pattern,
                                                           const std::string& text) {
    const std::regex expression(pattern);
    std::vector<std::pair<std::string, std::string>> all;
    for (std::sregex_iterator each(text.begin(), text.end(), expression), end; each != end; ++each)
        all.emplace_back(each->str(1), each->str(2));
    return all;
}

class CHeader : public testing::Test {
protected:
    CHeader() {
        for (const auto& entry : std::filesystem::directory_iterator(folder)) {
            if (entry.path().extension() == ".hpp") cpp += codeOf(entry.path().string());
        }
    }

    // What lies between the braces that follow `start`.
    static std::string bodyIn(const std::string& code, const std::string& start) {
        const size_t at = code.find(start);
        return at == std::string::npos
                   ? ""
                   : code.substr(at + start.size(), code.find("\n}", at) - at - start.size());
    }

    const std::string folder = sourceFile("renderer/output/include/hdrlab");
    const std::string c = codeOf(folder + "/hdrlab.h");
    std::string cpp;
};

TEST_F(CHeader, HasEveryFieldOfTheCppStructsAndConvertsIt) {
    const std::string conversions = codeOf(sourceFile("renderer/output/c/structs.cpp"));
    // The calls' own tests cover these. Their fields are parameters in C, or are converted in
    // order.
    const std::set<std::string> small{"Chromaticity", "ColorSpace", "LightLevels", "ModeInfo",
                                      "Primaries",    "Rect",       "Reported",    "Size"};
    int checked = 0;
    for (const auto& [name, none] : matchesOf(R"(\nstruct (\w+)() \{)", cpp)) {
        const std::string inC = name == "Lut"
                                    ? bodyIn(c, "struct hdrlab_lut_table {") + " curve, cube, rows;"
                                    : bodyIn(c, "struct hdrlab_" + snakeCase(name) + " {");
        const std::string body = std::regex_replace(bodyIn(cpp, "struct " + name + " {"),
                                                    std::regex(".*operator.*"), "");
        for (const auto& [field, nothing] :
             matchesOf(R"([\w>*] (\w+)()(?: = [^;]+|\{[^;]*\})?;)", body)) {
            EXPECT_TRUE(std::regex_search(inC, std::regex("[ *]" + snakeCase(field) + "[;,)[]")))
                << name << "::" << field << " is missing from hdrlab.h";
            EXPECT_TRUE(small.contains(name) || name == "Lut" || contains(conversions, "." + field))
                << name << "::" << field << " is not converted";
            ++checked;
        }
    }
    EXPECT_GT(checked, 90);
}

TEST_F(CHeader, HasEveryEnumeratorWithTheSameNumber) {
    const std::string packed = lowerCase(std::regex_replace(c, std::regex(R"(\s)"), ""));
    const auto enums = matchesOf(R"(enum class (\w+) \{([^}]*)\})", cpp);
    for (const auto& [name, body] : enums) {
        std::string list;
        for (const auto& [each, none] : matchesOf(R"((\w+)())", body))
            list += fmt::format("{}hdrlab_{}_{}", list.empty() ? "" : ",", snakeCase(name),
                                snakeCase(each));
        if (name == "Mode") list += ",hdrlab_mode_automatic=-1";
        EXPECT_TRUE(contains(packed, fmt::format("{{{}}}hdrlab_{};", list, snakeCase(name))))
            << list;
    }
    EXPECT_GE(enums.size(), 13U);
}

TEST_F(CHeader, HasEveryCallAndEveryError) {
    const auto calls =
        matchesOf(R"(\n(?:    )?(?:static |const |constexpr )?[\w:]+[&*]? ([a-z]\w+)()\()", cpp);
    for (const auto& [name, none] : calls) {
        if (name == "open" || name == "operator") continue;  // The first is private.
        EXPECT_TRUE(std::regex_search(c, std::regex("[ _]" + snakeCase(name) + "(_create)?[(,;]")))
            << name;
    }
    EXPECT_GE(calls.size(), 20U);
    const auto errors = matchesOf(R"(\nstruct (\w+)() : )", cpp);
    for (const auto& [name, none] : errors)
        EXPECT_CONTAINS(lowerCase(c), "hdrlab_" + snakeCase(name));
    EXPECT_GE(errors.size(), 4U);
}

// A program that was compiled against an earlier release passes structs of these sizes.
TEST_F(CHeader, ItsStructsKeepTheirSizes) {
    if (sizeof(void*) != 8) GTEST_SKIP() << "these are the sizes with 64-bit pointers";
    EXPECT_EQ((std::vector{sizeof(hdrlab_mode_info), sizeof(hdrlab_backbuffer),
                           sizeof(hdrlab_output_options), sizeof(hdrlab_display_capabilities),
                           sizeof(hdrlab_context_options), sizeof(hdrlab_native_window),
                           sizeof(hdrlab_frame_metadata)}),
              (std::vector<size_t>{48, 64, 312, 752, 48, 120, 96}));
}

TEST(CApi, ItsDefaultsAreThoseOfCpp) {
    const hdrlab_output_options options = hdrlab_default_output_options();
    EXPECT_EQ(c::fromC(&options), OutputOptions{});
    EXPECT_EQ(c::fromC(hdrlab_default_frame_metadata()), FrameMetadata{});
    const Backbuffer zeros = c::fromC(hdrlab_backbuffer{});
    EXPECT_EQ(glm::vec3(zeros.paperWhiteNits, zeros.peakNits, zeros.signalPerNit),
              glm::vec3(203, 1000, 1));
}

TEST(CApi, EachOptionReachesItsOwnField) {
    const hdrlab_output_options options{true,
                                        {hdrlab_primaries_of(HDRLAB_GAMUT_P3), 80},
                                        2,
                                        3,
                                        0,
                                        0.5f,
                                        nullptr,
                                        HDRLAB_LUT_SPACE_SRGB,
                                        HDRLAB_GAMUT_P3,
                                        HDRLAB_GAMUT_MAP_PERCEPTUAL,
                                        HDRLAB_TONE_MAPPER_AGX,
                                        HDRLAB_TONE_MODE_MAX_RGB,
                                        HDRLAB_TONE_SCALE_STRETCH,
                                        4000,
                                        9,
                                        150,
                                        HDRLAB_UI_BLEND_LINEAR,
                                        false,
                                        true,
                                        {1, 2, 3, 4},
                                        true,
                                        HDRLAB_EXPANSION_BT2446A,
                                        HDRLAB_SOURCE_TRANSFER_GAMMA22,
                                        false};
    EXPECT_EQ(c::fromC(&options), (OutputOptions{{kP3, 80},
                                                 2,
                                                 3,
                                                 0,
                                                 0.5f,
                                                 nullptr,
                                                 LutSpace::srgb,
                                                 Gamut::p3,
                                                 GamutMap::perceptual,
                                                 ToneMapper::agx,
                                                 ToneMode::maxRgb,
                                                 ToneScale::stretch,
                                                 4000,
                                                 9,
                                                 150,
                                                 UiBlend::linear,
                                                 false,
                                                 Rect{1, 2, 3, 4},
                                                 true,
                                                 Expansion::bt2446a,
                                                 SourceTransfer::gamma22,
                                                 false}));
    EXPECT_EQ(
        c::fromC(hdrlab_frame_metadata{
            true, HDRLAB_SDR_TRANSFER_GAMMA22, HDRLAB_GAMUT_REC709, 600, false, {500, 90}, 700}),
        (FrameMetadata{SdrTransfer::gamma22, Gamut::rec709, 600, false, LightLevels{500, 90},
                       700}));
}

TEST(CApi, AWindowsWakeGetsItsDataAndMayBeNull) {
    int wakes = 0;
    c::fromC(hdrlab_native_window{}).wake();
    c::fromC(hdrlab_native_window{.wake = [](void* count) { ++*static_cast<int*>(count); },
                                  .wake_data = &wakes})
        .wake();
    EXPECT_EQ(wakes, 1);
}

class CApiCalls : public testing::Test {
protected:
    void SetUp() override {
        ASSERT_EQ(hdrlab_swapchain_create_headless({2, 1}, nullptr, &swapchain), HDRLAB_OK);
        ASSERT_EQ(hdrlab_output_pass_create(&pass), HDRLAB_OK);
        ASSERT_EQ(hdrlab_swapchain_set_mode(swapchain, HDRLAB_MODE_PQ), HDRLAB_OK);
    }
    void TearDown() override {
        hdrlab_output_pass_destroy(pass);
        hdrlab_swapchain_destroy(swapchain);
    }

    hdrlab_swapchain* swapchain = nullptr;
    hdrlab_output_pass* pass = nullptr;
    hdrlab_backbuffer backbuffer{};
};

TEST_F(CApiCalls, DrawAFrameWithALutAndALoadingThread) {
    hdrlab_frame_metadata metadata = hdrlab_default_frame_metadata();
    metadata.peak_nits = 400;
    ASSERT_EQ(hdrlab_swapchain_set_metadata(swapchain, &metadata), HDRLAB_OK);
    ASSERT_EQ(hdrlab_swapchain_begin_frame(swapchain, nullptr, &backbuffer), HDRLAB_OK);

    const hdrlab_lut_table curve{.size = 2};
    const std::array<float, 6> withoutBlue{0, 0, 0, 1, 1, 0};
    hdrlab_lut* lut = nullptr;
    ASSERT_EQ(hdrlab_lut_create(&curve, nullptr, withoutBlue.data(), 2, &lut), HDRLAB_OK);
    hdrlab_output_options options = hdrlab_default_output_options();
    options.lut = lut;
    options.lut_space = HDRLAB_LUT_SPACE_PQ;
    options.gamut = HDRLAB_GAMUT_REC709;
    options.tone_mapper = HDRLAB_TONE_MAPPER_NONE;

    hdrlab_shared_context* loader = nullptr;
    ASSERT_EQ(hdrlab_shared_context_create(swapchain, &loader), HDRLAB_OK);
    GLuint scene = 0;
    std::async(std::launch::async, [&] {
        EXPECT_EQ(hdrlab_shared_context_make_current(loader), HDRLAB_OK);
        scene = textureOf({glm::vec3(1), glm::vec3(50)});
        EXPECT_EQ(hdrlab_output_pass_prepare(pass, scene, &options, &backbuffer), HDRLAB_OK);
        EXPECT_EQ(hdrlab_shared_context_release(loader), HDRLAB_OK);
    }).get();
    hdrlab_shared_context_destroy(loader);

    const hdrlab_size size{2, 1};
    ASSERT_EQ(hdrlab_swapchain_set_mode(swapchain, HDRLAB_MODE_SCRGB), HDRLAB_OK);
    ASSERT_EQ(hdrlab_swapchain_begin_frame(swapchain, &size, &backbuffer), HDRLAB_OK);
    ASSERT_EQ(hdrlab_output_pass_draw(pass, scene, &options, &backbuffer), HDRLAB_OK);
    hdrlab_lut_destroy(lut);
    const std::vector<glm::vec3> row = firstRowOf(c::fromC(backbuffer));
    EXPECT_LT(glm::distance(row.at(0) * 80.0f, {203, 203, 0}), 0.5f);
    EXPECT_LT(glm::distance(row.at(1) * 80.0f, {400, 400, 0}), 0.5f);
    EXPECT_EQ(hdrlab_swapchain_present(swapchain, true), HDRLAB_OK);
}

TEST_F(CApiCalls, TellOfTheDisplay) {
    hdrlab_display_capabilities all{};
    ASSERT_EQ(hdrlab_swapchain_capabilities(swapchain, &all), HDRLAB_OK);
    EXPECT_STREQ(all.platform, "headless");
    EXPECT_STREQ(all.tag, "none");
    EXPECT_STREQ(hdrlab_info_of(all.mode).name, "pq");
    EXPECT_EQ(all.best_mode, HDRLAB_MODE_SDR8);
    EXPECT_STREQ(all.modes[HDRLAB_MODE_PQ].reason, "There is no display.");
    EXPECT_STREQ(all.modes[7].reason, "");
    EXPECT_EQ(all.display.reference_white_nits.value, 203);
    EXPECT_STREQ(hdrlab_info_of(HDRLAB_MODE_AUTOMATIC).name, "");
    EXPECT_EQ(hdrlab_swapchain_set_mode(swapchain, HDRLAB_MODE_AUTOMATIC), HDRLAB_OK);
    bool needsFrame = true;
    EXPECT_EQ(hdrlab_swapchain_poll(swapchain, &needsFrame), HDRLAB_OK);
    EXPECT_FALSE(needsFrame);
}

TEST_F(CApiCalls, FailWithAResultAndAMessage) {
    const auto fails = [](hdrlab_result result, hdrlab_result expected, const char* words) {
        EXPECT_EQ(result, expected) << words;
        EXPECT_CONTAINS(hdrlab_error_message(), words);
    };
    const hdrlab_output_options zeros{};
    const hdrlab_context_options future{.gl_major = 9};
    const hdrlab_native_window noHandles{};
    const hdrlab_lut_table cube{.size = 2};
    const std::array<float, 3> row{};
    hdrlab_swapchain* other = nullptr;
    hdrlab_lut* lut = nullptr;
    fails(hdrlab_output_pass_draw(pass, 1, &zeros, &backbuffer), HDRLAB_INVALID_ARGUMENT,
          "hdrlab_default_output_options()");
    fails(hdrlab_output_pass_draw(pass, 1, nullptr, nullptr), HDRLAB_INVALID_ARGUMENT,
          "backbuffer is null");
    fails(hdrlab_swapchain_present(nullptr, true), HDRLAB_INVALID_ARGUMENT, "swapchain is null");
    fails(hdrlab_swapchain_set_mode(swapchain, hdrlab_mode{9}), HDRLAB_INVALID_ARGUMENT,
          "no mode 9");
    fails(hdrlab_swapchain_create(&noHandles, {1, 1}, nullptr, &other), HDRLAB_INVALID_ARGUMENT,
          "exactly one system");
    fails(hdrlab_swapchain_create_glfw(nullptr, nullptr, &other), HDRLAB_INVALID_ARGUMENT,
          "window is null");
    fails(hdrlab_swapchain_create_headless({}, &future, &other), HDRLAB_DISPLAY_ERROR, "OpenGL");
    fails(hdrlab_lut_create(nullptr, &cube, row.data(), 1, &lut), HDRLAB_INVALID_ARGUMENT, "rows");
    EXPECT_EQ(other, nullptr);
    EXPECT_EQ(lut, nullptr);
    std::async(std::launch::async, [] { EXPECT_STREQ(hdrlab_error_message(), ""); }).get();
}

}  // namespace
}  // namespace hdrlab::test
