#include "renderer/export/entry_points.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "renderer/export/constants.hpp"
#include "renderer/output/color/tone_mappers.hpp"
#include "renderer/output/gl/shader_source.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

class EntryPoints {
public:
    explicit EntryPoints(const PipelineSetup& setup) : setup_(setup) {
        grade();
        outputWithUi();
        shorterForms();
    }

    std::string text;

private:
    template <typename... Arguments>
    void line(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
        text += fmt::format(format, std::forward<Arguments>(arguments)...) + '\n';
    }

    // `color` in other primaries.
    static std::string converted(Gamut to, Gamut from, std::string_view color) {
        return to == from ? std::string(color)
                          : fmt::format("{} * {}", matrixName(to, from), color);
    }

    void convert(Gamut to, Gamut from) {
        if (to != from) line("    rgb = {};", converted(to, from, "rgb"));
    }

    void grade();
    void lut();
    void gamut();
    std::string toneMapped(std::string_view color) const;
    void toneMap();
    void uiAndEncoding();
    void outputWithUi();
    void shorterForms();

    // "grade(rgb, headroom)", with only the levels that this grade depends on.
    std::string gradeCall(std::string_view color, std::string_view type = "") const {
        const bool needsHeadroom = p_.expands && isHdr_;
        return fmt::format(
            "grade({}{}{})", color, needsHeadroom ? fmt::format(", {}headroom", type) : "",
            p_.lutSpace == glsl::kLutPq ? fmt::format(", {}paperWhiteNits", type) : "");
    }

    const PipelineSetup& setup_;
    const glsl::Pipeline p_ = setup_.pipeline();
    const ToneMapperInfo& mapper_ = infoOf(setup_.options.toneMapper);
    const bool isHdr_ = infoOf(setup_.mode).hdr;
    const bool isGraded_ = p_.expands || p_.exposureGain != 1 || p_.hasContrast ||
                           p_.hasSaturation || p_.hasGamma || p_.lutSpace != glsl::kLutNone;
    const Gamut target_ = setup_.options.gamut;
    const Gamut display_ = isHdr_ ? Gamut::rec2020 : Gamut::rec709;
    // In SDR the peak is paper white.
    const std::string_view headroom_ = isHdr_ ? "headroom" : "1.0";
    const std::string_view peak_ = isHdr_ ? "peakNits" : "paperWhiteNits";
    const std::string exportedWhite_ = gl::glslLiteralOf(p_.paperWhiteNits);
    const std::string exportedPeak_ = gl::glslLiteralOf(p_.peakNits);
};

void EntryPoints::grade() {
    if (!isGraded_) return;
    const std::string luminance = luminanceName(Gamut::rec709);
    line("vec3 {} {{", gradeCall("vec3 rgb", "float "));
    if (p_.expands) line("    rgb = expanded(rgb, {}, {});", headroom_, luminance);
    if (p_.exposureGain != 1) line("    rgb *= exp2(kExposureStops);");
    if (p_.hasContrast) line("    rgb = withContrast(rgb, kContrast);");
    if (p_.hasSaturation) line("    rgb = withSaturation(rgb, kSaturation, {});", luminance);
    if (p_.hasGamma) line("    rgb = withGamma(rgb, kGamma, {});", luminance);
    if (p_.lutSpace != glsl::kLutNone) lut();
    line("    return rgb;\n}}\n");
}

void EntryPoints::lut() {
    // In the order of LutSpace.
    constexpr std::array kInto{"logCFromLinear(rgb)", "pqFromNits(rgb * paperWhiteNits)",
                               "srgbFromLinear(rgb)"};
    constexpr std::array kOutOf{"linearFromLogC(rgb)", "nitsFromPq(rgb) / paperWhiteNits",
                                "linearFromSrgb(rgb)"};
    const auto space = static_cast<size_t>(setup_.options.lutSpace);
    line("    rgb = {};", kInto.at(space));
    if (p_.lutCurves.size > 0) line("    rgb = lookUpCurves(rgb, lutCurves());");
    if (p_.lutCube.size > 0) line("    rgb = lookUpCube(rgb, lutCube());");
    line("    rgb = {};", kOutOf.at(space));
}

void EntryPoints::gamut() {
    if (p_.gamutMap == glsl::kGamutClip) {
        return line("    rgb = max({}, 0.0);  // Clip to {}.",
                    converted(target_, Gamut::rec709, "rgb"), describe(primariesOf(target_)));
    }
    convert(target_, Gamut::rec709);
    if (p_.gamutMap == glsl::kGamutHue)
        line("    rgb = desaturateIntoGamut(rgb, {});", luminanceName(target_));
    if (p_.gamutMap == glsl::kGamutPerceptual)
        line("    rgb = compressIntoGamut(rgb, kOklabConesFromRgb, kRgbFromOklabCones);");
}

std::string EntryPoints::toneMapped(std::string_view color) const {
    std::vector<std::string_view> arguments = splitWords(mapper_.needs);
    for (std::string_view& name : arguments) {
        if (name == "headroom") name = p_.stretches ? "1.0" : headroom_;
        if (name == "peakNits") name = peak_;
        if (name == "sourcePeakNits" && !setup_.ungradedPeak) name = "kSourcePeakNits";
        if (name == "aces2") name = "aces2Parameters()";
    }
    return fmt::format("{}{}({}, {})", p_.stretches && isHdr_ ? "headroom * " : "",
                       mapper_.function, color, fmt::join(arguments, ", "));
}

void EntryPoints::toneMap() {
    const bool onlyClips = mapper_.id == ToneMapper::none;  // What follows does that anyway.
    if (mapper_.needsSourcePeak() && setup_.ungradedPeak) {
        if (isGraded_)
            line("    float gradedPeak = maxChannel({});", gradeCall("vec3(kSourcePeak)"));
        line("    float sourcePeakNits = clamp({} * paperWhiteNits, {}, {});",
             isGraded_ ? "gradedPeak" : "kSourcePeak", gl::glslLiteralOf(kMinPeakNits),
             gl::glslLiteralOf(kMaxPeakNits));
    }
    if (p_.toneInput == glsl::kToneLuminance || p_.toneInput == glsl::kToneMaxRgb) {
        line("    float level = {};", p_.toneInput == glsl::kToneMaxRgb
                                          ? "maxChannel(rgb)"
                                          : fmt::format("dot({}, rgb)", luminanceName(target_)));
        if (!onlyClips) line("    float mappedLevel = {}.x;", toneMapped("vec3(level)"));
        line("    rgb = withLevel(rgb, level, {}, {});", onlyClips ? "level" : "mappedLevel",
             headroom_);
    } else if (p_.toneInput == glsl::kToneRec709 && target_ != Gamut::rec709) {
        convert(Gamut::rec709, target_);
        line("    vec3 inside = min({}, headroom);", toneMapped("max(rgb, 0.0)"));
        line("    rgb = withWideColor(inside, rgb);");
        convert(target_, Gamut::rec709);
    } else if (!onlyClips) {
        const Gamut own = p_.toneInput == glsl::kToneRec2020 ? Gamut::rec2020 : target_;
        convert(own, target_);
        line("    rgb = {};", toneMapped("rgb"));
        convert(target_, own);
    }
}

void EntryPoints::uiAndEncoding() {
    line("    if (dot(ui, ui) > 0.0) {{");
    line("        vec3 under = {} / uiNits;", converted(Gamut::rec709, display_, "nits"));
    line("        vec3 blended = blendIn{}(under, ui);",
         p_.uiBlend == glsl::kBlendLinear ? "Linear" : "Srgb");
    line("        nits = {} * uiNits;", converted(display_, Gamut::rec709, "blended"));
    line("    }}");
    if (p_.signal == glsl::kSignalPq) {
        line("    return pqFromNits(clamp(nits, 0.0, peakNits));");
    } else if (p_.signal == glsl::kSignalScrgb) {
        line("    nits = clamp(nits, 0.0, peakNits);");
        line("    return {} / {};  // The nits of scRGB's 1.0.",
             converted(Gamut::rec709, display_, "nits"), gl::glslLiteralOf(glsl::kScrgbNits));
    } else {
        line("    return {}FromLinear(clamp(nits / paperWhiteNits, 0.0, 1.0));",
             p_.signal == glsl::kSignalSrgb ? "srgb" : "gamma22");
    }
}

void EntryPoints::outputWithUi() {
    line("// The whole pipeline. ui is premultiplied sRGB, and is neither graded nor tone mapped.");
    line("// uiNits is the light of its white, which in the exported look is {}.",
         setup_.options.uiNits ? fmt::format("{:g}", p_.uiNits) : "paper white");
    if (!isHdr_) line("// In SDR the peak is paper white, so peakNits is not used.");
    if (takesLevelsAtRunTime(setup_)) {
        line(
            "vec3 hdrlabOutputWithUi(vec3 rgb, vec4 ui, float paperWhiteNits, float peakNits, "
            "float uiNits) {{");
        if (isHdr_)
            line(
                "    paperWhiteNits = min(paperWhiteNits, peakNits);  // It gives way to a lower "
                "peak.");
    } else {
        line("vec3 hdrlabOutputWithUi(vec3 rgb, vec4 ui, float uiNits) {{");
        line("    // The tables hold for these two levels only. To change one, export again.");
        line("    const float paperWhiteNits = {};", exportedWhite_);
        line("    const float peakNits = {};", exportedPeak_);
    }
    if (isHdr_) line("    float headroom = peakNits / paperWhiteNits;");
    line("    rgb = clamp(rgb, -65504.0, 65504.0);  // Infinity becomes the largest half float.");
    if (isGraded_) line("    rgb = {};", gradeCall("rgb"));
    gamut();
    toneMap();
    line("    rgb = clamp(rgb, 0.0, {});  // Nothing goes above the peak.", headroom_);
    line("    vec3 nits = {} * paperWhiteNits;", converted(display_, target_, "rgb"));
    uiAndEncoding();
    line("}}\n");
}

void EntryPoints::shorterForms() {
    std::string call = fmt::format("hdrlabOutputWithUi(rgb, vec4(0.0), {})", exportedWhite_);
    if (takesLevelsAtRunTime(setup_)) {
        line("// The picture alone, for the levels that your sliders give.");
        line("vec3 hdrlabOutputFor(vec3 rgb, float paperWhiteNits, float peakNits) {{");
        line(
            "    return hdrlabOutputWithUi(rgb, vec4(0.0), paperWhiteNits, peakNits, "
            "paperWhiteNits);");
        line("}}\n");
        call = fmt::format("hdrlabOutputFor(rgb, {}, {})", exportedWhite_, exportedPeak_);
    }
    line("vec3 hdrlabOutput(vec3 rgb) {{\n    return {};\n}}", call);
}

}  // namespace

bool takesLevelsAtRunTime(const PipelineSetup& setup) {
    return setup.options.toneMapper != ToneMapper::aces2 || !infoOf(setup.mode).hdr;
}

std::string entryPointsOf(const PipelineSetup& setup) {
    return EntryPoints(setup).text;
}

}  // namespace hdrlab
