#include "renderer/inspect/export.hpp"

#include <fmt/core.h>

#include "renderer/output/color/aces2.hpp"
#include "renderer/output/gl/shader_source.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

// A file name must not be able to end the comment that it stands in.
std::string commented(std::string_view text, std::string_view mark) {
    std::string comment;
    for (std::string_view line : splitLines(text)) {
        while (line.ends_with('\\')) line.remove_suffix(1);
        comment += fmt::format("{} {}\n", mark, printable(line));
    }
    return comment;
}

std::string_view describeSignal(const PipelineSetup& setup) {
    if (setup.mode == Mode::pq) return "the PQ signal from 0 to 1, with Rec.2020 primaries";
    if (setup.mode == Mode::scrgb) return "scRGB: linear Rec.709, where 1.0 is 80 nits";
    return setup.sdrTransfer == SdrTransfer::srgb ? "the sRGB signal from 0 to 1"
                                                  : "a gamma 2.2 Rec.709 signal from 0 to 1";
}

// The pipeline's own files, with only the chosen tone mapper. A step that cannot be reached is
// replaced by one that does nothing, which keeps the text short.
std::string stagesFor(const OutputOptions& options) {
    const gl::Substitutes chosen{{"tonemap/switch.glsl", glslOf(infoOf(options.toneMapper))}};
    std::set<std::string> seen;
    std::string text;
    const auto add = [&](const std::string& path) {
        text += gl::withIncludes(gl::libraryShader, path, seen, chosen) + '\n';
    };
    for (const char* path : {"color/types.glsl", "color/pipeline.glsl", "color/channels.glsl",
                             "color/transfer.glsl", "color/logc.glsl"}) {
        add(path);
    }
    if (options.lut) {
        add("color/lut.glsl");
        text +=
            "// Bind the rows of the .cube file here, in order, as a texture buffer of RGBA32F.\n"
            "uniform samplerBuffer hdrlabLut;\n\n"
            "vec3 lutRow(LutShape lut, int index) {\n    return texelFetch(hdrlabLut, "
            "index).rgb;\n}\n\n";
    } else {
        seen.insert("color/lut.glsl");
        text += "vec3 withLut(vec3 rgb, Pipeline p) { return rgb; }\n\n";
    }
    for (const char* path : {"color/expand.glsl", "color/grade.glsl", "color/gamut.glsl",
                             "color/tonemap.glsl", "tonemap/switch.glsl"})
        add(path);
    return text + "vec3 withUi(vec3 nits, vec4 ui, Pipeline p) { return nits; }\n\n";
}

std::string aces2TablesFor(const glsl::Aces2& aces2) {
    const Aces2Tables& tables = tablesOf(aces2);
    std::string cusps;
    std::string reaches;
    for (int i = 0; i < kAces2Hues; ++i) {
        const char* comma = i == 0 ? "" : ",";
        const glm::vec4 cusp = tables.cusps[i];
        cusps += fmt::format("{}\n    vec4({}, {}, {}, {})", comma, cusp.x, cusp.y, cusp.z, cusp.w);
        reaches += fmt::format("{}{}{:.4f}", comma, i % 9 == 0 ? "\n    " : " ", tables.reaches[i]);
    }
    return fmt::format(
        "// These hold for this peak, paper white and gamut only.\n"
        "const vec4 kAces2Cusps[{0}] = vec4[]({1});\n"
        "const float kAces2Reaches[{0}] = float[]({2});\n"
        "vec4 aces2Cusp(Aces2 a, int index) {{ return kAces2Cusps[index]; }}\n"
        "float aces2Reach(Aces2 a, int index) {{ return kAces2Reaches[index]; }}\n\n",
        kAces2Hues, cusps, reaches);
}

std::string entryPointFor(const glsl::Pipeline& p) {
    std::string text =
        "// Dither and round after this.\nvec3 hdrlabOutput(vec3 rgb) {\n    Pipeline p;\n";
    const auto add = [&](const char* field, const auto& value) {
        text += gl::assignment(field, value);
    };
    forEachSpecialisationConstant(p, add);
    forEachUniform(p, add);
    return text + "    return runPipeline(rgb, vec4(0.0), p).signal;\n}\n";
}

glm::vec3 signalOf(glm::vec3 rec709, const glsl::Pipeline& p) {
    return glsl::encodeWithFittedPq(glsl::runPipeline(rec709, glm::vec4(0), p).shown, p);
}

}  // namespace

std::string exportGlsl(const PipelineSetup& setup, std::string_view origin) {
    const glsl::Pipeline p = setup.pipeline();
    std::string text =
        commented(fmt::format("{}\n\nhdrlabOutput() takes finite linear Rec.709, where 1.0 is "
                              "paper white and negative values are wider\n"
                              "colours. It returns {}. GLSL 3.30; MIT licence.\n\nTest values:",
                              origin, describeSignal(setup)),
                  "//");
    for (const glm::vec3 rgb : {glm::vec3(0.18f), glm::vec3(1), glm::vec3(10),
                                glm::vec3(0.8f, 0.3f, 0.1f), glm::vec3(8, 2, 0.5f)}) {
        const glm::vec3 out = signalOf(rgb, p);
        text += fmt::format("//   {:g} {:g} {:g} -> {:.5f} {:.5f} {:.5f}\n", rgb.r, rgb.g, rgb.b,
                            out.r, out.g, out.b);
    }
    text = text + "\n" + stagesFor(setup.options);
    if (setup.options.toneMapper == ToneMapper::aces2) text += aces2TablesFor(p.aces2);
    return text + entryPointFor(p);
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
