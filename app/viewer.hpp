// The window's loop. It draws only when something has changed.
#pragma once

#include "app/commands.hpp"
#include "app/input_loader.hpp"
#include "app/light_meter.hpp"
#include "app/mode_switch.hpp"
#include "app/screenshots.hpp"
#include "app/trace.hpp"
#include "app/window.hpp"
#include "renderer/renderer.hpp"
#include "ui/layer.hpp"
#include "ui/panel.hpp"

namespace hdrlab {

class Viewer {
public:
    Viewer(const WindowOptions& options, const Preset& start, Inputs inputs);
    void run();

private:
    void waitForWork();
    void toggleFullscreen();
    float describe(const Frame& frame, const ModeChoice& choice);
    void onKey(int key);
    bool isAnimating() const;
    void advanceTime();
    void onDrop(const std::string& path, glm::vec2 pointer);
    Signal capture(Frame frame);
    void drawFrame(const std::string& screenshot);
    void requestFrames();

    const WindowOptions& options_;
    Settings settings_;
    // In the order that they depend on one another: GL objects go before their context does.
    Window window_;
    std::unique_ptr<Presenter> presenter_;
    Renderer renderer_;
    ui::Layer layer_;
    ui::Panel panel_;
    ui::Notices notices_;
    ModeSwitch modeSwitch_;
    LightMeter meter_;
    InputLoader loader_;
    Screenshots screenshots_;
    Trace trace_;
    std::string rendererName_;
    bool isSoftware_;
    float uiScale_ = 1;
    int framesOwed_ = 0;
    bool captureWanted_ = false;
    std::optional<std::chrono::steady_clock::time_point> lastTick_;
};

}  // namespace hdrlab
