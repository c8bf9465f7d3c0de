// The one loop that falls back from a mode that fails. The swap chain and the window both use it.
#pragma once

#include <functional>
#include <set>

#include <hdrlab/display.hpp>
#include <hdrlab/error.hpp>

namespace hdrlab {

inline DisplayCapabilities withoutModes(DisplayCapabilities capabilities,
                                        const std::set<Mode>& modes) {
    for (const Mode mode : modes) capabilities[mode].native = false;
    return capabilities;
}

struct ModeFallback {
    const DisplayCapabilities& capabilities;  // setMode() may change them.
    std::set<Mode>& refused;                  // Each mode that fails is added.
    // Picks from the capabilities, in which the refused modes are not native.
    std::function<Mode(const DisplayCapabilities&)> choose;
    std::function<void(Mode)> setMode;  // It throws DisplayError to refuse.
    std::function<void(Mode, const DisplayError&)> onRefusal{};
};

// Sets the chosen mode, and chooses again, until the choice is the mode that was set or no native
// one is left. Success can change the choice too: a mode's route is only sure once it is open.
inline void setFirstWorkingMode(const ModeFallback& fallback) {
    Mode tried{};
    bool works = false;
    for (size_t round = 0; round < 2 * kModes.size(); ++round) {
        const DisplayCapabilities left = withoutModes(fallback.capabilities, fallback.refused);
        const Mode mode = fallback.choose(left);
        if ((works && mode == tried) || !left[mode].native) return;
        tried = mode;
        try {
            fallback.setMode(mode);
            works = true;
        } catch (const DisplayLost&) {
            throw;
        } catch (const DisplayError& error) {
            works = false;
            fallback.refused.insert(mode);
            if (fallback.onRefusal) fallback.onRefusal(mode, error);
        }
    }
}

}  // namespace hdrlab
