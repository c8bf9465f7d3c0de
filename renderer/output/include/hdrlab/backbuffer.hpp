/// \file
/// Where a frame goes, and how its light must be encoded. A Swapchain hands one out for each frame,
/// and OutputPass fills it. With a swap chain of your own, fill in the struct yourself.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include <hdrlab/color.hpp>

namespace hdrlab {

/// The backbuffer's format and signal.
enum class Mode {
    sdr8,   ///< Rec.709 with an SDR curve. 1.0 is paper white.
    sdr10,  ///< The same in 10 bits.
    scrgb,  ///< Linear Rec.709 in half floats. 1.0 is 80 nits, and negative values are wider.
    pq,     ///< Rec.2020 with the SMPTE ST 2084 curve, in 10 bits: HDR10.
};

/// Later releases may add more.
inline constexpr std::array kModes{Mode::sdr8, Mode::sdr10, Mode::scrgb, Mode::pq};

struct ModeInfo {
    std::string_view name;    ///< For files and flags: "scrgb".
    std::string_view title;   ///< For people: "scRGB".
    std::string_view format;  ///< GL's name: "RGBA16F".
    int bits;                 ///< Per colour channel.
    bool hdr;
};

constexpr ModeInfo infoOf(Mode mode) {
    constexpr std::array<ModeInfo, kModes.size()> rows{{
        {"sdr8", "SDR 8-bit", "RGBA8", 8, false},
        {"sdr10", "SDR 10-bit", "RGB10_A2", 10, false},
        {"scrgb", "scRGB", "RGBA16F", 16, true},
        {"pq", "PQ", "RGB10_A2", 10, true},
    }};
    return rows[static_cast<std::size_t>(mode)];
}

/// The curve of the two SDR modes: IEC 61966-2-1's, or a pure power of 2.2.
enum class SdrTransfer { srgb, gamma22 };

/// In pixels.
struct Size {
    int width = 0;
    int height = 0;
    bool operator==(const Size&) const = default;
};

struct Backbuffer {
    /// GL's name for it. Do not assume that it is 0. As everywhere in GL, row 0 is the bottom one.
    unsigned framebuffer = 0;
    /// Nothing is drawn to one with no pixels.
    Size size{};
    Mode mode = Mode::sdr8;
    /// The curve to encode the SDR modes with.
    SdrTransfer sdrTransfer = SdrTransfer::srgb;
    /// The light of a white sheet of paper. A Swapchain gives the desktop's white. To offer a
    /// brightness slider in the HDR modes, change it before you draw.
    float paperWhiteNits = kReferenceWhiteNits;
    /// The most light to send. The SDR modes end at paper white, whatever this says.
    float peakNits = kDefaultPeakNits;
    /// Some compositors rescale what they are sent. In the HDR modes, multiply nits by this before
    /// you encode them, and the display shows the nits that you meant.
    float signalPerNit = 1;
};

}  // namespace hdrlab
