// The panel down the left side of the window, or on a phone under the picture.
#pragma once

#include "ui/panel/tabs.hpp"
#include "ui/panel/unseen_settings.hpp"

namespace hdrlab::ui {

inline constexpr float kPanelWidthPoints = 368;

class Panel {
public:
    void draw(const Model& model);
    void open(Tab tab) { tab_ = tab; }

    bool visible = true;
    bool showsKeys = false;
    std::string folder;  // Where screenshots and exports go.

private:
    void header(const Model& model);
    void tabButtons(const Model& model);
    void tabContents(const Model& model);
    void page(const Model& model);

    Tab tab_ = Tab::picture;
    bool wasCalibrating_ = false;
    UnseenSettings unseen_;
    std::string presetPath_ = "my-preset.toml";
};

}  // namespace hdrlab::ui
