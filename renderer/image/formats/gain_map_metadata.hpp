// The ways in which a file describes its gain map. Each throws UnusableGainMap, or a plain
// InputError for damage.
#pragma once

#include "renderer/image/gain_map.hpp"
#include "renderer/support/file.hpp"

namespace hdrlab {

// Adobe's, which Ultra HDR uses too.
inline constexpr std::string_view kGainMapNamespace = "http://ns.adobe.com/hdr-gain-map/1.0/";
GainMapMetadata gainMapFromXmp(std::string_view xmp);

// Apple's. Older files have their headroom only in the main picture's Exif.
inline constexpr std::string_view kAppleGainMapNamespace = "http://ns.apple.com/HDRGainMap/1.0/";
GainMapMetadata gainMapFromApple(std::string_view xmp, std::optional<float> stopsByExif);

// The binary form of ISO 21496-1, and its flag for usesBasePrimaries.
inline constexpr uint32_t kIsoBasePrimaries = 0x40;
GainMapMetadata gainMapFromIso(ByteView bytes);

}  // namespace hdrlab
