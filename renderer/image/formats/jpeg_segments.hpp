// What JPEG's marker segments start with, for both its reader and its writer.
#pragma once

#include <string_view>

namespace hdrlab::segments {

using namespace std::string_view_literals;

inline constexpr std::string_view kExif = "Exif\0\0"sv;
inline constexpr std::string_view kXmp = "http://ns.adobe.com/xap/1.0/\0"sv;
inline constexpr std::string_view kIsoGainMap = "urn:iso:std:iso:ts:21496:-1\0"sv;
inline constexpr std::string_view kMultiPicture = "MPF\0"sv;
// The settings that hdrlab embeds, in as many APP15 segments as they need.
inline constexpr std::string_view kSettings = "hdrlab\0"sv;

}  // namespace hdrlab::segments
