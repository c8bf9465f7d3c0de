// Working out the gain map that takes an SDR picture to an HDR one.
#pragma once

#include "renderer/image/gain_map.hpp"
#include "renderer/image/signal.hpp"

namespace hdrlab {

using Rgb8 = glm::vec<3, uint8_t>;

struct MadeGainMap {
    Grid<Rgb8> codes;
    GainMapMetadata metadata;  // The same for all three channels.
    Gamut gamut;               // The gains apply to the channels of these primaries.
};

// `base` is the SDR picture as a reader will get it, so that the map makes up for its losses.
MadeGainMap makeGainMap(const Image& base, const Signal& hdr);

}  // namespace hdrlab
