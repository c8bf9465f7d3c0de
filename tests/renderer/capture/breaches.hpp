// A way to break each rule of wp_color_manager_v1.
#pragma once

#include "tests/renderer/capture/fixture.hpp"

namespace hdrlab::test {

struct Breach {
    Words steps;
    std::string message;  // A part of it.
    std::string disconnects;
};

inline std::vector<Breach> everyBreach() {
    const auto pq = [](const Words& requests) {
        Words steps = kRec2020Pq;
        for (const std::string& request : requests) steps.push_back("params.set_" + request);
        return steps + kDescribe;
    };
    const std::string all = "kwin mutter weston hyprland sway";
    const std::string mastered = "mastering_luminance=50,1000";
    const std::string gamut =
        "mastering_display_primaries=680000,320000,265000,690000,150000,60000,312700,329000";
    return {
        {pq({mastered, "max_fall=0"}), "MaxFALL of 0 is outside", "weston"},
        {pq({mastered, "max_cll=4000"}), "MaxCLL of 4000 is outside", "weston sway"},
        {pq({"max_cll=0"}), "MaxCLL of 0 is outside", "weston"},
        {kRec709Linear + Words{"params.set_max_cll=1000", "describe"}, "0.2 to 80 nits", "weston"},
        {pq({"max_cll=100", "max_fall=200"}), "above its MaxCLL", "weston sway"},
        {pq({"mastering_luminance=0,0"}), "is empty", "kwin weston sway"},
        {pq({"mastering_luminance=50000,5"}), "is empty", "kwin weston hyprland sway"},
        {pq({"luminances=3000000,1000,203"}), "minimum luminance, 300 nits",
         "kwin mutter weston hyprland"},
        {pq({"luminances=2030000,1000,203"}), "minimum luminance, 203 nits",
         "mutter weston hyprland"},
        {pq({"tf_named=11"}), "set_tf_named after set_tf_named", all},
        {pq({"primaries_named=6"}), "set_primaries_named after", all},
        {pq({"luminances=0,1000,203", "luminances=0,1000,203"}), "set_luminances after",
         "mutter weston hyprland"},
        {pq({mastered, mastered}), "set_mastering_luminance after", "kwin weston sway"},
        {pq({gamut, gamut}), "set_mastering_display_primaries after", "kwin weston hyprland sway"},
        {pq({"max_cll=500", "max_cll=500"}), "set_max_cll after", "kwin weston"},
        {{"params.set_tf_named=11", "describe"},
         "lacks a transfer function or primaries",
         "kwin mutter weston sway"},
        {{"params.set_tf_power=2", "params.set_primaries_named=1", "describe"},
         "exponent of 0.0002",
         "mutter weston"},
        {{"params.set_tf_named=99", "params.set_primaries_named=1", "describe"},
         "set_tf_named(99)",
         all},
        {kRec2020Pq + Words{"describe=9"}, "set_image_description(9)", all},
        {pq({}) + Words{"second-color-surface"}, "get_surface twice", all},
        {pq({}) + Words{"inspect-own"}, "get_information", "mutter weston hyprland sway"}};
}

}  // namespace hdrlab::test
