// The panel down the left side of the window.
#pragma once

#include "ui/setting_row.hpp"

namespace hdrlab::ui {

inline constexpr float kPanelWidthPoints = 368;

class Panel {
public:
    explicit Panel(bool visible) : visible_(visible) {}

    void draw(const Model& model);

    bool isVisible() const { return visible_; }
    void toggle() { visible_ = !visible_; }
    // How much of the picture it covers, at this many pixels per point.
    int widthPixels(float scale) const {
        return visible_ ? static_cast<int>(kPanelWidthPoints * scale) : 0;
    }
    const ControlBoxes& boxes() const { return boxes_; }

private:
    void header(const Model& model);
    void modeButtons(const Model& model);
    void mainControls(const Model& model);
    void sections(const Model& model);
    bool section(const char* title);

    bool visible_;
    ControlBoxes boxes_;
    std::optional<Settings> beforeReset_;
};

}  // namespace hdrlab::ui
