// The settings of the UI, and of getting the picture to the screen.
#include "renderer/settings/table_rows.hpp"
#include "renderer/support/system.hpp"

namespace hdrlab::rows {
namespace {

const char* notInAPage(const S& /*settings*/, const Setup& /*setup*/) {
    return kIsWeb ? "the browser decides" : nullptr;
}

}  // namespace

Rows output() {
    return {
        {"ui-nits", "UI white", Section::output, &S::uiNits,
         nits(40, 1000, [](const Setup& s) { return s.pipeline().uiNits; }),
         "The light of white in the panel, which is never graded or tone mapped. Auto is paper "
         "white."},
        {"ui-blend", "UI blend", Section::output, &S::uiBlend,
         choice(
             {{"srgb10", "sRGB (extended)", "Blends sRGB signals, so it looks as it did in SDR."},
              {"linear", "Linear light",
               "Blends light. Bright things shine through dark panels."}}),
         "The space that translucent UI is blended in. Blending PQ codes is never right."},
        {"hud", "Sample HUD", Section::output, &S::hud, SwitchSetting{},
         "Puts some text and translucent boxes on the picture, as a game would."},
        {"view", "Simulated view", Section::main, &S::view,
         choice(
             {{"fitted", "Fitted", "What a display with this peak shows, squeezed into SDR."},
              {"dimmed", "Dimmed", "All light scaled so that the peak is white. Ratios stay true."},
              {"raw", "Raw", "The backbuffer's numbers, shown as if they were sRGB."},
              {"fixed", "Fixed scale",
               "A display with a peak, a tone mapper and a brightness limiter of its own, which "
               "the Learn tab sets. Its peak is shown as white."}}),
         "Shows an HDR mode on a simulated display. Auto sends the signal itself where it "
         "can, and is Fitted where it cannot. Files are not affected.",
         needsHdr},
        {"dither", "Dither", Section::output, &S::dither, SwitchSetting{},
         "Adds under half a code of noise before rounding, which turns bands into fine grain.",
         [](const S& settings, const Setup& s) {
             return s.mode == Mode::scrgb ? "floats need no dither" : notForPatterns(settings, s);
         }},
        {"sdr-transfer", "SDR transfer", Section::output, &S::sdrTransfer,
         choice({{"srgb", "sRGB", "The standard's curve, with a straight toe."},
                 {"gamma22", "Gamma 2.2", "What most monitors really decode."}}),
         "The transfer function that SDR files, and windows on X11 and Windows, are encoded with. "
         "A Wayland compositor with colour management gets whichever of the two it decodes "
         "reliably.",
         [](const S&, const Setup& s) { return infoOf(s.mode).hdr ? "only in SDR" : nullptr; }},
        {"hdr-metadata", "HDR metadata", Section::output, &S::hdrMetadata, SwitchSetting{},
         "Tells the compositor the peak, MaxCLL and MaxFALL, so that it need not guess how to "
         "tone map. On Windows it is off by default, as Microsoft advises.",
         kIsWeb ? notInAPage : needsHdr},
        {"ui-scale", "UI scale", Section::output, &S::uiScale, NumberSetting{0.5f, 4, "times"},
         "The size of the panel and its text. Auto follows the desktop's scale."},
        {"vsync", "Vsync", Section::output, &S::vsync, SwitchSetting{},
         "Waits for the display's refresh before showing each frame. Off, the picture may tear.",
         notInAPage},
    };
}

}  // namespace hdrlab::rows
