// Uncompressed pixels in memory, as DDS holds them and as most libraries hand them over.
#pragma once

#include <cstdlib>
#include <memory>

#include "renderer/image/decoding.hpp"

namespace hdrlab {

struct PixelLayout {
    // The last three are whole pixels of 32 bits, with the first channel in the lowest.
    enum class Sample {
        uint8,
        uint16,
        half,
        float32,
        packed1010102,
        packed111110Float,
        packed999E5
    };

    Sample sample = Sample::uint8;
    int samplesPerPixel = 4;  // Counting any padding. Two that are not grey are red and green.
    bool isGrey = false;
    bool isBgr = false;
    bool hasAlpha = false;  // It follows the colour.

    bool isFloat() const;
    size_t bytesPerPixel() const;
    // "half-float"
    std::string depth() const;
};

// Room for a library to decode into. It takes no memory until it is written, so a header that
// promises more than its file holds costs nothing.
class UntouchedBytes {
public:
    explicit UntouchedBytes(size_t size)
        : data_(static_cast<uint8_t*>(std::calloc(size, 1)), std::free), size_(size) {
        if (!data_) throw std::bad_alloc();
    }

    std::span<uint8_t> all() const { return {data_.get(), size_}; }

private:
    std::unique_ptr<uint8_t, void (*)(void*)> data_;
    size_t size_;
};

// Rows run from the top, and `bytes` must hold them all. Samples are little-endian.
Image imageFromRaw(ByteView bytes, glm::ivec2 size, size_t rowBytes, const PixelLayout& layout,
                   const Tags& tags, const ReadOptions& options);

}  // namespace hdrlab
