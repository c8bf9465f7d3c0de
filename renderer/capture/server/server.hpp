// The virtual display: a Wayland compositor that shows nothing, and keeps the main window's last
// frame.
#pragma once

#include "renderer/capture/server/color_management.hpp"
#include "renderer/capture/server/shell.hpp"

namespace hdrlab::capture {

class Server {
public:
    Server(const Desktop& desktop, std::vector<Output> initial, glm::ivec2 screen, bool fullscreen);

    // Serves for at most this long. Throws Fault if a client has done what cannot be captured.
    void serve(std::chrono::milliseconds longest);
    // Handles the requests that have been sent so far.
    void catchUp();

    // The main window as it is now, or if it has closed, as its last frame was.
    std::optional<Window> window() const;
    // Each commit that changes the main window's pixels is a frame.
    int frameCount() const { return frameCount_; }
    // Whichever drew the last frame.
    pid_t clientProcess() const { return client_; }
    // Shell has the answer.
    void ping();

    // Tells a surface that it is on the current output.
    void enterOutput(const Handle& surface) const;

    // Called at each frame, before any later request is handled.
    std::function<void(const Window&)> onFrame;
    std::vector<Output> outputs;  // Their number must not change.
    size_t currentOutput = 0;

    Wire wire;
    ColorManagement color;
    Shell shell;

private:
    void onCommit(const Handle& surface, const Handle& root, bool hasNewPixels);

    SharedMemory memory_;
    Surfaces surfaces_;
    std::optional<Window> lastFrame_;
    int frameCount_ = 0;
    pid_t client_ = 0;
    Handle drawn_;  // The wl_surface of the last frame, and its xdg_wm_base.
    Handle base_;
};

}  // namespace hdrlab::capture
