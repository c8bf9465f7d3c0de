#include "tests/renderer/output/present/wayland/compositor_models.hpp"

#include "tests/renderer/output/present/wayland/server_rules.hpp"
#include "tests/support/reference.hpp"

namespace hdrlab::test {
namespace {

// It stands for any tone mapping: the tests ask only whether a compositor leaves the light alone.
double toneMapped(double nits, double contentPeak, double displayPeak) {
    return contentPeak > 1.01 * displayPeak ? nits / (1 + nits / displayPeak) : nits;
}

}  // namespace

ServerOptions CompositorModel::options() const {
    ServerOptions options{.outputs = {hdrOutput("DP-1", whiteNits, peakNits)}};
    const auto without = [&](std::initializer_list<uint32_t> features) {
        for (const uint32_t feature : features) options.features.erase(feature);
    };
    if (name != "kwin" && name != "hyprland") without({WP_COLOR_MANAGER_V1_FEATURE_WINDOWS_SCRGB});
    if (name.starts_with("mutter")) {
        without({WP_COLOR_MANAGER_V1_FEATURE_SET_MASTERING_DISPLAY_PRIMARIES,
                 WP_COLOR_MANAGER_V1_FEATURE_EXTENDED_TARGET_VOLUME});
    }
    if (name == "sway") {
        without({WP_COLOR_MANAGER_V1_FEATURE_SET_LUMINANCES,
                 WP_COLOR_MANAGER_V1_FEATURE_EXTENDED_TARGET_VOLUME});
    }
    if (name.ends_with("WithoutGamma22")) options.transfers.erase(kGamma22);
    if (name == "weston") options.transfers.erase(kSrgb);
    // In SDR, Hyprland still gives the monitor's HDR peak as its target.
    if (name == "hyprland" && peakNits == whiteNits)
        options.outputs[0].description["target_luminance"] = {0, 417};
    return options;
}

double CompositorModel::sdrWhiteNits() const {
    // Hyprland takes it from `sdr_max_luminance`, which it tells no client. This is the default.
    return name == "hyprland" ? 80 : whiteNits;
}

bool CompositorModel::toneMapsAllPq() const {
    return peakNits == whiteNits && (name == "mutter50" || name == "hyprland");
}

double CompositorModel::nitsShown(double value, const ServerFrame& frame) const {
    const Statements& tag = frame.tag;
    const int64_t transfer = transferOf(tag);
    const bool isWindowsScrgb = tag.contains("create_windows_scrgb");

    if (transfer != kPq && transfer != kLinear) {
        const bool isPiecewise = name.starts_with("mutter48") && transfer != kGamma22;
        return sdrWhiteNits() * (isPiecewise ? reference::lightOfSrgb(value / largestCode(frame))
                                             : relativeToWhite(value, frame));
    }
    double nits = whiteNits * relativeToWhite(value, frame);
    if (transfer == kPq && toneMapsAllPq()) return toneMapped(nits, 10000, peakNits);
    const double toDisplay = whiteNits / luminancesOf(tag).reference;
    if (name == "hyprland") {
        // It rescales nothing, and reads neither the mastering peak nor MaxCLL.
        nits = transfer == kPq ? nits / toDisplay : 80 * value;
        if (!isWindowsScrgb) nits = toneMapped(nits, luminancesOf(tag).max, peakNits);
    } else if (name == "kwin") {
        double contentPeak = declaredPeakOf(tag);
        if (tag.contains("set_max_cll"))
            contentPeak = static_cast<double>(tag.at("set_max_cll")[0]);
        if (isWindowsScrgb) contentPeak = 1000;  // Its own settings replace what that tag says.
        nits = toneMapped(nits, toDisplay * contentPeak, peakNits);
    }
    return std::min<double>(nits, peakNits);
}

}  // namespace hdrlab::test
