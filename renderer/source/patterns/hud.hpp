// A game's heads-up display, to judge text and translucency on the picture.
#pragma once

#include "renderer/output/gl/texture.hpp"
#include "renderer/settings/picture.hpp"

namespace hdrlab {

// Premultiplied sRGB, of the viewport's size.
gl::Texture drawHud(const Viewport& viewport);

}  // namespace hdrlab
