// A renderer with the UI on top of it: what the window, `render` and `bench` have in common.
#pragma once

#include "app/settings/loaded_files.hpp"
#include "app/window/readbacks.hpp"
#include "app/window/refinement.hpp"
#include "ui/interface.hpp"
#include "ui/layer.hpp"

namespace hdrlab {

class UiRenderer {
public:
    // With a null `window` there is no input. `wake` is called from other threads.
    UiRenderer(Swapchain& swapchain, GLFWwindow* window, const std::function<void()>& wake);

    struct Scenario {
        const LoadedFiles& files;
        const ModeChoice& choice;
        Viewport viewport;
        float uiScale = 1;
        bool isCalibrated = false;
        std::string activity;
    };

    // Runs the UI, which may edit `settings`, and returns the frame as it is after that.
    Frame layOut(Settings& settings, const Scenario& scenario, ui::Notices& notices);
    // Draws it and takes the readings. True if those changed, so that the UI is out of date.
    bool draw(const Frame& frame, const Backbuffer& surface);
    // The same, on a surface that it asks for itself.
    bool draw(const Frame& frame);

    // Lays out and draws until the UI has caught up, for a picture with no frames after it.
    Frame settle(Settings& settings, const Scenario& scenario, ui::Notices& notices);

    void notePress(int key) { layer_.notePress(key); }

    // For showing the state elsewhere.
    ui::Model model(Settings& settings, const Frame& frame, const Scenario& scenario,
                    ui::Notices& notices);

    Renderer renderer;
    Readbacks readbacks;
    std::optional<Refinement> refinement;  // Without it, each frame is a finished picture.
    ui::Interface interface;
    ui::Requests requests;

private:
    Swapchain& swapchain_;
    ui::Layer layer_;
    ui::Library library_;
    ui::Controls controls_;
    std::string rendererName_;
};

}  // namespace hdrlab
