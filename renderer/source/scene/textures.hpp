// The scene's textures, all made from formulas.
#pragma once

#include "renderer/output/gl/texture.hpp"
#include "renderer/settings/settings.hpp"

namespace hdrlab {

void makeTiling(gl::Texture& texture);

// Four independent channels of smooth noise that tiles.
gl::Texture makeNoiseTexture(Quality quality);

// These are made as 8-bit sRGB, like an artist's, and decoded with `transfer` into the scene's
// linear colours. Decoding comes first so that filtering averages light.
gl::Texture makeWoodTexture(Quality quality, Transfer transfer);
gl::Texture makeChartTexture(Quality quality, Transfer transfer);

// The print on the sheet of paper, as the share of each texel that is ink.
gl::Texture makePrintTexture();
// Likewise, the ticks and numbers on the plate around the dark gradient.
gl::Texture makeScaleTexture();

}  // namespace hdrlab
