// A slider for a number setting. A drag moves it, finely with Shift; Left and Right step it; and a
// double click, Ctrl+click or Enter types its value. ImGui's own jumps at the first of two clicks.
#pragma once

#include <chrono>
#include <functional>

#include <imgui.h>

#include "renderer/settings/setting_spec.hpp"

namespace hdrlab::ui {

struct Model;

struct Slider {
    const Setting& row;
    NumberSetting range;  // The row's own, or a part of it.
    float value;          // For auto, what that has come to.
    std::string text;
    float width;
    std::function<Overrides(const SettingValue&)> editFor;
};

// The state of whichever slider is in use.
class Sliders {
public:
    void draw(const Model& model, const Slider& slider);
    // Call it once a frame. It lets a click take effect once no second click can follow.
    void finishClick(const Model& model);
    // The edit of a click that still waits for a second one. It then waits no longer.
    std::optional<Overrides> takeClick();

private:
    struct Drag {
        float share = 0;  // Along the track, from 0 to 1.
        float pointerX = 0;
        bool hasMoved = false;
        bool isRelative = false;  // Once Shift was used, the value no longer follows the pointer.
    };
    struct Click {
        ImGuiID slider;
        Overrides edit;
        std::chrono::steady_clock::time_point time;
        float pointerX;
        float pointerY;
    };

    bool startsTyping(ImGuiID id, float width) const;
    void type(const Model& model, const Slider& slider);
    void followPointer(const Model& model, const Slider& slider, ImGuiID id);

    std::optional<Drag> drag_;
    std::optional<Click> click_;
    ImGuiID typedInto_ = 0;
    std::string typed_;
    std::string textBefore_;
};

}  // namespace hdrlab::ui
