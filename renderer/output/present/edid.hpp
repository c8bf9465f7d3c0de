// What a monitor says about itself.
#pragma once

#include <cstdint>
#include <span>

#include "renderer/output/present/display_report.hpp"

namespace hdrlab {

// Empty if the bytes are no EDID, or the build has no libdisplay-info.
DisplayReport parseEdid(std::span<const uint8_t> bytes);

// For a connector named like "DP-1", from /sys/class/drm or the folder in HDRLAB_DRM_DIR.
DisplayReport readEdidOf(const std::string& connector);

}  // namespace hdrlab
