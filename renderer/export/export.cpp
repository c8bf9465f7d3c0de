#include "renderer/export/export.hpp"

#include <fmt/core.h>

#include "renderer/export/constants.hpp"
#include "renderer/export/entry_points.hpp"
#include "renderer/export/lift.hpp"
#include "renderer/output/color/tone_mappers.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

// A file name must not be able to end the comment that it stands in.
std::string commented(std::string_view text, std::string_view mark) {
    std::string comment;
    for (std::string_view line : splitLines(text)) {
        while (line.ends_with('\\')) line.remove_suffix(1);
        comment += fmt::format("{}{}{}\n", mark, line.empty() ? "" : " ", printable(line));
    }
    return comment;
}

std::string_view describeSignal(const PipelineSetup& setup) {
    if (setup.mode == Mode::pq) return "the PQ signal from 0 to 1, with Rec.2020 primaries";
    if (setup.mode == Mode::scrgb) return "scRGB: linear Rec.709, where 1.0 is 80 nits";
    return setup.sdrTransfer == SdrTransfer::srgb ? "the sRGB signal from 0 to 1"
                                                  : "a gamma 2.2 Rec.709 signal from 0 to 1";
}

glm::vec3 signalOf(glm::vec3 rec709, const glsl::Pipeline& p) {
    return glsl::encodeWithFittedPq(glsl::runPipeline(rec709, glm::vec4(0), p).shown, p);
}

std::string headerOf(const PipelineSetup& setup, Language language, std::string_view origin) {
    std::string text = fmt::format(
        "hdrlab's output shader, in {}. MIT licence.\n{}\n"
        "Input: linear Rec.709 after any bloom, with no NaN. 1.0 is paper white. Wide colours go "
        "below 0.\nOutput: {}{}.\n",
        language == Language::glsl ? "GLSL for OpenGL 3.3, OpenGL ES 3.0 and Vulkan"
                                   : "HLSL for Direct3D 11 and 12",
        origin, describeSignal(setup), setup.mode == Mode::scrgb ? "" : ", before dither");
    if (!takesLevelsAtRunTime(setup)) {
        text +=
            "ACES 2.0 needs tables for each peak and paper white, so this file has no "
            "hdrlabOutputFor().\nTo offer other levels, export a file for each.\n";
    }
    text += "The functions to call are at the end. To check your port, hdrlabOutput() gives:\n";
    const glsl::Pipeline p = setup.pipeline();
    for (const glm::vec3 rgb :
         {glm::vec3(0.18f), glm::vec3(1), glm::vec3(10), glm::vec3(8, 2, 0.5f)}) {
        const glm::vec3 out = signalOf(rgb, p);
        text += fmt::format("  {:>4g} {:>4g} {:>4g} -> {:.4f} {:.4f} {:.4f}\n", rgb.r, rgb.g, rgb.b,
                            out.r, out.g, out.b);
    }
    return commented(text, "//");
}

}  // namespace

std::string exportShader(const PipelineSetup& setup, Language language, std::string_view origin) {
    // In the order in which the shader will read.
    const std::string everything =
        fmt::format(R"(#include "color/stages.glsl"
#include "tonemap/{}.glsl"
#include "color/tonemap.glsl"
#include "color/ui_blend.glsl"
{})",
                    infoOf(setup.options.toneMapper).name, constantsOf(setup));
    gl::Substitutes files{{"export.glsl", everything},
                          {"color/lut_rows.glsl", lutRowsIn(language)}};
    if (setup.options.toneMapper == ToneMapper::aces2)
        files["tonemap/aces2/tables.glsl"] = aces2TablesIn(language, setup.pipeline().aces2);
    return headerOf(setup, language, origin) +
           (language == Language::glsl ? "\nprecision highp float;  // For ES.\n\n" : "\n") +
           spelledIn(language, withDefinitions(entryPointsOf(setup), "export.glsl", files));
}

std::string exportCube(const PipelineSetup& setup, int size, std::string_view origin) {
    const glsl::Pipeline p = setup.pipeline();
    std::string text = commented(
        fmt::format(
            "{}\nInput: ARRI LogC3 (EI 1000) of linear Rec.2020, where linear 1.0 is paper white.\n"
            "Output: {}.",
            origin, describeSignal(setup)),
        "#");
    text += fmt::format("TITLE \"hdrlab\"\nLUT_3D_SIZE {}\n", size);
    const glm::mat3 narrow = conversion(kRec709, kRec2020);
    for (int index = 0; index < size * size * size; ++index) {
        const glm::vec3 logC = glm::vec3(index % size, index / size % size, index / size / size) /
                               static_cast<float>(size - 1);
        const glm::vec3 out = signalOf(narrow * glsl::linearFromLogC(logC), p);
        text += fmt::format("{:.6f} {:.6f} {:.6f}\n", out.r, out.g, out.b);
    }
    return text;
}

}  // namespace hdrlab
