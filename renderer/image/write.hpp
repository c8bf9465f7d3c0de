// Saving a backbuffer: scRGB as EXR, the other modes as PNG.
#pragma once

#include "renderer/image/signal.hpp"
#include "renderer/support/file.hpp"

namespace hdrlab {

constexpr std::string_view extensionFor(Mode mode) {
    return mode == Mode::scrgb ? ".exr" : ".png";
}

Bytes encodeSignal(const Signal& signal);
void writeSignal(const std::filesystem::path& path, const Signal& signal);

}  // namespace hdrlab
