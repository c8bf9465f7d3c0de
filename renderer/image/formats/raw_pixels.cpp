#include "renderer/image/formats/raw_pixels.hpp"

#include <cstring>

#include <half.h>

#include "renderer/support/parallel.hpp"

namespace hdrlab {
namespace {

using Sample = PixelLayout::Sample;

template <typename T>
T load(const uint8_t* pixel, int index) {
    T value{};
    std::memcpy(&value, pixel + index * sizeof(T), sizeof(T));
    return value;
}

// An integer's code, or a float's value.
float sampleOf(const uint8_t* pixel, int index, Sample sample) {
    switch (sample) {
    case Sample::uint8: return pixel[index];
    case Sample::uint16: return load<uint16_t>(pixel, index);
    case Sample::half: return imath_half_to_float(load<uint16_t>(pixel, index));
    case Sample::float32: return load<float>(pixel, index);
    case Sample::packed1010102: {
        const uint32_t code = (load<uint32_t>(pixel, 0) >> (10 * index)) & 1023;
        return static_cast<float>(index < 3 ? code : code * 341);  // Alpha has only two bits.
    }
    case Sample::packed111110Float: {
        // Each is a half float without its sign and its lowest bits.
        const uint32_t bits = load<uint32_t>(pixel, 0) >> (11 * index);
        return imath_half_to_float(
            static_cast<uint16_t>(index < 2 ? (bits & 2047) << 4 : bits << 5));
    }
    case Sample::packed999E5: {
        // The three share an exponent, whose bias is 15, and have no hidden bit.
        const auto bits = load<uint32_t>(pixel, 0);
        return std::ldexp(static_cast<float>((bits >> (9 * index)) & 511),
                          static_cast<int>(bits >> 27) - 15 - 9);
    }
    }
    return 0;
}

glm::vec4 pixelOf(const uint8_t* pixel, const PixelLayout& layout) {
    const auto at = [&](int index) { return sampleOf(pixel, index, layout.sample); };
    if (layout.isGrey) return {glm::vec3(at(0)), layout.hasAlpha ? at(1) : 0};
    if (layout.samplesPerPixel == 2) return {at(0), at(1), 0, 0};
    return {at(layout.isBgr ? 2 : 0), at(1), at(layout.isBgr ? 0 : 2), layout.hasAlpha ? at(3) : 0};
}

}  // namespace

bool PixelLayout::isFloat() const {
    return sample == Sample::half || sample == Sample::float32 ||
           sample >= Sample::packed111110Float;
}

size_t PixelLayout::bytesPerPixel() const {
    if (sample >= Sample::packed1010102) return 4;
    constexpr std::array<size_t, 4> kBytes{1, 2, 2, 4};
    return kBytes[static_cast<size_t>(sample)] * samplesPerPixel;
}

std::string PixelLayout::depth() const {
    constexpr std::array kNames{"8-bit",  "16-bit",     "half-float", "float",
                                "10-bit", "R11G11B10F", "RGB9E5"};
    return kNames[static_cast<size_t>(sample)];
}

Image imageFromRaw(ByteView bytes, glm::ivec2 size, size_t rowBytes, const PixelLayout& layout,
                   const Tags& tags, const ReadOptions& options) {
    const size_t step = layout.bytesPerPixel();
    const auto forEachPixel = [&](auto take) {
        parallelFor(size.y, [&](int y) {
            for (int x = 0; x < size.x; ++x)
                take(x, y, pixelOf(&bytes[y * rowBytes + x * step], layout));
        });
    };
    if (!layout.isFloat()) {
        const int bits =
            layout.sample == Sample::uint8 ? 8 : (layout.sample == Sample::uint16 ? 16 : 10);
        IntegerPixels samples{Grid<glm::vec<4, uint16_t>>(size), bits, layout.hasAlpha};
        forEachPixel([&](int x, int y, glm::vec4 codes) { samples.rgba.at(x, y) = codes; });
        return imageFromIntegers(samples, tags, options);
    }
    Grid<glm::vec3> values(size);
    Grid<float> alpha(layout.hasAlpha ? size : glm::ivec2(0));
    forEachPixel([&](int x, int y, glm::vec4 pixel) {
        values.at(x, y) = pixel;
        if (layout.hasAlpha) alpha.at(x, y) = pixel.a;
    });
    return imageFromFloats(std::move(values), tags, options, std::move(alpha));
}

}  // namespace hdrlab
