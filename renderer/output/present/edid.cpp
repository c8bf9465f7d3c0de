#include "renderer/output/present/edid.hpp"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <memory>
#include <vector>

#ifdef HDRLAB_HAS_DISPLAY_INFO
extern "C" {
#include <libdisplay-info/edid.h>
#include <libdisplay-info/info.h>
}
#endif

namespace hdrlab {

DisplayReport parseEdid([[maybe_unused]] std::span<const uint8_t> bytes) {
    DisplayReport report;
#ifdef HDRLAB_HAS_DISPLAY_INFO
    const std::unique_ptr<di_info, decltype(&di_info_destroy)> info(
        di_info_parse_edid(bytes.data(), bytes.size()), di_info_destroy);
    if (!info) return report;

    const auto owned = [](char* text) {
        const std::unique_ptr<char, void (*)(void*)> owner(text, std::free);
        return std::string(text != nullptr ? text : "");
    };
    report.name = owned(di_info_get_model(info.get()));
    report.serial = owned(di_info_get_serial(info.get()));
    if (const auto* digital = di_edid_get_video_input_digital(di_info_get_edid(info.get()))) {
        report.bits = digital->color_bit_depth;
    }
    const di_color_primaries& color = *di_info_get_default_color_primaries(info.get());
    if (color.has_primaries) {
        const auto point = [](di_chromaticity_cie1931 c) { return Chromaticity{c.x, c.y}; };
        report.primaries = {point(color.primary[0]), point(color.primary[1]),
                            point(color.primary[2]),
                            color.has_default_white_point ? point(color.default_white) : kD65};
    }
    // Each is 0 where the monitor gives none.
    const di_hdr_static_metadata& hdr = *di_info_get_hdr_static_metadata(info.get());
    report.peakNits = hdr.desired_content_max_luminance;
    report.fullFrameNits = hdr.desired_content_max_frame_avg_luminance;
    if (hdr.desired_content_min_luminance > 0) report.minNits = hdr.desired_content_min_luminance;
#endif
    return report;
}

DisplayReport readEdidOf(const std::string& connector) {
    if (connector.empty()) return {};
    // Mutter calls the kernel's HDMI-A-1 just HDMI-1.
    const std::string longName =
        connector.starts_with("HDMI-") ? "HDMI-A-" + connector.substr(5) : "";
    const char* folder = std::getenv("HDRLAB_DRM_DIR");
    std::error_code noFolder;
    for (const auto& entry : std::filesystem::directory_iterator(
             folder != nullptr ? folder : "/sys/class/drm", noFolder)) {
        const std::string name = entry.path().filename();  // card0-DP-1
        const std::string port = name.substr(name.find('-') + 1);
        if (port != connector && port != longName) continue;
        std::ifstream file(entry.path() / "edid", std::ios::binary);
        const std::vector<uint8_t> bytes(std::istreambuf_iterator<char>(file), {});
        if (!bytes.empty()) return parseEdid(bytes);
    }
    return {};
}

}  // namespace hdrlab
