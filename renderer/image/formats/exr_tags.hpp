// What an EXR file's attributes say about its light and shape.
#pragma once

#include <ImfForward.h>

#include "renderer/image/tags.hpp"

namespace hdrlab {

// `first` is the header of the first part, which speaks for those that name no colour space.
void setFromExrHeader(Tags& tags, const Imf::Header& header, const Imf::Header& first,
                      const ReadOptions& options);

}  // namespace hdrlab
