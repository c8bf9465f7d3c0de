// Saving a backbuffer: scRGB as EXR, the other modes as PNG.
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

Bytes encodeSignal(const Signal& signal);
void writeSignal(const std::filesystem::path& path, const Signal& signal);

}  // namespace hdrlab
