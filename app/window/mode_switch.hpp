// Keeps a swap chain's surface in step with the mode that the settings ask for.
#pragma once

#include <functional>
#include <set>

#include "renderer/settings/mode_choice.hpp"
#include "ui/notices.hpp"

namespace hdrlab {

class ModeSwitch {
public:
    // A swap chain, as far as this needs one.
    struct Surface {
        const DisplayCapabilities& capabilities;
        std::function<Mode()> mode;
        std::function<void(Mode)> setMode;
    };

    // If the swap fails, a notice says why. A mode that was picked goes back to the one before it,
    // and auto moves on to the next best.
    ModeChoice update(Settings& settings, const Surface& surface, ui::Notices& notices);

private:
    ModeChoice choose(const Settings& settings, const DisplayCapabilities& capabilities) const;

    std::optional<Mode> working_;  // The last request that was met.
    // The modes that auto passes over, for as long as the display stays the same.
    std::set<Mode> refused_;
    DisplayInfo display_;
};

}  // namespace hdrlab
