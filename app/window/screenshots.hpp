// F12: saving screenshots without holding the window up.
#pragma once

#include <list>

#include "renderer/image/signal.hpp"
#include "renderer/support/background.hpp"
#include "ui/notices.hpp"

namespace hdrlab {

class Screenshots {
public:
    // `onDone` is called on another thread.
    Screenshots(std::string folder, std::function<void()> onDone);

    // Names both files after the time of day, and never takes a name that is in use.
    void save(Signal backbuffer, Signal sdrCopy);

    // Reports those that are finished. True if there were any.
    bool update(ui::Notices& notices);

private:
    std::string folder_;
    std::function<void()> onDone_;
    std::list<Background<std::string>> jobs_;
};

}  // namespace hdrlab
