// Reading layers of an EXR file.
#pragma once

#include <ImfForward.h>

#include "renderer/image/formats/exr_layers.hpp"
#include "renderer/image/tags.hpp"

namespace hdrlab {

struct ExrPixels {
    const ExrLayer* layer;
    Grid<glm::vec3> values;
    Grid<float> alpha;  // Empty if the layer has none.
};

// The memory that a layer takes between the two steps below.
size_t unpackedSize(const Imf::Header& header, const ExrLayer& layer);

// The channels of these layers of a part, in one pass over it, as large as the data window.
std::vector<ExrPixels> unpackExrLayers(Imf::InputPart& part,
                                       const std::vector<const ExrLayer*>& layers,
                                       const ReadOptions& options);

// The display window, as RGB unless it is data. `stream` is one of the whole file.
// What is not honoured is noted in `tags`.
ExrPixels asPicture(ExrPixels pixels, const Imf::Header& header, Imf::IStream& stream, Tags& tags);

}  // namespace hdrlab
