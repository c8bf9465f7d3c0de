// A renderer with the UI on top of it: what the window, `render` and `bench` have in common.
#pragma once

#include "app/settings/loaded_files.hpp"
#include "app/window/readbacks.hpp"
#include "app/window/refinement.hpp"
#include "app/window/warm_up.hpp"
#include "ui/interface.hpp"
#include "ui/layer.hpp"

namespace hdrlab {

class UiRenderer {
public:
    // `input` may be null. `wake` is called from other threads.
    UiRenderer(Swapchain& swapchain, ui::Input* input, const std::function<void()>& wake);

    struct Scenario {
        const Settings& settings;
        const LoadedFiles& files;
        const ModeChoice& choice;
        ui::Notices& notices;
        Viewport viewport;
        float uiScale = 1;
        ui::SessionView session;
    };

    // Runs the UI and hands its commands to `execute`, which may change the scenario's settings.
    // Returns the frame as it is after that.
    Frame layOut(const Scenario& scenario,
                 const std::function<void(const ui::Command&)>& execute = {});
    // Whether the UI has more to show, though nothing else changes.
    bool needsAnotherFrame() const {
        return controls_.isUnsettled || layer_.lacksLetters() || layer_.hasQueuedInput() ||
               warmUp.percent();
    }

    // Draws it and takes the readings. True if those changed, so that the UI is out of date.
    bool draw(const Frame& frame, const Backbuffer& surface);
    // The same, on a surface that it asks for itself.
    bool draw(const Frame& frame);

    // Lays out and draws until the UI has caught up, for a picture with no frames after it.
    Frame settle(const Scenario& scenario);

    void notePress(int code) { layer_.notePress(code); }
    std::optional<Overrides> takeSliderClick() { return controls_.sliders.takeClick(); }

    // For showing the state elsewhere.
    ui::Model model(const Scenario& scenario, const Frame& frame);

    Renderer renderer;
    Readbacks readbacks;
    std::optional<Refinement> refinement;  // Without it, each frame is a finished picture.
    WarmUp warmUp;                         // Only with refinement.
    ui::Interface interface;

private:
    Swapchain& swapchain_;
    ui::Layer layer_;
    ui::Library library_;
    ui::Controls controls_;
    std::vector<ui::Command> commands_;
    std::vector<const Mark*> marks_;  // Of the latest layout.
    std::string rendererName_;
};

}  // namespace hdrlab
