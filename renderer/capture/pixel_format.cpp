#include "renderer/capture/pixel_format.hpp"

#include <cstring>
#include <vector>

#include <glm/gtc/packing.hpp>

namespace hdrlab::capture {
namespace {

// `channels` and `bits` run from the highest bit down, as the format's name does.
PixelFormat formatOf(std::string_view fourcc, std::string_view channels,
                     const std::vector<int>& bits, bool isHalfFloat = false) {
    PixelFormat format{.name = std::string(channels), .isHalfFloat = isHalfFloat};
    std::memcpy(&format.code, fourcc.data(), sizeof format.code);
    // Wayland has numbers of its own for the first two.
    if (fourcc == "AR24") format.code = 0;
    if (fourcc == "XR24") format.code = 1;

    int shift = 0;
    for (size_t i = channels.size(); i-- > 0; shift += bits[i]) {
        const size_t channel = std::string_view("RGBA").find(channels[i]);
        if (channel != std::string_view::npos) format.rgba[channel] = {shift, bits[i]};
    }
    format.bytesPerPixel = shift / 8;
    for (const int each : bits) format.name += std::to_string(each);
    if (isHalfFloat) format.name += 'F';
    return format;
}

std::vector<PixelFormat> makeFormats() {
    std::vector<PixelFormat> all{formatOf("RG16", "RGB", {5, 6, 5}),
                                 formatOf("RG24", "RGB", {8, 8, 8}),
                                 formatOf("BG24", "BGR", {8, 8, 8})};
    // Some programs fall back to 8 bits unless a format is on offer both with alpha and without.
    for (const std::string channels : {"ARGB", "XRGB", "ABGR", "XBGR"}) {
        const std::string start = channels.substr(0, 2);
        all.push_back(formatOf(start + "24", channels, {8, 8, 8, 8}));
        all.push_back(formatOf(start + "30", channels, {2, 10, 10, 10}));
        all.push_back(formatOf(start + "48", channels, {16, 16, 16, 16}));
        all.push_back(formatOf(start + "4H", channels, {16, 16, 16, 16}, true));
    }
    for (const std::string channels : {"RGBA", "RGBX", "BGRA", "BGRX"}) {
        const std::string start{channels.front(), channels.back()};
        all.push_back(formatOf(start + "24", channels, {8, 8, 8, 8}));
        all.push_back(formatOf(start + "30", channels, {10, 10, 10, 2}));
    }
    return all;
}

}  // namespace

glm::vec4 PixelFormat::read(const uint8_t* pixel) const {
    uint64_t word = 0;
    std::memcpy(&word, pixel, bytesPerPixel);
    glm::vec4 values(1);
    for (int channel = 0; channel < 4; ++channel) {
        const Field field = rgba[channel];
        if (field.bits == 0) continue;
        const unsigned largest = (1U << field.bits) - 1;
        const auto sample = static_cast<uint16_t>((word >> field.shift) & largest);
        values[channel] = isHalfFloat ? glm::unpackHalf1x16(sample)
                                      : static_cast<float>(sample) / static_cast<float>(largest);
    }
    return values;
}

std::span<const PixelFormat> pixelFormats() {
    static const std::vector<PixelFormat> all = makeFormats();
    return all;
}

}  // namespace hdrlab::capture
