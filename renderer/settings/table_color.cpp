// The settings of the colour pipeline.
#include "renderer/settings/table.hpp"
#include "renderer/settings/table_rows.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab::rows {
namespace {

Options modeOptions() {
    const auto option = [](Mode mode, std::string_view help) {
        return ChoiceSetting::Option{infoOf(mode).name, infoOf(mode).title, help};
    };
    return {
        option(Mode::sdr8, "RGBA8 with the sRGB transfer function: the ordinary desktop. Key 1."),
        option(Mode::sdr10,
               "RGB10_A2 with the sRGB transfer function: smoother, no brighter. Key 2."),
        option(Mode::scrgb,
               "RGBA16F, linear Rec.709 with 1.0 = 80 nits. Values above 1 are brighter, and "
               "negative ones are wider colours. Key 3."),
        option(Mode::pq,
               "RGB10_A2, Rec.2020 with the ST 2084 transfer function: HDR10, in half the memory "
               "of scRGB. "
               "Key 4.")};
}

const char* needsGradedHdr(const S& settings, const Setup& setup) {
    return setup.kind == SourceKind::pattern ? notForPatterns(settings, setup)
                                             : needsHdr(settings, setup);
}

const char* needsLutImage(const S& settings, const Setup& setup) {
    const bool isImage = !settings.lut.empty() && !isShippedLook(settings.lut) &&
                         !lowerCase(settings.lut).ends_with(".cube");
    return isImage ? notForPatterns(settings, setup) : "only with a LUT image";
}

}  // namespace

Rows color() {
    return {
        {"mode", "Mode", Section::top, &S::mode,
         choice(modeOptions(), [](const Setup& s) { return static_cast<int>(s.mode); }),
         "The backbuffer's format and signal. Auto takes the best that the display accepts."},
        {"exposure", "Exposure", Section::main, &S::exposureStops, NumberSetting{-10, 10, "stops"},
         "Multiplies the light before anything else. Each stop doubles it.", notForPatterns},
        {"contrast", "Contrast", Section::main, &S::contrast, NumberSetting{0.25f, 3},
         "Spreads tones away from 18% grey in LogC, as film is graded, so shadows keep their "
         "detail.",
         notForPatterns},
        {"saturation", "Saturation", Section::main, &S::saturation, NumberSetting{0, 3},
         "Moves colours away from grey of the same luminance. Above 1 they can leave Rec.709.",
         notForPatterns},
        {"gamut", "Gamut", Section::main, &S::gamut, choice(gamutOptions()),
         "The widest colours that are sent. The gate's tubes are Rec.709, P3 and Rec.2020 from the "
         "inside out.",
         needsGradedHdr},
        {"tonemap", "Tone mapper", Section::main, &S::toneMapper,
         choice(optionsOf(kToneMappers),
                [](const Setup& s) { return static_cast<int>(s.options.toneMapper); }),
         "Fits light that is brighter than the display under its peak. Auto is gt7 for the scene "
         "and bt2390 for images.",
         notForPatterns},
        {"tonemap-mode", "Tone map by", Section::main, &S::toneMode,
         choice(
             {{"channel", "Channel", "Bright colours shift in hue and fade to white, like film."},
              {"luminance", "Luminance", "Keeps the hue, but a strong channel can still clip."},
              {"max-rgb", "Largest channel",
               "Keeps the ratio of the channels, and so hue and saturation."}}),
         "What the tone curve is applied to.",
         [](const S& s, const Setup& setup) {
             return infoOf(setup.options.toneMapper).wholeColor ? "this one maps whole colours"
                                                                : notForPatterns(s, setup);
         }},
        {"peak-nits", "Peak", Section::main, &S::peakNits,
         nits(kMinPeakNits, kMaxPeakNits, [](const Setup& s) { return s.displayPeakNits; }),
         "The brightest light that is sent. Above the display's own peak, the display clips or "
         "tone maps again. Auto is the calibration's or the display's, else 1000.",
         needsHdr},
        {"paper-white", "Paper white", Section::main, &S::paperWhiteNits,
         nits(kMinPaperWhiteNits, kMaxPaperWhiteNits,
              [](const Setup& s) { return s.paperWhiteNits; }),
         "The luminance that a scene value of 1.0, such as the sheet of paper, is shown at. It is "
         "at most the peak, and the range above it is the headroom for highlights. Auto is the "
         "calibration's or the display's, else 203."},

        {"gamma", "Gamma", Section::tone, &S::gamma,
         NumberSetting{0.5f, 2, "", 2, false, [](const Setup& s) { return s.options.gamma; }},
         "Bends luminance around paper white. Above 1, shadows darken and highlights brighten. "
         "Auto is the calibration's, else 1.",
         [](const S& s, const Setup& setup) {
             return setup.isCalibrating ? nullptr : notForPatterns(s, setup);
         }},
        {"gamut-map", "Into the gamut", Section::tone, &S::gamutMap,
         choice({{"clip", "Clip", "Sets negative channels to 0, which shifts hue and adds light."},
                 {"hue", "Straight to grey",
                  "Keeps the luminance and the dominant wavelength, but not the hue that is seen: "
                  "Rec.2020's blue turns purple by 19°, as it does with Clip."},
                 {"perceptual", "Perceptual",
                  "Keeps the hue within 3° in Oklab, and rolls off smoothly. Colours at the "
                  "gamut's edge move in a little to make room."}}),
         "What happens to a colour that is outside the gamut.",
         [](const S& s, const Setup& setup) {
             return infoOf(setup.options.toneMapper).mapsGamut ? "the tone mapper does this"
                                                               : notForPatterns(s, setup);
         }},
        {"tonemap-scale", "Fit SDR curve", Section::tone, &S::toneScale,
         choice({{"anchored", "Anchored",
                  "Shadows and mid-tones keep their SDR light, and only the shoulder follows the "
                  "peak."},
                 {"stretch", "Stretch", "Everything brightens with the peak, as in some games."}}),
         "How a curve that was made for SDR is fitted to the display's range.",
         [](const S& s, const Setup& setup) {
             return infoOf(setup.options.toneMapper).madeForSdr ? needsHdr(s, setup)
                                                                : "only for SDR curves";
         }},
        {"source-peak-nits", "Source peak", Section::tone, &S::sourcePeakNits,
         nits(kMinPeakNits, kMaxPeakNits, [](const Setup& s) { return s.options.sourcePeakNits; }),
         "The level that BT.2390 and BT.2446 bring down to the peak. Auto is the source's "
         "brightest value after the grade.",
         [](const S&, const Setup& s) {
             return infoOf(s.options.toneMapper).needsSourcePeak() ? nullptr
                                                                   : "only for BT.2390 and 2446";
         }},
        {"lut", "LUT", Section::tone, &S::lut,
         TextSetting{"a .cube file, a LUT image, or a shipped look",
                     [](const std::string& name) { return !isShippedLook(name); }},
         "A look-up table, applied last in the grade. The shipped looks are teal-orange and "
         "bleach.",
         notForPatterns},
        {"lut-space", "LUT input", Section::tone, &S::lutSpace,
         choice({{"logc", "LogC", "Holds light up to 58 times paper white."},
                 {"pq", "PQ", "Holds light up to 10,000 nits."},
                 {"srgb", "sRGB", "Ends at paper white, so it loses the highlights."}}),
         "The transfer function of the LUT's input and output. Its primaries are always Rec.709.",
         [](const S& s, const Setup& setup) {
             return s.lut.empty() ? "only with a LUT" : notForPatterns(s, setup);
         }},
        {"lut-layout", "LUT layout", Section::tone, &S::lutLayout,
         choice({{"strip", "Strip", "One row of squares, or an atlas of several such rows."},
                 {"tiles", "Tiles", "One LUT, whose squares fill several rows."},
                 {"hald", "Hald", "The entries in order, read as text is."}}),
         "How a LUT image holds its entries. Auto goes by its size and its seams.", needsLutImage},
        {"lut-green", "LUT green", Section::tone, &S::lutGreen,
         choice({{"down", "Down", "As Unreal and ReShade have it."},
                 {"up", "Up", "As Unity has it."}}),
         "The direction in which green rises in a LUT image. Auto goes by where black and white "
         "seem to be.",
         needsLutImage},
        {"lut-index", "LUT in atlas", Section::tone, &S::lutIndex,
         NumberSetting{.min = 1, .max = 256, .decimals = 0, .logarithmic = true},
         "Which strip of an atlas, such as ReShade's MultiLUT, to use. The top one is 1.",
         needsLutImage},
    };
}

}  // namespace hdrlab::rows
