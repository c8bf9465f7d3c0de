// Following what the compositor and the monitor say about the display under the window.
#pragma once

#include "renderer/output/present/display_report.hpp"
#include "renderer/output/present/wayland/color_manager.hpp"
#include "renderer/output/present/wayland/outputs.hpp"

namespace hdrlab::wayland {

class DisplayWatch {
public:
    DisplayWatch(Connection& connection, const ColorManager& color, wl_surface* window);

    // Asks again only if the monitor or the compositor's preference has changed.
    const DisplayInfo& update(const WindowHost& host, const std::string& desktop);
    // See lendsHeadroom().
    bool mustAskForHeadroom() const { return mustAskForHeadroom_; }

private:
    void follow(const Outputs::Output* output);
    DisplayReport askCompositor();

    Connection& connection_;
    const ColorManager& color_;
    Outputs outputs_;
    Owned<wp_color_management_surface_feedback_v1> feedback_{
        nullptr, wp_color_management_surface_feedback_v1_destroy};
    Owned<wp_color_management_output_v1> outputColor_{nullptr,
                                                      wp_color_management_output_v1_destroy};
    std::optional<uint32_t> outputId_;
    bool hasPreference_ = false;
    bool stale_ = true;
    DisplayInfo display_;
    bool mustAskForHeadroom_ = false;
};

}  // namespace hdrlab::wayland
