// `info --self-test`: evidence from real hardware, for a bug report.
#pragma once

#include <hdrlab/swapchain.hpp>

#include "app/window/window.hpp"

namespace hdrlab {

struct ModeResult {
    Mode mode = Mode::sdr8;
    std::string route;
    std::string tag;
    std::string error;  // Why it could not be presented.
    int bits = 0;       // What GL says the backbuffer has.
    float largestDeltaE = 0;
    double frameMilliseconds = 0;
    glm::ivec2 size{};

    bool passed() const;
};

// Presents each native mode in turn. With no window, every mode is drawn off screen.
std::vector<ModeResult> runSelfTest(Swapchain& swapchain, Window* window);

}  // namespace hdrlab
