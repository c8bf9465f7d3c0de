// Running a program on the virtual display until it has drawn the frame that is wanted.
#pragma once

#include "renderer/capture/desktops.hpp"
#include "renderer/capture/fault.hpp"
#include "renderer/capture/window.hpp"

namespace hdrlab::capture {

// With no --after or --frame, a program that keeps drawing is saved this long after its first
// frame.
inline constexpr float kDefaultSeconds = 5;

struct RunOptions {
    std::vector<std::string> command;
    Monitor monitor;
    bool fullscreen = false;
    bool keepsDrivers = false;
    std::optional<float> afterSeconds;  // From the first frame.
    std::optional<int> frame;           // The first is 1.
    float timeoutSeconds = 30;          // The longest wait for any one frame.
};

// What helps to explain a window that is not HDR.
struct Clues {
    bool boundColorManager = false;
    std::set<std::string> libraries;  // The paths of those that the program had loaded.
};

struct Run {
    enum class Moment { quiet, exit, time, frame };

    std::optional<Window> window;  // Empty if a fault prevented it. Its pixels are loaded.
    Moment moment = Moment::quiet;
    int frame = 0;
    int otherWindows = 0;
    bool hasUnansweredPing = false;  // At the time that --after gave.
    Clues clues;
    std::vector<Finding> breaches;
    std::optional<Fault> fault;
};

// Leaves no process or file behind. Throws InputError if the program cannot be started, and
// DisplayError if the display cannot, or is not in this build.
Run runOn(const Desktop& desktop, const RunOptions& options);

}  // namespace hdrlab::capture
