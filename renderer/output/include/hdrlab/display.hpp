/// \file
/// What is known about the display under a window, and which modes reach it.
#pragma once

#include <array>
#include <string>

#include <hdrlab/backbuffer.hpp>

namespace hdrlab {

/// Who gave a value. The EDID is what a monitor says about itself. Later releases may add more.
enum class Origin { fallback, windowSystem, edid, compositor, dxgi, sdrWhiteLevel };

template <typename T>
struct Reported {
    T value{};
    Origin origin = Origin::fallback;
    bool operator==(const Reported&) const = default;
};

/// Every value is usable: one that is missing or implausible is replaced by a fallback.
struct DisplayInfo {
    std::string connector{};  ///< "DP-1". It may be empty.
    std::string model{};      ///< From the EDID. It may be empty.
    /// The same, or on Windows the monitor's product code and port. It identifies the user's
    /// monitor, so do not log it.
    std::string serial{};
    Reported<Primaries> primaries{kRec709};
    Reported<int> bits{8};
    Reported<float> minNits{0};
    Reported<float> peakNits{kDefaultPeakNits};               ///< Of a small highlight.
    Reported<float> fullFrameNits{kDefaultPeakNits};          ///< Of the whole screen at once.
    Reported<float> referenceWhiteNits{kReferenceWhiteNits};  ///< Of the desktop's white.
    bool hdr = false;  ///< Known to be showing HDR right now.
    /// A laptop's own panel. The desktop may scale all of its light by the screen's brightness.
    /// The nits are then those of the signal, and the peak moves with that brightness.
    bool builtIn = false;
    bool operator==(const DisplayInfo&) const = default;
};

struct ModeSupport {
    /// The buffer reaches the window system in this format, with this meaning. On a display that
    /// is not in HDR, the window system then converts an HDR mode down.
    bool native = false;
    bool confirmed = true;  ///< False if it was only requested, and nothing says if that worked.
    std::string reason{};   ///< How it gets there, or why it cannot, as sentences for people.
    std::string remedy{};   ///< What the user can do about it. It may be empty.
    /// What carries the frames, in a word or two: "EGL". Empty if the mode is not native.
    std::string route{};
    /// The frames are copied through the CPU, which is slower, and may be a frame late.
    bool readsBack = false;
    bool operator==(const ModeSupport&) const = default;
};

struct DisplayCapabilities {
    std::string platform{};  ///< "wayland", "x11", "windows" or "headless".
    DisplayInfo display{};
    std::array<ModeSupport, kModes.size()> modes{};
    std::string desktop{};  ///< The desktop and its compositor, as far as they are known.

    ModeSupport& operator[](Mode mode) { return modes[static_cast<std::size_t>(mode)]; }
    const ModeSupport& operator[](Mode mode) const { return modes[static_cast<std::size_t>(mode)]; }
    bool operator==(const DisplayCapabilities&) const = default;
};

/// The mode that a Swapchain takes by itself: an HDR one only if the display is in HDR, and one
/// that is not read back if there is a choice.
Mode bestMode(const DisplayCapabilities& capabilities);
/// The same, among the SDR modes.
Mode bestSdrMode(const DisplayCapabilities& capabilities);

}  // namespace hdrlab
