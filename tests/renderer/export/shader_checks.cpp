#include "tests/renderer/export/shader_checks.hpp"

#include <random>
#include <sstream>

#include <fmt/core.h>

#include "app/settings/exports.hpp"
#include "renderer/output/color/tone_mappers.hpp"
#include "renderer/support/text.hpp"
#include "tests/support/aces2_values.hpp"
#include "tests/support/cpu_pipeline.hpp"

namespace hdrlab::test {
namespace {

using Entry = Call::Entry;

constexpr double kMostDeltaE = 0.5;

// A main() that calls each entry point which the file has.
std::string withMain(const std::string& code, Language language) {
    const bool hasLevels = code.find(" hdrlabOutputFor(vec3") != std::string::npos ||
                           code.find(" hdrlabOutputFor(float3") != std::string::npos;
    const bool isGlsl = language == Language::glsl;
    const std::string body = fmt::format(
        "{0} a = calls[3 * x], ui = calls[3 * x + 1], levels = calls[3 * x + 2];\n"
        "{0} color = {0}(0.0, 0.0, 0.0, 1.0);\n"
        "if (a.w == 0.0) color.rgb = hdrlabOutput(a.rgb);\n{1}"
        "if (a.w == 2.0) color.rgb = hdrlabOutputWithUi(a.rgb, ui, {2}levels.z);\n",
        isGlsl ? "vec4" : "float4",
        hasLevels ? "if (a.w == 1.0) color.rgb = hdrlabOutputFor(a.rgb, levels.x, levels.y);\n"
                  : "",
        hasLevels ? "levels.x, levels.y, " : "");
    if (!isGlsl) {
        return fmt::format(
            "{}cbuffer Calls : register(b0) {{ float4 calls[{}]; }};\n"
            "float4 main(float4 place : SV_Position) : SV_Target {{\n"
            "int x = (int)place.x;\n{}return color;\n}}\n",
            code, 3 * kCallsInARun, body);
    }
    return fmt::format(
        "{}#ifdef VULKAN\nlayout(binding = 0)\n#endif\n"
        "layout(std140) uniform Calls {{ vec4 calls[{}]; }};\n"
        "layout(location = 0) out vec4 result;\n"
        "void main() {{\nint x = int(gl_FragCoord.x);\n{}result = color;\n}}\n",
        code, 3 * kCallsInARun, body);
}

Call callOf(Entry entry, glm::vec3 rgb, float white = 0, float peak = 0) {
    return {
        .rgb = rgb, .entry = static_cast<float>(entry), .paperWhiteNits = white, .peakNits = peak};
}

// From black to far above any peak, and from grey to beyond Rec.2020. None of the levels is the
// exported one, and the last has paper white above the peak.
std::vector<Call> variedCalls() {
    constexpr std::array<glm::vec2, 6> kLevels{
        {{80, 400}, {120, 1500}, {300, 600}, {250, 4000}, {100, 10000}, {500, 350}}};
    std::mt19937 random(25);
    std::uniform_real_distribution<float> share(0, 1);
    std::vector<Call> calls;
    for (size_t i = 0; i < kCallsInARun; ++i) {
        const glm::vec3 hue = conversion(kRec709, kRec2020) * pureColor(share(random));
        const glm::vec3 color = glm::mix(glm::vec3(1), hue, i % 5 == 0 ? 0 : 1.1f * share(random));
        const float level =
            i < 12 ? std::array{0.0f, 30000.0f}[i % 2] : std::exp2(16 * share(random) - 9);
        const glm::vec2 levels = kLevels[i / 2 % kLevels.size()];
        calls.push_back(callOf(i % 7 == 6 ? Entry::output : Entry::outputFor, color * level,
                               levels.x, levels.y));
    }
    return calls;
}

// The settings that give the library the call's levels.
Settings atLevelsOf(const Call& call, Settings settings) {
    if (call.entry == static_cast<float>(Entry::output)) return settings;
    const bool isHdr = infoOf(settings.mode.value_or(Mode::pq)).hdr;
    settings.peakNits = call.peakNits;
    settings.paperWhiteNits =
        isHdr ? std::min(call.paperWhiteNits, call.peakNits) : call.paperWhiteNits;
    settings.uiNits = call.uiNits > 0 ? std::optional(call.uiNits) : std::nullopt;
    return settings;
}

// A shaper and a cube, neither for inputs from 0 to 1, and with more rows than fit one line of
// 2048.
std::shared_ptr<const Lut> twoTableLut() {
    Lut lut{.curve = {8, {-0.1f, 0, 0}, {1.2f, 1, 1.1f}},
            .cube = {14, {0, 0, -0.2f}, {1, 0.9f, 1}}};
    for (int i = 0; i < 8; ++i) {
        const float x = static_cast<float>(i) / 7;
        lut.rows.push_back({x, std::pow(x, 1.1f), std::pow(x, 0.9f)});
    }
    for (int i = 0; i < 14 * 14 * 14; ++i) {
        const glm::vec3 x = glm::vec3(i % 14, i / 14 % 14, i / 196) / 13.0f;
        lut.rows.push_back({0.8f * x.r + 0.1f * x.g * x.b, 0.9f * x.g, 0.7f * x.b + 0.2f * x.r});
    }
    return std::make_shared<const Lut>(std::move(lut));
}

}  // namespace

void ExportedShader::SetUp() {
    if (GetParam().missingTool != nullptr)
        GTEST_SKIP() << GetParam().missingTool << " is not installed";
}

std::vector<reference::Rgb> ExportedShader::shown(const Settings& settings,
                                                  std::vector<Call> calls) {
    const PipelineSetup setup = setupForRec709(settings, files);
    const std::string code = exportShader(setup, GetParam().language, "a name\nwith a break \\");
    std::vector<glm::vec4> rows;
    if (setup.options.lut) {
        for (const Rgb& row : setup.options.lut->rows) rows.emplace_back(row[0], row[1], row[2], 1);
    }
    const size_t count = calls.size();
    calls.resize(kCallsInARun);
    const std::vector<glm::vec4> signals =
        GetParam().run(withMain(code, GetParam().language), calls, rows);

    std::vector<reference::Rgb> nits;
    for (size_t i = 0; i < count; ++i) {
        reference::Rgb signal = glm::vec3(signals.at(i));
        if (!infoOf(setup.mode).hdr && setup.sdrTransfer == SdrTransfer::gamma22) {
            for (int c = 0; c < 3; ++c) signal[c] = reference::srgb(std::pow(signal[c], 2.2));
        }
        const double scale = setup.mode == Mode::scrgb ? 1 : maxCodeOf(setup.mode);
        nits.push_back(
            reference::decode(signal * scale, setup.mode,
                              atLevelsOf(calls[i], settings).paperWhiteNits.value_or(NAN)));
    }
    return nits;
}

TEST_P(ExportedShader, EveryToneMapperAndModeMatchesTheReferenceAtOtherLevels) {
    // There is one more of these than there are modes, so each tone mapper meets another four.
    constexpr std::array kChanges{"", "gamut=p3 tonemap-mode=luminance exposure=0.7",
                                  "contrast=1.3 saturation=0.8 gamma=1.1 tonemap-mode=max-rgb",
                                  "tonemap-scale=stretch gamut=rec709 sdr-transfer=gamma22",
                                  "tonemap-scale=stretch gamut=p3"};
    const std::vector<Call> calls = variedCalls();
    size_t turn = 0;
    double worst = 0;
    for (const ToneMapperInfo& mapper : kToneMappers) {
        if (mapper.id == ToneMapper::aces2) continue;
        for (const Mode mode : kModes) {
            const std::string look =
                fmt::format("tonemap={} {}", mapper.name, kChanges[turn++ % kChanges.size()]);
            const Settings settings = with(plainSettings(mode), look);
            const std::vector<reference::Rgb> nits = shown(settings, calls);
            for (size_t i = 0; i < calls.size(); ++i) {
                const double error = reference::deltaE(
                    nits[i], reference::displayNits(calls[i].rgb, atLevelsOf(calls[i], settings)));
                ASSERT_LT(error, kMostDeltaE) << infoOf(mode).name << ' ' << look << ", call " << i;
                worst = std::max(worst, error);
            }
        }
    }
    fmt::print("The largest error is ΔE ITP {:.3f}.\n", worst);
}

TEST_P(ExportedShader, Aces2MatchesOpenColorIoInEveryMode) {
    for (const auto& [mode, look] : {std::pair{Mode::sdr8, "peak-nits=100 gamut=rec709"},
                                     {Mode::sdr10, "peak-nits=100 gamut=rec709"},
                                     {Mode::scrgb, "peak-nits=600 gamut=p3"},
                                     {Mode::pq, "peak-nits=4000"}}) {
        // Only in SDR do its tables hold for another paper white.
        const bool isHdr = infoOf(mode).hdr;
        std::vector<Call> calls;
        calls.reserve(kOcioColors.size());
        for (const glm::vec3 color : kOcioColors)
            calls.push_back(callOf(isHdr ? Entry::output : Entry::outputFor, color, 250, 1000));
        const std::vector<reference::Rgb> nits =
            shown(with(with(plainSettings(mode), "tonemap=aces2 paper-white=100"), look), calls);
        for (size_t i = 0; i < calls.size(); ++i) {
            EXPECT_LT(reference::deltaE(nits[i], kOcioNits.at(look)[i] * (isHdr ? 1 : 2.5)),
                      kMostDeltaE)
                << infoOf(mode).name << ", colour " << i;
        }
    }
}

// The reference has none of these stages. The library's own tests check them against other
// programs.
TEST_P(ExportedShader, TheOtherStagesAndTheUiMatchTheLibrary) {
    files.lut = twoTableLut();
    std::vector<Call> calls = variedCalls();
    for (size_t i = 0; i < calls.size(); i += 2) {
        const float alpha = static_cast<float>(i / 2 % 5) / 4;
        calls[i].entry = static_cast<float>(Entry::outputWithUi);
        calls[i].ui = alpha * glm::vec4(pureColor(static_cast<float>(i) / 37) * 0.9f, 1);
        if (i % 20 == 0) calls[i].ui = {0.3f, 0.2f, 0, 0};  // Additive.
        calls[i].uiNits = 100 + static_cast<float>(i);
    }
    for (const char* look : {"gamut=p3 gamut-map=perceptual tonemap=gt7",
                             "mode=scrgb gamut=rec709 gamut-map=hue ui-blend=linear",
                             "mode=sdr8 tonemap=bt2390 source-peak-nits=auto exposure=-2",
                             "expand=bt2446a tonemap=bt2390 source-peak-nits=auto exposure=1",
                             "lut=made lut-space=logc tonemap=agx",
                             "lut=made lut-space=pq tonemap=bt2446a source-peak-nits=auto",
                             "lut=made lut-space=srgb mode=sdr10 ui-blend=linear"}) {
        const Settings settings = with(plainSettings(Mode::pq), look);
        const std::vector<reference::Rgb> nits = shown(settings, calls);
        for (size_t i = 0; i < calls.size(); ++i) {
            const PipelineSetup setup = setupForRec709(atLevelsOf(calls[i], settings), files);
            const glm::vec3 expected =
                conversion(kRec2020, displayPrimariesOf(setup.mode)) *
                glsl::runPipeline(calls[i].rgb, calls[i].ui, setup.pipeline()).shown;
            ASSERT_LT(reference::deltaE(nits[i], expected), kMostDeltaE) << look << ", call " << i;
        }
    }
}

TEST_P(ExportedShader, ThePeakGivenIsReachedAndTheHeadersValuesHold) {
    const Settings settings = with(plainSettings(Mode::pq), "tonemap=bt2390 peak-nits=800");
    std::vector<Call> calls{callOf(Entry::outputFor, glm::vec3(INFINITY), 203, 1500)};
    std::vector<glm::vec3> stated;
    const std::string header =
        exportShader(setupForRec709(settings, files), GetParam().language, "");
    for (const std::string_view line : splitLines(header)) {
        std::istringstream text{std::string(line)};
        glm::vec3 in;
        glm::vec3 out;
        std::string mark;
        if (text >> mark >> in.r >> in.g >> in.b >> mark >> out.r >> out.g >> out.b) {
            calls.push_back(callOf(Entry::output, in));
            stated.push_back(out);
        }
    }
    ASSERT_EQ(stated.size(), 4U);
    const std::vector<reference::Rgb> nits = shown(settings, calls);
    EXPECT_TRUE(isNear(nits[0], reference::Rgb(1500), 1));
    for (size_t i = 0; i < stated.size(); ++i) {
        for (int c = 0; c < 3; ++c) EXPECT_NEAR(reference::pq(nits[i + 1][c]), stated[i][c], 1e-4);
    }
}

}  // namespace hdrlab::test
