// What the numbers in an image, a target or a backbuffer mean.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "renderer/output/color/primaries.hpp"

namespace hdrlab {

// ITU-R BT.2408's HDR reference white: the paper white to assume when nothing says otherwise.
inline constexpr float kReferenceWhiteNits = 203;

// The meaning of linear RGB values.
struct ColorSpace {
    Primaries primaries = kRec709;
    // Absolute values state the light of 1.0. Without it, 1.0 is paper white, whatever that is.
    std::optional<float> nitsOfOne;
};

// The backbuffer's format and signal.
enum class Mode { sdr8, sdr10, scrgb, pq };
inline constexpr std::array kModes{Mode::sdr8, Mode::sdr10, Mode::scrgb, Mode::pq};

struct ModeInfo {
    std::string_view name;
    std::string_view title;
    std::string_view format;
    int bits;  // Per colour channel.
    bool hdr;
};

constexpr ModeInfo infoOf(Mode mode) {
    constexpr std::array<ModeInfo, kModes.size()> rows{{
        {"sdr8", "SDR 8-bit", "RGBA8", 8, false},
        {"sdr10", "SDR 10-bit", "RGB10_A2", 10, false},
        {"scrgb", "scRGB", "RGBA16F", 16, true},
        {"pq", "PQ", "RGB10_A2", 10, true},
    }};
    return rows[static_cast<size_t>(mode)];
}

constexpr int bytesPerPixel(Mode mode) {
    return mode == Mode::scrgb ? 8 : 4;
}

// The code for full scale. scRGB holds floats and has none.
constexpr int maxCodeOf(Mode mode) {
    return (1 << infoOf(mode).bits) - 1;
}

// The primaries of the light that a mode can carry.
constexpr const Primaries& displayPrimariesOf(Mode mode) {
    return infoOf(mode).hdr ? kRec2020 : kRec709;
}

enum class SdrTransfer { srgb, gamma22 };

}  // namespace hdrlab
