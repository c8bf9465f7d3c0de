// Spreads the first use of each quality over many frames. Compiling its shaders takes seconds on
// some drivers, and meanwhile the window should show its panel and some progress. No GL.
#pragma once

#include <functional>
#include <set>

#include "renderer/settings/frame.hpp"

namespace hdrlab {

class WarmUp {
public:
    // Call it once for each frame. `prepare` takes one step, as Renderer::prepareScene() does. A
    // side whose quality is not ready gets the other quality, or else a plain backdrop.
    void advance(Frame& frame, const std::function<int(Quality)>& prepare);

    // Empty unless the last frame had such a side.
    std::optional<int> percent() const { return percent_; }

private:
    void takeSteps(Quality quality, const std::function<int(Quality)>& prepare);

    // ImGui sizes a window in one frame and shows it in the next, so these come before any work.
    int framesForThePanel_ = 2;
    std::set<Quality> ready_;
    std::optional<int> percent_;
    int steps_ = 0;
};

}  // namespace hdrlab
