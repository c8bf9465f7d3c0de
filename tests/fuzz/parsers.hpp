// The parsers that the project wrote, each fed arbitrary bytes. Any failure but InputError is a
// fault.
#pragma once

#include <cmath>
#include <cstdlib>

#include "app/settings/preset.hpp"
#include "renderer/image/cube.hpp"
#include "renderer/image/formats/format.hpp"
#include "renderer/image/formats/gain_map_metadata.hpp"
#include "renderer/image/lut_image.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab::fuzz {

inline void radiance(ByteView bytes) {
    radianceFormat().decode(bytes, {});
}

inline void pfm(ByteView bytes) {
    pfmFormat().decode(bytes, {});
}

inline void dds(ByteView bytes) {
    flattened(ddsFormat().decode(bytes, {}));
    lutFromImageFile(bytes, {});
}

inline void bmp(ByteView bytes) {
    bmpFormat().decode(bytes, {});
}

inline void pnm(ByteView bytes) {
    pnmFormat().decode(bytes, {});
}

inline void tga(ByteView bytes) {
    tgaFormat().decode(bytes, {});
}

// Whatever metadata is accepted must give finite light.
inline void gainMap(ByteView bytes) {
    Image image{Grid<glm::vec3>({3, 2}, glm::vec3(0.5f))};
    attachGainMap(
        image, Grid<glm::vec3>({1, 1}, {0, 0.5f, 1}),
        asText(bytes).starts_with('<') ? gainMapFromXmp(asText(bytes)) : gainMapFromIso(bytes),
        kP3);
    const glm::vec3 light = pixelsWithGain(image, 1).at(2, 1);
    if (!std::isfinite(light.r + light.g + light.b)) std::abort();
}

// A LUT that parses must also be safe to look up in.
inline void cube(ByteView bytes) {
    const auto lut = std::make_shared<const Lut>(parseCube(decodeText(asText(bytes))));
    const PipelineSetup setup =
        setUpPipeline(Overrides{{&Settings::lut, "fuzz"}}.appliedTo({}), Mode::pq, {}, {}, lut);
    for (const float nits : {0.0f, 30.0f, 1e6f}) {
        if (!std::isfinite(GreyResponse(setup)(nits))) std::abort();
    }
}

// A preset that parses must also survive being saved.
inline void preset(ByteView bytes) {
    const std::string saved = presetText(parsePreset(decodeText(asText(bytes))));
    try {
        if (presetText(parsePreset(saved)) != saved) std::abort();
    } catch (const InputError&) {
        std::abort();
    }
}

}  // namespace hdrlab::fuzz
