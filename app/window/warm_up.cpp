#include "app/window/warm_up.hpp"

#include <algorithm>
#include <chrono>

namespace hdrlab {

void WarmUp::takeSteps(Quality quality, const std::function<int(Quality)>& prepare) {
    // With shaders from the driver's cache, a frame for each step would be most of the wait.
    const auto end = std::chrono::steady_clock::now() + std::chrono::milliseconds(100);
    for (int left = prepare(quality); left > 0; left = prepare(quality)) {
        steps_ = std::max(steps_, left);
        percent_ = 100 * (steps_ - left + 1) / (steps_ + 1);
        if (std::chrono::steady_clock::now() > end) return;
    }
    ready_.insert(quality);
    percent_.reset();
    steps_ = 0;
}

void WarmUp::advance(Frame& frame, const std::function<int(Quality)>& prepare) {
    const bool showsPanel = framesForThePanel_ == 0;
    if (!showsPanel) --framesForThePanel_;
    percent_.reset();
    for (Side* side : {&frame.a, frame.b ? &*frame.b : nullptr}) {
        if (side == nullptr || side->setup.kind != SourceKind::scene) continue;
        PipelineSetup& setup = side->setup;
        if (!percent_ && !ready_.contains(setup.quality)) {
            percent_ = 0;
            if (showsPanel) takeSteps(setup.quality, prepare);
        }
        if (ready_.contains(setup.quality)) continue;
        setup.isSceneReady = !ready_.empty();
        if (setup.isSceneReady) setup.quality = *ready_.begin();
    }
}

}  // namespace hdrlab
