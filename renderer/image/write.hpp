// Saving a backbuffer: scRGB as EXR, the other modes as PNG, and a picture to share as JPEG.
#pragma once

#include "renderer/image/signal.hpp"
#include "renderer/support/file.hpp"

namespace hdrlab {

constexpr std::string_view extensionFor(Mode mode) {
    return mode == Mode::scrgb ? ".exr" : ".png";
}

// `signal` must be scRGB.
Bytes encodeExr(const Signal& signal);
// `signal` must not be scRGB. 10-bit codes are stretched to 16 bits, and sBIT says so.
Bytes encodePng(const Signal& signal);
// `sdr` must be 8-bit sRGB. Unless `hdr` is null, the file has a gain map that leads to that
// picture, and its settings.
Bytes encodeJpeg(const Signal& sdr, const Signal* hdr);

Bytes encodeSignal(const Signal& signal);
void writeSignal(const std::filesystem::path& path, const Signal& signal);

}  // namespace hdrlab
