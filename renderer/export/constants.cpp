#include "renderer/export/constants.hpp"

#include <fmt/format.h>

#include "renderer/output/color/aces2.hpp"
#include "renderer/output/gl/shader_source.hpp"

namespace hdrlab {
namespace {

std::string gamutWord(Gamut gamut) {
    std::string word = describe(primariesOf(gamut));
    std::erase(word, '.');
    return word;
}

std::string constant(std::string_view name, const gl::Value& value, std::string_view comment = "") {
    return fmt::format("\n{}const {} {} = {};\n", comment, gl::glslTypeOf(value), name,
                       gl::glslLiteralOf(value));
}

// Gamuts that share a primary give 0, but for rounding.
glm::mat3 withoutDust(glm::mat3 matrix) {
    for (int i = 0; i < 9; ++i) {
        if (float& entry = matrix[i / 3][i % 3]; std::abs(entry) < 1e-9f) entry = 0;
    }
    return matrix;
}

// A function that returns the pipeline's `field`. The two languages have no common way to write a
// constant struct.
std::string structOf(const glsl::Pipeline& p, std::string_view type, std::string_view function,
                     std::string_view field) {
    std::string body;
    const auto add = [&](std::string_view name, const gl::Value& value) {
        if (name.starts_with(field))
            body +=
                fmt::format("    s{} = {};\n", name.substr(field.size()), gl::glslLiteralOf(value));
    };
    forEachSpecialisationConstant(p, add);
    forEachUniform(p, add);
    return fmt::format("\n{0} {1}() {{\n    {0} s;\n{2}    return s;\n}}\n", type, function, body);
}

std::string arrayOf(Language language, std::string_view name, std::span<const gl::Value> entries,
                    size_t perLine) {
    std::string list;
    for (size_t i = 0; i < entries.size(); ++i) {
        list += (i % perLine == 0 ? "\n    " : " ") + gl::glslLiteralOf(entries[i]) +
                (i + 1 < entries.size() ? "," : "");
    }
    const std::string type = gl::glslTypeOf(entries.front());
    return fmt::format("const {} {}[{}] = {};\n", type, name, entries.size(),
                       language == Language::glsl ? fmt::format("{}[]({})", type, list)
                                                  : fmt::format("{{{}}}", list));
}

}  // namespace

std::string matrixName(Gamut to, Gamut from) {
    return fmt::format("k{}From{}", gamutWord(to), gamutWord(from));
}

std::string luminanceName(Gamut gamut) {
    return fmt::format("k{}Luminance", gamutWord(gamut));
}

std::string constantsOf(const PipelineSetup& setup) {
    std::string text;
    for (const Gamut to : kGamuts) {
        for (const Gamut from : kGamuts)
            text += constant(matrixName(to, from),
                             withoutDust(conversion(primariesOf(to), primariesOf(from))));
        text += constant(luminanceName(to), luminanceWeights(primariesOf(to)));
    }
    const glsl::Pipeline p = setup.pipeline();
    return text + constant("kOklabConesFromRgb", p.oklabConesFromTarget) +
           constant("kRgbFromOklabCones", p.targetFromOklabCones) +
           structOf(p, "LutTable", "lutCurves", "lutCurves") +
           structOf(p, "LutTable", "lutCube", "lutCube") +
           structOf(p, "Aces2", "aces2Parameters", "aces2") +
           constant("kExposureStops", setup.options.exposureStops) +
           constant("kContrast", p.contrast) + constant("kSaturation", p.saturation) +
           constant("kGamma", p.gamma) +
           constant("kSourcePeak", setup.ungradedPeak.value_or(0),
                    "// Set this to the brightest value of your input, in multiples of paper "
                    "white. It maps to the peak.\n") +
           constant("kSourcePeakNits", p.sourcePeakNits,
                    "// The brightest light in your graded picture, which the tone mapper brings "
                    "down to the peak.\n");
}

std::string lutRowsIn(Language language) {
    if (language == Language::hlsl) {
        return R"(#include "color/lut_table.glsl"

// Bind the rows of the LUT's .cube file here, in order, as R32G32B32A32_FLOAT.
Buffer<float4> hdrlabLut;
float3 lutRow(LutTable table, int index) {
    return hdrlabLut.Load(table.firstRow + index).rgb;
}
)";
    }
    return R"(#include "color/lut_table.glsl"

// Bind the rows of the LUT's .cube file here, in order, as a texture buffer of RGBA32F. ES 3.0 has
// no such buffers, and takes an unfiltered 2D texture with 2048 of the rows to a line.
precision highp int;
#ifdef VULKAN
layout(set = 0, binding = 7)  // Any free binding will do.
#endif
#ifdef GL_ES
uniform highp sampler2D hdrlabLut;
#else
uniform samplerBuffer hdrlabLut;
#endif
vec3 lutRow(LutTable table, int index) {
    int row = table.firstRow + index;
#ifdef GL_ES
    return texelFetch(hdrlabLut, ivec2(row % 2048, row / 2048), 0).rgb;
#else
    return texelFetch(hdrlabLut, row).rgb;
#endif
}
)";
}

std::string aces2TablesIn(Language language, const glsl::Aces2& aces2) {
    const Aces2Tables& tables = tablesOf(aces2);
    const std::vector<gl::Value> cusps(tables.cusps.begin(), tables.cusps.end());
    const std::vector<gl::Value> reaches(tables.reaches.begin(), tables.reaches.end());
    return fmt::format(R"(#include "tonemap/aces2/types.glsl"

// For each degree of hue, the gamut's most colourful colour: its J, its M, the power that shapes
// the hull above it, and its exact hue. Both tables hold for this headroom and gamut only.
{}
vec4 aces2Cusp(Aces2 a, int index) {{
    return kAces2Cusps[index];
}}

// For each degree of hue, the largest M in AP1 at the peak's J.
{}
float aces2Reach(Aces2 a, int index) {{
    return kAces2Reaches[index];
}}
)",
                       arrayOf(language, "kAces2Cusps", cusps, 1),
                       arrayOf(language, "kAces2Reaches", reaches, 8));
}

}  // namespace hdrlab
