// The table of tone mappers. The maths is in shaders/color/.
#pragma once

#include <array>
#include <string_view>

#include "renderer/output/color/math.hpp"

namespace hdrlab {

enum class ToneMapper {
    none = glsl::kToneNone,
    bt2390 = glsl::kToneBt2390,
    gt7 = glsl::kToneGt7,
    hejl = glsl::kToneHejl,
    reinhard = glsl::kToneReinhard,
    hable = glsl::kToneHable,
    acesFit = glsl::kToneAcesFit,
    agx = glsl::kToneAgx,
    pbrNeutral = glsl::kTonePbrNeutral,
};

enum class ToneMode {
    channel = glsl::kByChannel,
    luminance = glsl::kByLuminance,
    maxRgb = glsl::kByMaxRgb,
};

enum class ToneScale { anchored, stretch };

struct ToneMapperInfo {
    ToneMapper id;
    std::string_view name;
    std::string_view function;  // In shaders/color/.
    std::string_view title;
    std::string_view help;
    bool wholeColor = false;  // It is more than a curve, so ToneMode does not apply.
    bool madeForSdr = false;  // It ends at 1, and ToneScale fits it to the display.
};

inline constexpr std::array kToneMappers = std::to_array<ToneMapperInfo>({
    {.id = ToneMapper::none,
     .name = "none",
     .title = "None (clip)",
     .help = "Everything above the peak is cut off, so highlights lose their detail."},
    {.id = ToneMapper::bt2390,
     .name = "bt2390",
     .function = "bt2390",
     .title = "BT.2390",
     .help = "The broadcast standard: unchanged up to a knee, then bent so that the source's "
             "peak lands on the display's."},
    {.id = ToneMapper::gt7,
     .name = "gt7",
     .function = "gt7",
     .title = "Gran Turismo 7",
     .help = "Made for both SDR and HDR. Keeps most of the hue, and fades to white at the peak.",
     .wholeColor = true},
    {.id = ToneMapper::hejl,
     .name = "hejl",
     .function = "hejl",
     .title = "Hejl filmic",
     .help = "A film curve whose shoulder opens as the peak rises."},
    {.id = ToneMapper::reinhard,
     .name = "reinhard",
     .function = "reinhard",
     .title = "Reinhard",
     .help = "x / (1 + x). It never clips, and it flattens contrast.",
     .madeForSdr = true},
    {.id = ToneMapper::hable,
     .name = "hable",
     .function = "hable",
     .title = "Hable (Uncharted 2)",
     .help = "A film curve with a toe and a long shoulder.",
     .madeForSdr = true},
    {.id = ToneMapper::acesFit,
     .name = "aces-fit",
     .function = "acesFit",
     .title = "ACES fit",
     .help = "Narkowicz's fit to the ACES film curve: strong contrast and deep shadows.",
     .madeForSdr = true},
    {.id = ToneMapper::agx,
     .name = "agx",
     .function = "agx",
     .title = "AgX",
     .help = "Soft, and even the purest colour fades to white without changing its hue much.",
     .wholeColor = true,
     .madeForSdr = true},
    {.id = ToneMapper::pbrNeutral,
     .name = "pbr-neutral",
     .function = "pbrNeutral",
     .title = "Khronos PBR Neutral",
     .help = "Shows a material's colour as it was painted, and compresses only the highlights.",
     .wholeColor = true,
     .madeForSdr = true},
});

constexpr const ToneMapperInfo& infoOf(ToneMapper id) {
    return kToneMappers[static_cast<size_t>(id)];
}

}  // namespace hdrlab
