// The classic mistakes, and what is said about each. MistakePass makes them.
#pragma once

#include "renderer/settings/settings.hpp"

namespace hdrlab {

struct MistakeInfo {
    std::string_view name;
    std::string_view title;
    std::string_view help;  // How to recognise it, and how to fix it.
};

// In the order of `enum class Mistake`.
inline constexpr std::array kMistakes = std::to_array<MistakeInfo>({
    {"none", "None", "The pipeline as it should be."},
    {"pq-as-srgb", "PQ shown as sRGB",
     "Grey, flat and pale. The surface is not described as PQ, or HDR is off. Set its colour "
     "space, and check that this was accepted."},
    {"srgb-as-linear", "sRGB sent as linear",
     "Milky shadows and weak highlights. An sRGB encode was left on the way into a linear buffer. "
     "Remove it."},
    {"no-rec2020", "No conversion to Rec.2020",
     "Every colour is too strong, and skin turns red. Multiply by the Rec.709 to Rec.2020 matrix "
     "before PQ."},
    {"scrgb-white", "scRGB 1.0 as paper white",
     "Dim beside the desktop, because 1.0 is only 80 nits. Multiply by paper white / 80."},
    {"clip-negatives", "Negative values clipped",
     "Wide colours look like Rec.709. A max(0) or an unsigned format is in the way. Keep the sign, "
     "or work in Rec.2020."},
    {"no-tonemap", "No tone mapping at 400 nits",
     "Highlights are flat patches that shift toward yellow and white. Tone map to the display's "
     "real peak."},
    {"ui-at-peak", "UI at peak brightness",
     "Text glares, and the picture looks dim. Give UI white its own level, near paper white."},
    {"ui-in-pq", "UI blended in PQ",
     "Translucent panels are far too dark, and text is thin. Blend before encoding."},
    {"gamma22", "sRGB read as gamma 2.2",
     "Only the shadows are wrong: crushed this way round, hazy the other. Decode with the transfer "
     "function that it was encoded with."},
    {"pq-8bit", "PQ in 8 bits",
     "Bands and colour fringes in smooth skies. Keep 10 bits in every buffer, and dither."},
    {"scene-8bit", "An 8-bit scene target",
     "Nothing is brighter than paper, and the shadows band. Render to a float format."},
});

constexpr const MistakeInfo& infoOf(Mistake mistake) {
    return kMistakes[static_cast<size_t>(mistake)];
}

}  // namespace hdrlab
