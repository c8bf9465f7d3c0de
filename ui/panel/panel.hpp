// The panel down the left side of the window.
#pragma once

#include "ui/panel/tabs.hpp"

namespace hdrlab::ui {

inline constexpr float kPanelWidthPoints = 368;

class Panel {
public:
    void draw(const Model& model, GuideHost& guides);
    void open(Tab tab) { tab_ = tab; }

    bool visible = true;
    bool showsKeys = false;

private:
    void header(const Model& model, const GuideHost& guides);
    void tabButtons(const Model& model);
    void page(const Model& model, GuideHost& guides);

    Tab tab_ = Tab::picture;
    std::optional<Settings> beforeReset_;
    std::string presetPath_ = "my-preset.toml";
};

}  // namespace hdrlab::ui
