// A display's capabilities in words, and choosing between a native and a simulated mode. No GL, no
// window.
#pragma once

#include <string>
#include <vector>

#include <hdrlab/display.hpp>

#include "renderer/settings/pipeline_setup.hpp"

namespace hdrlab {

std::string_view nameOf(Origin origin);

// One line of a DisplayInfo, for people.
struct DisplayFact {
    std::string_view label;
    std::string value;
    Origin origin;
};

// The model and the serial number. Calibrations are stored under it. It may be empty.
std::string monitorOf(const DisplayInfo& display);
// That and the connector, as far as they are known.
std::string nameOf(const DisplayInfo& display);
std::vector<DisplayFact> factsOf(const DisplayInfo& display);

// A page's canvas has no PQ, so the finished buffer is decoded for it. The light is real.
inline bool isDecoded(const DisplayCapabilities& capabilities, Mode mode) {
    return capabilities.platform == "web" && mode == Mode::pq && capabilities[mode].native;
}

constexpr const char* verdictOf(const ModeSupport& support) {
    if (!support.native) return "not native";
    return support.confirmed ? "native" : "unconfirmed";
}

struct ModeChoice {
    Mode mode = Mode::sdr8;     // What the pipeline encodes.
    Mode surface = Mode::sdr8;  // What the window system gets. Another mode means simulation.
    ModeSupport support;
    DisplayLevels levels;
    bool isUnpicked = false;  // See simulatedPq().
};

// `wanted` is empty for auto: the best that the display takes. With a `view`, an HDR mode is
// simulated even where it could be native.
ModeChoice chooseMode(const DisplayCapabilities& capabilities, std::optional<Mode> wanted,
                      std::optional<View> view = {});

// What the window shows on an SDR display until a mode is picked. PQ is simulated even if a
// compositor would convert it.
ModeChoice simulatedPq(const DisplayCapabilities& capabilities);

}  // namespace hdrlab
