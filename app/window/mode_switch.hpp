// Keeps a presenter's surface in step with the mode that the settings ask for.
#pragma once

#include "renderer/output/present/presenter.hpp"
#include "ui/notices.hpp"

namespace hdrlab {

class ModeSwitch {
public:
    // If the swap fails, the previous mode stays, the settings go back to it, and a notice says
    // why.
    ModeChoice update(Settings& settings, Presenter& presenter, ui::Notices& notices);

private:
    std::optional<Mode> working_;  // The last request that was met.
};

}  // namespace hdrlab
