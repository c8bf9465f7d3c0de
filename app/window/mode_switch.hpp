// Keeps a swap chain's surface in step with the mode that the settings ask for.
#pragma once

#include <functional>

#include "renderer/settings/mode_choice.hpp"
#include "ui/notices.hpp"

namespace hdrlab {

class ModeSwitch {
public:
    // A swap chain, as far as this needs one.
    struct Surface {
        const DisplayCapabilities& capabilities;
        Mode mode;
        std::function<void(Mode)> setMode;
    };

    // If the swap fails, the previous mode stays, the settings go back to it, and a notice says
    // why.
    ModeChoice update(Settings& settings, const Surface& surface, ui::Notices& notices);

private:
    std::optional<Mode> working_;  // The last request that was met.
};

}  // namespace hdrlab
