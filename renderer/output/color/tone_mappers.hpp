// The rows of shaders/tonemap/table.cmake.
#pragma once

#include <algorithm>
#include <array>
#include <string>
#include <string_view>

#include <fmt/core.h>
#include <hdrlab/tone_mapper.hpp>

namespace hdrlab {

struct ToneMapperInfo {
    ToneMapper id;
    std::string_view name;  // Its file is shaders/tonemap/NAME.glsl.
    std::string_view title;
    std::string_view help;  // What it does, and which published variant it is.
    std::string_view function;
    std::string_view needs;  // Its arguments after the colour, with spaces between.
    std::string_view call;   // As GLSL: "hejl(rgb, p.peakNits)".
    bool wholeColor;         // It is more than a curve, so ToneMode does not apply.
    bool madeForSdr;         // It ends at 1, and ToneScale fits it to the display.
    bool mapsGamut;          // GamutMap does not apply.

    constexpr bool needsSourcePeak() const {
        return needs.find("sourcePeakNits") != std::string_view::npos;
    }
};

inline constexpr std::array kToneMappers = std::to_array<ToneMapperInfo>({
#include "tone_mappers.inc"
});
static_assert(std::ranges::is_sorted(kToneMappers, {}, &ToneMapperInfo::id) &&
              static_cast<size_t>(kToneMappers.back().id) + 1 == kToneMappers.size());

constexpr const ToneMapperInfo& infoOf(ToneMapper id) {
    return kToneMappers.at(static_cast<size_t>(id));
}

// shaders/tonemap/switch.glsl.in with one case, which is much quicker to compile.
inline std::string glslOf(const ToneMapperInfo& mapper) {
    return fmt::format(
        "#include \"tonemap/{}.glsl\"\n\n"
        "vec3 toneMapper(vec3 rgb, float headroom, Pipeline p) {{ return {}; }}\n",
        mapper.name, mapper.call);
}

}  // namespace hdrlab
