/// \file
/// The tone mappers. The manual's Settings page says which published variant each one is.
#pragma once

namespace hdrlab {

/// How light that is brighter than the display is brought under its peak. Later releases may add
/// more.
enum class ToneMapper {
    none,        ///< Changes nothing below the peak, and cuts off what is above it.
    bt2390,      ///< The broadcast standard: unchanged up to a knee, then bent toward the peak.
    gt7,         ///< Gran Turismo 7's. It keeps most of the hue, and fades to white at the peak.
    hejl,        ///< A film curve whose shoulder opens as the peak rises.
    reinhard,    ///< x / (1 + x). It never reaches the peak, and it flattens contrast.
    hable,       ///< Uncharted 2's film curve, with a toe and a long shoulder.
    acesFit,     ///< Strong contrast and deep shadows, like ACES 1.
    agx,         ///< Soft, and even the purest colour fades to white.
    pbrNeutral,  ///< Khronos's. It keeps a material's colour, and compresses only the highlights.
    aces2,       ///< ACES 2.0, the film industry's rendering. It maps the gamut itself.
    bt2446a,     ///< From finished HDR to SDR. It lowers the whole picture to make room.
};

}  // namespace hdrlab
