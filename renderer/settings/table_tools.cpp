// The settings for comparing, measuring and learning.
#include "renderer/settings/mistakes.hpp"

#include "renderer/settings/table_rows.hpp"

namespace hdrlab::rows {
namespace {

const char* needsRange(const S& settings, const Setup& /*setup*/) {
    return settings.overlay == Overlay::range ? nullptr : "only for the Range overlay";
}

const char* needsFixedView(const S& settings, const Setup& setup) {
    return settings.view == View::fixed ? needsHdr(settings, setup) : "only for Fixed scale";
}

Options scopeOptions() {
    return {
        {"off", "Off"},
        {"numbers", "Numbers only", "Light levels, gamut shares, and the values under the cursor."},
        {"histogram", "Histogram", "How many pixels there are at each luminance."},
        {"waveform", "Waveform", "Luminance up, and the picture's columns across."},
        {"waveform-rgb", "RGB waveform", "A waveform of each Rec.2020 channel."},
        {"cie-xy", "CIE xy", "A diagram of the picture's colours, with brightness divided out."},
        {"cie-uv", "CIE u′v′",
         "A diagram of its colours in which equal distances look more nearly equal."}};
}

Setting bypass(std::string_view name, std::string_view label, bool Inspection::*field,
               std::string_view help) {
    return {name, label, Section::learn, field, SwitchSetting{}, help};
}

}  // namespace

Rows tools() {
    return {
        {"split", "Show", Section::compare, &S::split,
         choice({{"off", "A only"},
                 {"wipe", "Wipe", "A on the left, and B on the right."},
                 {"difference", "Heat map", "ΔE ITP between A and B, where 1 can just be seen."},
                 {"flip", "Flip", "One side at a time. F flips between them."}}),
         "Compares the picture, A, with another, B. Each is encoded into a buffer of its own "
         "mode."},
        {"wipe", "Wipe at", Section::compare, &S::wipe, NumberSetting{0, 1},
         "Where B starts, as a share of the width. The line on the picture can be dragged too.",
         [](const S& s, const Setup&) {
             return s.split == Split::wipe ? nullptr : "only for the wipe";
         }},
        {"side", "Side", Section::compare, &S::side, choice({{"a", "A"}, {"b", "B"}}),
         "The side that the flip shows, and that the scopes read.",
         [](const S& s, const Setup&) {
             return s.split == Split::off ? "there is no B" : nullptr;
         }},
        {"versus", "B differs by", Section::compare, &S::versus, OverridesSetting{},
         "The settings in which B does not follow A, such as: mode=sdr8 tonemap=none"},
        {"versus-image", "B is the file", Section::compare, &S::versusImage, imageFile(),
         "An image to be B, shown as the light that it holds. Drop a file on B's side of the "
         "wipe."},
        {"all-tonemaps", "All tone mappers", Section::top, &S::allToneMappers, SwitchSetting{},
         "Shows the picture under every tone mapper at once. In the window, a click picks one.",
         notForPatterns},
        {"all-curves", "All curves", Section::top, &S::allCurves, SwitchSetting{},
         "Lays the other tone mappers' curves behind the chosen one in the panel's plot.",
         notForPatterns},

        {"scope", "Scope", Section::measure, &S::scope, choice(scopeOptions()),
         "Measures the encoded backbuffer, before the UI."},
        {"second-scope", "Second scope", Section::measure, &S::secondScope, choice(scopeOptions()),
         "Another scope, shown together with the first."},
        {"overlay", "Overlay", Section::measure, &S::overlay,
         choice({{"off", "Off"},
                 {"nits", "False colour", "Colours each pixel by its luminance in nits."},
                 {"gamut", "By gamut", "Marks the pixels that need P3 or Rec.2020."},
                 {"range", "Range of nits", "Marks the pixels between two levels of luminance."},
                 {"clipped", "Clipped pixels", "Marks those with a channel at the peak."},
                 {"nan", "NaN and Inf", "Marks where the source had them."},
                 {"magnifier", "Magnifier",
                  "Enlarges the middle of the picture and stretches the contrast of its green "
                  "channel, so that each code near its centre's level is a grey of its own. That "
                  "shows bands and dither. A click moves it."}}),
         "Paints over the picture to show what is in the backbuffer."},
        {"range-low", "Range from", Section::measure, &S::rangeLowNits,
         NumberSetting{0, kMaxPeakNits, "nits", 2, true},
         "The lowest luminance that the range overlay marks.", needsRange},
        {"range-high", "Range to", Section::measure, &S::rangeHighNits,
         NumberSetting{0, kMaxPeakNits, "nits", 2, true},
         "The highest luminance that the range overlay marks.", needsRange},

        {"mistake", "Mistake", Section::learn, &S::mistake, choice(optionsOf(kMistakes)),
         "Makes a classic mistake on purpose. The window shows it beside the right picture."},
        {"display-peak", "Display peak", Section::learn, &S::simulatedPeakNits,
         NumberSetting{1, kMaxPeakNits, "nits", 0, true},
         "The brightest light of the simulated display in the fixed view. A very low one makes the "
         "shadows easy to see.",
         needsFixedView},
        {"display-tonemap", "Display curve", Section::learn, &S::simulatedToneMap,
         choice({{"clip", "Clip", "Shows light as it is sent, up to its peak, as HGiG asks."},
                 {"roll-off", "Roll off",
                  "Leaves room for 10,000 nits with the curve of BT.2390, whatever is sent."},
                 {"hlg", "HLG",
                  "Takes the picture as HLG for 1000 nits, and scales it to its peak as BT.2100 "
                  "says."}}),
         "How that display fits a picture to its peak.", needsFixedView},
        {"display-full-frame", "Full frame", Section::learn, &S::simulatedFullFrameNits,
         NumberSetting{10, kMaxPeakNits, "nits", 0, true},
         "The most that its mean luminance can be. Above that, its brightness limiter dims the "
         "whole picture. Auto is no limit.",
         needsFixedView},
        {"follow", "Follow a pixel", Section::learn, &S::follow, SwitchSetting{},
         "Shows one pixel's value at each stage."},
        {"follow-x", "Pixel across", Section::learn, &S::followX, NumberSetting{-2, 3},
         "The followed pixel and the magnifier, as a share of the picture's width. For the scene "
         "that is the picture with no panel, and it goes on beyond 0 and 1."},
        {"follow-y", "Pixel down", Section::learn, &S::followY, NumberSetting{-2, 3},
         "The followed pixel and the magnifier, as a share of the picture's height."},
        {"follow-set", "Pixel on the set", Section::learn, &S::followsSet, SwitchSetting{},
         "Counts follow-x and follow-y within the scene's 16:9 frame, so that they name the same "
         "spot in a window of any size."},
        {"show-stage", "Stop after", Section::learn, &S::showStage,
         choice({{"all", "The whole pipeline"},
                 {"source", "Source"},
                 {"grade", "Grade"},
                 {"gamut", "Gamut"},
                 {"tonemap", "Tone map"},
                 {"display", "Display light", "In false colour."},
                 {"signal", "Signal", "Shown as if it were sRGB."}}),
         "Shows the picture as it is after one stage."},
        bypass("skip-grade", "Bypass grade", &S::skipGrade, "Leaves out the grade."),
        bypass("skip-gamut", "Bypass gamut", &S::skipGamut,
               "Leaves out the limit to a gamut, so that only the signal's own applies."),
        bypass("skip-tonemap", "Bypass tone map", &S::skipToneMap, "Leaves out the tone mapper."),
        bypass("skip-nits", "Bypass nits", &S::skipNits,
               "Leaves out the scaling to paper white, so that 1.0 is 80 nits."),
        bypass("skip-encoding", "Bypass encoding", &S::skipEncoding,
               "Leaves out the encoding, and stores linear light with the peak at 1."),
    };
}

}  // namespace hdrlab::rows
