// The scene's textures, all made from formulas.
#pragma once

#include "renderer/image/transfer.hpp"
#include "renderer/output/gl/texture.hpp"

namespace hdrlab {

// Four independent channels of smooth noise that tiles.
gl::Texture makeNoiseTexture();

// These are made as 8-bit sRGB, like an artist's, and decoded with `transfer` into the scene's
// linear colours. Decoding comes first so that filtering averages light.
gl::Texture makeWoodTexture(Transfer transfer);
gl::Texture makeChartTexture(Transfer transfer);

}  // namespace hdrlab
