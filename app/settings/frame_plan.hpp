// From the settings and the open files to what the renderer draws.
#pragma once

#include "app/settings/loaded_files.hpp"
#include "renderer/settings/frame.hpp"
#include "renderer/settings/mode_choice.hpp"

namespace hdrlab {

// Side B's settings: A's, under the layer in `versus`.
Settings versusSettings(const Settings& settings);

// The frame has no UI yet.
Frame planFrame(const Settings& given, const LoadedFiles& files, const ModeChoice& choice,
                const Viewport& viewport);

// At its own size an image stays pixel for pixel, so a file of it gets its pixels' shape.
inline Viewport ownViewportOf(const Image& image) {
    return {.size = image.pixels.size(), .pixelAspect = image.pixelAspect};
}

}  // namespace hdrlab
