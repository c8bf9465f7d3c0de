// One window, from events to presented frames. It draws only when something has changed.
#pragma once

#include "app/cli/commands.hpp"
#include "app/settings/saved_settings.hpp"
#include "app/state/session.hpp"
#include "app/window/fade.hpp"
#include "app/window/file_loader.hpp"
#include "app/window/file_saver.hpp"
#include "app/window/mode_switch.hpp"
#include "app/window/patch_report.hpp"
#include "app/window/steady_metadata.hpp"
#include "app/window/trace.hpp"
#include "app/window/ui_renderer.hpp"
#include "app/window/window.hpp"

namespace hdrlab {

// What --patches plays and writes. It outlives a window that is opened again.
struct PatchRun {
    PatchPlayer player;
    PatchLog log;
};

class WindowLoop {
public:
    // `files` are those of the session's settings. `patches` may be null.
    WindowLoop(const WindowOptions& options, LoadedFiles files, Session& session,
               SavedSettings& saved, ui::Notices& notices, PatchRun* patches);

    // What the flags ask for that depends on the display. A window that is reopened skips it.
    void applyLaunchFlags();

    // Handles the events so far, and draws a frame if one is due. It never waits for an event.
    // Returns the seconds until the next step is due, or nothing if only an event can make it due.
    std::optional<double> step();
    bool isFinished() const {
        return window_->shouldClose() || framesDrawn_ == options_.frames ||
               (patches_ != nullptr && patches_->player.isFinished());
    }
    void waitForEvents(std::optional<double> seconds) { window_->waitForEvents(seconds); }

    bool isTryingHigh() const {
        return uiRenderer_.refinement && uiRenderer_.refinement->isTryingHigh();
    }

private:
    const Settings& settings() const { return session_.settings.get(); }

    // window_loop.cpp: the loop.
    void catchUp();
    std::optional<double> secondsToNextFrame() const;
    std::optional<double> secondsToNextSample() const;
    void requestFrames();
    bool isAnimating() const;
    void advanceTime();
    Viewport viewport() const;
    float wantedUiScale() const;
    void warnIfTooLarge();
    std::string activity() const;
    float sceneMilliseconds(const Frame& frame) const;
    void watchSceneTime(const Frame& frame);
    void drawFrame();

    // window_commands.cpp: what keys, dropped files and the UI's commands do.
    void onEvents(const Window::Events& events);
    void onKey(const Window::Key& key);
    void onShortcut(int key, bool withShift);
    void onDrop(const std::string& path);
    void execute(const ui::Command& command);
    void toggleFullscreen();
    void followPresenting();
    int pageTurnOf(int key) const;  // 1 for the next page, -1 for the one before, or 0.

    // window_meter.cpp: a pattern with the panel hidden.
    bool isBare() const;
    bool isFading() const;
    MeterConditions meterConditions() const;
    bool onMeterKey(const Window::Key& key);  // True if the key was one of its own.
    void stepPatch(int way);
    void updateMeter(const Window::Events& events);
    std::optional<double> secondsToMeterChange() const;
    ui::MeterView meterView() const;
    // These two go before and after a frame is presented.
    std::optional<SentPatch> readPatch(const Frame& frame, const Backbuffer& surface);
    void noteMeterFrame(const Backbuffer& surface, float opacity,
                        const std::optional<SentPatch>& sent);

    // window_exports.cpp: the commands that copy or save something of a frame.
    void executeWithFrame(const Frame& frame, const Backbuffer& surface);
    Frame asShot(Frame frame) const;
    Signal capture(const Frame& shot, const Backbuffer& surface);
    void save(const std::string& stem, std::function<std::vector<NewFile>()> encode);
    void saveScreenshot(const Frame& frame, const Backbuffer& surface);
    void saveImage(const Frame& frame, bool asJpeg);
    void copyShader(const Frame& frame, ExportForm form);
    void copyLink();
    void saveExport(const Frame& frame, ExportForm form);

    const WindowOptions& options_;
    Session& session_;
    SavedSettings& saved_;
    ui::Notices& notices_;
    PatchRun* patches_;
    // In the order that they depend on one another: GL objects go before their context does.
    std::unique_ptr<Window> window_;
    Swapchain swapchain_;
    UiRenderer uiRenderer_;
    ModeSwitch modeSwitch_;
    SteadyMetadata metadata_;
    FileLoader loader_;
    FileSaver saver_;
    Trace trace_;
    bool isSoftware_;
    int maxSide_;

    ModeChoice choice_;  // Of the latest frame.
    std::vector<ui::WindowCommand> waitingForFrame_;
    Fade fade_;
    Backbuffer surface_;      // Of the latest frame.
    float drawnOpacity_ = 1;  // Of the UI, in the latest frame.
    float uiScale_ = 1;
    bool filledScreenToPresent_ = false;
    bool wasTooLarge_ = false;
    std::string lastAdvice_;  // On the scene's quality.
    int framesOwed_ = 0;
    int framesDrawn_ = 0;  // Counted only for --frames.
    std::optional<std::chrono::steady_clock::time_point> lastTick_;
    // When the latest frame ended, if the next was due at once.
    std::optional<std::chrono::steady_clock::time_point> busySince_;
};

}  // namespace hdrlab
