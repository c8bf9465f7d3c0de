#include "renderer/image/formats/tiff_strips.hpp"

#include <bit>

#include <libdeflate.h>

#include "renderer/image/formats/raw_pixels.hpp"

namespace hdrlab {

bool isDamagedDeflate(ByteView packed, size_t size) {
    // Some writers fill the last strip up with rows that lie beyond the picture.
    const UntouchedBytes room(2 * size + 65536);
    const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)>
        inflater(libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    if (!inflater) throw std::bad_alloc();
    return libdeflate_zlib_decompress(inflater.get(), packed.data(), packed.size(),
                                      room.all().data(), room.all().size(),
                                      &size) != LIBDEFLATE_SUCCESS;
}

// TIFF 6.0, section 13. Only the length of each code's string is kept.
bool isDamagedLzw(ByteView packed, size_t rowBytes) {
    constexpr uint32_t kClear = 256;
    constexpr uint32_t kEnd = 257;
    if (packed.empty() || packed[0] != kClear >> 1) return false;  // An older dialect.
    std::vector<uint32_t> lengths(kEnd + 1, 1);
    size_t total = 0;
    uint32_t bits = 0;
    int held = 0;
    for (const uint8_t byte : packed) {
        bits = (bits << 8) | byte;
        held += 8;
        const int width = std::min(static_cast<int>(std::bit_width(lengths.size())), 12);
        if (held < width) continue;
        held -= width;
        const uint32_t code = (bits >> held) & ((1U << width) - 1);
        if (code == kEnd) return total % rowBytes != 0;
        if (code >= lengths.size()) break;
        if (code == kClear) {
            lengths.resize(kEnd + 1);
        } else {
            total += lengths[code];
            if (lengths.size() < 4096) lengths.push_back(lengths[code] + 1);
        }
    }
    return false;  // Some writers leave the last code out, and libtiff has found enough bytes.
}

}  // namespace hdrlab
