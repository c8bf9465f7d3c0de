// 3D look-up tables that are stored as pictures.
#pragma once

#include <hdrlab/output_pass.hpp>

#include "renderer/image/image.hpp"
#include "renderer/image/lut_layout.hpp"
#include "renderer/support/file.hpp"

namespace hdrlab {

// That of a Hald image of level 12, the largest in common use.
inline constexpr int kMaxLutImageSide = 144;

struct ImageLut {
    Lut lut;
    std::string layout;  // "a strip, 16 entries a side, with green running down"
};

// Takes a strip, an atlas of strips, tiles or a Hald image. Throws InputError for any other size,
// and for options that do not fit it.
ImageLut lutFromImage(const Grid<glm::vec3>& pixels, const LutImageOptions& options = {});

// The same from a file, which may also be a volume DDS.
ImageLut lutFromImageFile(ByteView bytes, const LutImageOptions& options);

}  // namespace hdrlab
