#include "renderer/inspect/export.hpp"

#include <cstring>

#include <fmt/format.h>

#include "renderer/inspect/shader_text.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

std::string literal(float value) {
    const std::string text = fmt::format("{}", value);
    return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

std::string literal(glm::vec3 v) {
    return fmt::format("vec3({}, {}, {})", literal(v.x), literal(v.y), literal(v.z));
}

std::string literal(const glm::mat3& m) {
    return fmt::format("mat3(\n        {},\n        {},\n        {})", literal(m[0]), literal(m[1]),
                       literal(m[2]));
}

// A file name must not be able to end the comment that it stands in.
std::string commented(std::string_view text, std::string_view mark) {
    std::string comment;
    for (std::string_view line : splitLines(text)) {
        while (line.ends_with('\\')) line.remove_suffix(1);
        comment += fmt::format("{} {}\n", mark, line);
    }
    return comment;
}

std::string_view describeSignal(const PipelineSetup& setup) {
    if (setup.mode == Mode::pq) return "the PQ signal from 0 to 1, with Rec.2020 primaries";
    if (setup.mode == Mode::scrgb) return "scRGB: linear Rec.709, where 1.0 is 80 nits";
    return setup.sdrTransfer == SdrTransfer::srgb ? "the sRGB signal from 0 to 1"
                                                  : "a gamma 2.2 Rec.709 signal from 0 to 1";
}

// The expression that `function` returns for one case of its switch. Taking it from the shader
// keeps the export right when a tone mapper is added.
std::string caseOf(std::string_view function, int value, std::string_view prefix) {
    const std::string source = sourceOf(function);
    size_t at = source.find("default:");
    for (const Declaration& constant : colorDeclarations()) {
        if (!constant.name.starts_with(prefix) ||
            constant.text.find(fmt::format("= {};", value)) == std::string::npos)
            continue;
        at = std::min(at, source.find(fmt::format("case {}:", constant.name)));
    }
    const size_t start = source.find("return", at) + std::string_view("return").size();
    std::string expression =
        fmt::format("{}", fmt::join(splitWords(std::string_view(source).substr(
                                        start, source.find(';', start) - start)),
                                    " "));
    // The pipeline's fields become constants of the same names.
    for (size_t field = 0; (field = expression.find("p.", field)) != std::string::npos;)
        expression.erase(field, 2);
    return expression;
}

std::string gradeLines(const PipelineSetup& setup) {
    const glsl::Stages& stages = setup.stages;
    const glsl::Pipeline& p = setup.pipeline;
    std::string lines;
    if (p.exposureGain != 1) lines += "    rgb *= exposureGain;\n";
    if (stages.contrast) lines += "    rgb = withContrast(rgb, contrast);\n";
    if (stages.saturation)
        lines += "    rgb = withSaturation(rgb, dot(rec709Luminance, rgb), saturation);\n";
    if (stages.gamma) lines += "    rgb = withGamma(rgb, dot(rec709Luminance, rgb), gamma);\n";
    if (setup.lut) {
        lines += fmt::format(
            "    LutShape lut = LutShape({}, {}, {}, {}, {}, {});\n    rgb = withLut(rgb, {}, lut, "
            "paperWhiteNits);\n",
            p.lut.curveSize, p.lut.cubeSize, literal(p.lut.curveMin), literal(p.lut.curveRange),
            literal(p.lut.cubeMin), literal(p.lut.cubeRange),
            std::array{"", "kLutLogC", "kLutPq", "kLutSrgb"}[stages.lutSpace]);
    }
    return lines.empty() ? "" : "    // Grade.\n" + lines + "\n";
}

std::string toneLines(const PipelineSetup& setup) {
    const int mapper = setup.stages.toneMapper;
    if (infoOf(setup.toneMapper).wholeColor)
        return fmt::format("    rgb = {};\n", caseOf("mapColor", mapper, "kTone"));
    const std::string curve = caseOf("toneCurve", mapper, "kTone");
    if (setup.stages.toneMode == glsl::kByChannel) {
        return fmt::format(
            "    for (int i = 0; i < 3; ++i) {{\n        float x = rgb[i];\n        rgb[i] = {};\n "
            "   }}\n",
            curve);
    }
    return fmt::format("    float x = {};\n    rgb *= ({}) / max(x, 1e-20);\n",
                       setup.stages.toneMode == glsl::kByLuminance ? "dot(targetLuminance, rgb)"
                                                                   : "maxChannel(rgb)",
                       curve);
}

std::string bodyOf(const PipelineSetup& setup) {
    std::string body = gradeLines(setup);
    body += fmt::format("    // Into the {} gamut.\n", describe(primariesOf(setup.gamut)));
    body += setup.stages.keepsHue
                ? "    rgb = desaturateIntoGamut(targetFromRec709 * rgb, targetLuminance);\n"
                : "    rgb = max(targetFromRec709 * rgb, 0.0);\n";
    body += fmt::format("\n    // Tone map: {}.\n{}    rgb = clamp(rgb, 0.0, headroom);\n",
                        infoOf(setup.toneMapper).title, toneLines(setup));
    return body +
           fmt::format(
               "\n    // Encode. Dither and round after this.\n"
               "    vec3 nits = clamp({}rgb * paperWhiteNits, 0.0, peakNits);\n    return {};\n",
               setup.pipeline.displayFromTarget == glm::mat3(1) ? "" : "displayFromTarget * ",
               caseOf("encode", setup.stages.signal, "kSignal"));
}

std::string constantsFor(const std::string& body, const PipelineSetup& setup) {
    const glsl::Pipeline& p = setup.pipeline;
    std::string lines;
    const auto add = [&](std::string_view name, const auto& value) {
        const std::string text = literal(value);
        const std::string type = text.find('(') == std::string::npos ? "float" : text.substr(0, 4);
        if (mentions(body, name)) lines += fmt::format("    const {} {} = {};\n", type, name, text);
    };
    for (const auto& [name, value] : {std::pair{"paperWhiteNits", p.paperWhiteNits},
                                      {"peakNits", p.peakNits},
                                      {"peakPq", p.peakPq},
                                      {"headroom", p.peakNits / p.paperWhiteNits},
                                      {"sdrCurveInputScale", p.sdrCurveInputScale},
                                      {"exposureGain", p.exposureGain},
                                      {"contrast", p.contrast},
                                      {"saturation", p.saturation},
                                      {"gamma", p.gamma},
                                      {"signalPerNit", 1.0f}}) {
        add(name, value);
    }
    if (mentions(body, "eetf"))
        lines += fmt::format("    Eetf eetf = eetfFor({}, peakNits);\n", literal(p.sourcePeakNits));
    add("rec709Luminance", luminanceWeights(kRec709));
    add("targetLuminance", p.targetLuminance);
    for (const auto& [name, value] :
         {std::pair{"targetFromRec709", conversion(primariesOf(setup.gamut), kRec709)},
          {"rec2020FromTarget", p.rec2020FromTarget},
          {"targetFromRec2020", p.targetFromRec2020},
          {"rec2020FromLms", p.rec2020FromLms},
          {"displayFromTarget", p.displayFromTarget},
          {"rec709FromDisplay", p.rec709FromDisplay}}) {
        add(name, value);
    }
    return lines;
}

// The standard's own formula is better to read than the fitted one.
std::string withPlainPq(std::string code) {
    for (const auto& [fast, plain] : {std::pair{"fastPq", "pq"}, {"fastNits", "nits"}}) {
        for (size_t at = 0; (at = code.find(fast, at)) != std::string::npos;)
            code.replace(at, std::strlen(fast), plain);
    }
    return code;
}

// Each declaration needs only those before it, so one pass from the end finds them all.
std::string helpersFor(const std::string& function) {
    const std::vector<Declaration>& all = colorDeclarations();
    std::string helpers;
    for (size_t index = all.size(); index-- > 0;) {
        const Declaration& each = all[index];
        if (!mentions(function, each.name) && !mentions(helpers, each.name)) continue;
        const bool joins = each.text.starts_with("const") && helpers.starts_with("const");
        helpers.insert(0, withPlainPq(each.text) + (joins ? "" : "\n"));
    }
    return helpers;
}

glm::vec3 signalOf(glm::vec3 rec709, const PipelineSetup& setup) {
    return glsl::signalFromSource(rec709, glm::vec4(0), setup.stages, setup.pipeline);
}

}  // namespace

std::string exportGlsl(const PipelineSetup& setup, std::string_view origin) {
    std::string text =
        commented(fmt::format("{}\n\nhdrlabOutput() takes finite linear Rec.709, where 1.0 is "
                              "paper white and negative values are wider\n"
                              "colours. It returns {}. GLSL 3.30; MIT licence.\n\nTest values:",
                              origin, describeSignal(setup)),
                  "//");
    for (const glm::vec3 rgb : {glm::vec3(0.18f), glm::vec3(1), glm::vec3(10),
                                glm::vec3(0.8f, 0.3f, 0.1f), glm::vec3(8, 2, 0.5f)}) {
        const glm::vec3 out = signalOf(rgb, setup);
        text += fmt::format("//   {:g} {:g} {:g} -> {:.5f} {:.5f} {:.5f}\n", rgb.r, rgb.g, rgb.b,
                            out.r, out.g, out.b);
    }
    const std::string body = bodyOf(setup);
    const std::string function = withPlainPq(
        fmt::format("vec3 hdrlabOutput(vec3 rgb) {{\n{}\n{}}}\n", constantsFor(body, setup), body));
    text += "\n" + helpersFor(function);
    if (setup.lut) {
        text +=
            "// Bind the rows of the .cube file here, in order, as a texture buffer of RGBA32F.\n"
            "uniform samplerBuffer hdrlabLut;\n\n"
            "vec3 lutRow(LutShape lut, int index) {\n    return texelFetch(hdrlabLut, "
            "index).rgb;\n}\n\n";
    }
    return text + function;
}

std::string exportCube(const PipelineSetup& setup, int size, std::string_view origin) {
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
        const glm::vec3 out = signalOf(narrow * glsl::linearFromLogC(logC), setup);
        text += fmt::format("{:.6f} {:.6f} {:.6f}\n", out.r, out.g, out.b);
    }
    return text;
}

}  // namespace hdrlab
