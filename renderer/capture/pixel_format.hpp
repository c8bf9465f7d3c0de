// The RGB formats of wl_shm.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>

#include <glm/vec4.hpp>

namespace hdrlab::capture {

struct PixelFormat {
    struct Field {
        int shift = 0;  // From the lowest bit of the little-endian pixel.
        int bits = 0;   // 0 if the format has no such channel.
    };

    uint32_t code = 0;
    std::string name;  // Linux's own: "XBGR2101010".
    int bytesPerPixel = 0;
    bool isHalfFloat = false;
    std::array<Field, 4> rgba;

    int bits() const { return rgba[0].bits; }
    // Integers are scaled to 0 to 1. Alpha is 1 if there is none.
    glm::vec4 read(const uint8_t* pixel) const;
};

std::span<const PixelFormat> pixelFormats();

// That of wp_single_pixel_buffer_manager_v1, whose program has no say in its depth.
inline const PixelFormat kSinglePixel{
    .name = "single pixel", .bytesPerPixel = 8, .rgba = {{{0, 16}, {16, 16}, {32, 16}, {48, 16}}}};

}  // namespace hdrlab::capture
