// What a display can do, and choosing a mode from that. No GL, no window.
#pragma once

#include <string>
#include <vector>

#include "renderer/settings/pipeline_setup.hpp"

namespace hdrlab {

enum class Origin { fallback, windowSystem, edid, compositor };

std::string_view nameOf(Origin origin);

// A value, and who said so.
template <typename T>
struct Reported {
    T value{};
    Origin origin = Origin::fallback;
    bool operator==(const Reported&) const = default;
};

struct DisplayInfo {
    std::string connector;  // "DP-1"; either name can be empty.
    std::string model;
    Reported<Primaries> primaries{kRec709};
    Reported<int> bits{8};
    Reported<float> minNits{0};
    Reported<float> peakNits{kDefaultPeakNits};
    Reported<float> fullFrameNits{kDefaultPeakNits};
    Reported<float> referenceWhiteNits{kReferenceWhiteNits};
    bool hdr = false;  // Known to show more than its reference white right now.
    bool operator==(const DisplayInfo&) const = default;
};

// One line of a DisplayInfo, for people.
struct DisplayFact {
    std::string_view label;
    std::string value;
    Origin origin;
};

// The monitor's model and connector, as far as they are known.
std::string nameOf(const DisplayInfo& display);
std::vector<DisplayFact> factsOf(const DisplayInfo& display);

struct ModeSupport {
    bool native = false;  // The buffer reaches the window system in this format, with this meaning.
    bool confirmed = true;  // False if it was only requested, and nothing says whether that worked.
    std::string reason;     // How it gets there, or why it cannot.
    std::string remedy;     // What the user can do about it.
    bool operator==(const ModeSupport&) const = default;
};

constexpr const char* verdictOf(const ModeSupport& support) {
    if (!support.native) return "not native";
    return support.confirmed ? "native" : "unconfirmed";
}

struct DisplayCapabilities {
    std::string platform;
    DisplayInfo display;
    std::array<ModeSupport, kModes.size()> modes;

    ModeSupport& operator[](Mode mode) { return modes[static_cast<size_t>(mode)]; }
    const ModeSupport& operator[](Mode mode) const { return modes[static_cast<size_t>(mode)]; }
    bool operator==(const DisplayCapabilities&) const = default;
};

struct ModeChoice {
    Mode mode = Mode::sdr8;     // What the pipeline encodes.
    Mode surface = Mode::sdr8;  // What the window system gets. Another mode means simulation.
    ModeSupport support;
    DisplayLevels levels;
};

// `wanted` is empty for auto: the best that the display takes. With a `view`, an HDR mode is
// simulated even where it could be native.
ModeChoice chooseMode(const DisplayCapabilities& capabilities, std::optional<Mode> wanted,
                      std::optional<View> view = {});

}  // namespace hdrlab
