// The rows of shaders/tonemap/table.cmake.
#pragma once

#include <array>
#include <string_view>

#include <hdrlab/tone_mapper.hpp>

namespace hdrlab {

struct ToneMapperInfo {
    ToneMapper id;
    std::string_view name;  // Its file is shaders/tonemap/NAME.glsl.
    std::string_view title;
    std::string_view help;
    std::string_view call;  // As GLSL: "hejl(x, p)".
    bool wholeColor;        // It is more than a curve, so ToneMode does not apply.
    bool madeForSdr;        // It ends at 1, and ToneScale fits it to the display.
};

inline constexpr std::array kToneMappers = std::to_array<ToneMapperInfo>({
#include "tone_mappers.inc"
});

constexpr const ToneMapperInfo& infoOf(ToneMapper id) {
    return kToneMappers.at(static_cast<size_t>(id));
}

}  // namespace hdrlab
