// What the desktop is told about the window's frames.
#pragma once

#include <chrono>

#include "renderer/renderer.hpp"

namespace hdrlab {

// Measuring MaxCLL and MaxFALL reads a whole frame back, and a monitor may flicker when its
// metadata changes. So it changes only once the picture has changed and come to rest, and not as
// time passes.
class SteadyMetadata {
public:
    using Clock = std::chrono::steady_clock;
    // Longer than the gaps in a resize, or between the clicks of a wheel.
    static constexpr std::chrono::milliseconds kRest{250};

    // `isHeld` says that a control is being dragged.
    const FrameMetadata& update(Renderer& renderer, const Frame& frame, Mode surface, bool isHeld,
                                Clock::time_point time = Clock::now());

    // False if it needs another frame, to see that the picture is at rest.
    bool isSettled() const { return !hasChanged_; }

private:
    // All that the light depends on, except time.
    struct Subject {
        Side a;
        std::optional<Side> b;
        Viewport viewport;
        bool operator==(const Subject&) const = default;
    };

    std::optional<Subject> latest_;
    Clock::time_point lastChange_;
    bool hasChanged_ = false;  // Since it was described.
    FrameMetadata metadata_;
};

}  // namespace hdrlab
