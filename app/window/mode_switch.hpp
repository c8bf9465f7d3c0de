// Keeps a swap chain's surface in step with the mode that the settings ask for.
#pragma once

#include <functional>
#include <set>

#include "app/state/layered_settings.hpp"
#include "renderer/settings/mode_choice.hpp"
#include "ui/notices.hpp"

namespace hdrlab {

class ModeSwitch {
public:
    struct Options {
        // On an SDR display, for as long as no layer of the settings has a mode, not even auto.
        bool simulatesPqUntilPicked = false;
    };

    // A swap chain, as far as this needs one.
    struct Surface {
        const DisplayCapabilities& capabilities;
        std::function<Mode()> mode;
        std::function<void(Mode)> setMode;
    };

    explicit ModeSwitch(Options options) : options_(options) {}

    // If the swap fails, a notice says why. A mode that was picked goes back to the one before it,
    // and auto moves on to the next best.
    ModeChoice update(LayeredSettings& settings, const Surface& surface, ui::Notices& notices);

private:
    // `left` is `capabilities` without the refused modes.
    ModeChoice choose(const LayeredSettings& settings, const DisplayCapabilities& capabilities,
                      const DisplayCapabilities& left) const;

    Options options_;
    std::optional<Mode> working_;  // The last request that was met.
    // The modes that auto passes over, for as long as the display stays the same.
    std::set<Mode> refused_;
    DisplayInfo display_;
};

}  // namespace hdrlab
