// The window's loop. It draws only when something has changed.
#pragma once

#include "app/cli/commands.hpp"
#include "app/settings/calibrations.hpp"
#include "app/settings/saved_settings.hpp"
#include "app/window/file_loader.hpp"
#include "app/window/mode_switch.hpp"
#include "app/window/screenshots.hpp"
#include "app/window/steady_metadata.hpp"
#include "app/window/trace.hpp"
#include "app/window/ui_renderer.hpp"
#include "app/window/window.hpp"

namespace hdrlab {

class WindowLoop {
public:
    WindowLoop(const WindowOptions& options, const Preset& start, LoadedFiles files,
               SavedSettings& saved, ui::Notices& notices);
    void run();
    // Without what a lesson has changed.
    Settings userSettings() const { return uiRenderer_.interface.userSettings(settings_); }
    bool isTryingHigh() const {
        return uiRenderer_.refinement && uiRenderer_.refinement->isTryingHigh();
    }

private:
    // window_loop.cpp: the loop.
    void waitForWork();
    bool isAnimating() const;
    void advanceTime();
    std::optional<double> secondsToNextPass() const;
    std::string activity() const;
    void watchSceneTime(const Frame& frame);
    ModeChoice switchMode();
    void drawFrame(const std::string& screenshot);
    void requestFrames();

    // window_actions.cpp: what keys, dropped files and the panel's buttons do.
    void onKey(const Window::Key& key);
    void onShortcut(int key);
    void onDrop(const std::string& path);
    void open(const ui::FileToOpen& file);
    void toggleFullscreen();
    void loadPresetFile(const std::string& nameOrPath);
    void savePresetFile(const std::string& path);
    Signal capture(Frame frame, const Backbuffer& surface);
    void serve(const ui::Requests& requests, const Frame& frame, const Backbuffer& surface,
               const ModeChoice& choice);

    const WindowOptions& options_;
    Settings settings_;
    SavedSettings& saved_;
    ui::Notices& notices_;
    Calibrations calibrations_;
    // In the order that they depend on one another: GL objects go before their context does.
    Window window_;
    Swapchain swapchain_;
    UiRenderer uiRenderer_;
    ModeSwitch modeSwitch_;
    SteadyMetadata metadata_;
    FileLoader loader_;
    Screenshots screenshots_;
    Trace trace_;
    bool isSoftware_;
    float uiScale_ = 1;
    int framesOwed_ = 0;
    std::optional<std::chrono::steady_clock::time_point> lastTick_;
};

}  // namespace hdrlab
