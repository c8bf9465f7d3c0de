#include "renderer/image/writers/png_pixels.hpp"

#include <algorithm>
#include <memory>

#include <libdeflate.h>
#include <zlib.h>

#include "renderer/support/parallel.hpp"

namespace hdrlab {
namespace {

constexpr int kPixelsPerBand = 1 << 18;
// Any more would keep other cores waiting.
constexpr int kMostPixelsInLastBand = 5'000'000;

Bytes filteredRows(const Signal& signal, int firstRow, int endRow) {
    const bool tenBit = infoOf(signal.mode).bits == 10;
    const size_t pixelBytes = tenBit ? 6 : 3;
    const size_t rowBytes = pixelBytes * signal.pixels.row(0).size();
    Bytes bytes((1 + rowBytes) * static_cast<size_t>(endRow - firstRow));
    Bytes plain(pixelBytes + rowBytes);  // Starts with the black pixel left of the picture.

    uint8_t* out = bytes.data();
    for (int y = firstRow; y < endRow; ++y) {
        uint8_t* next = &plain[pixelBytes];
        for (const auto& pixel : signal.pixels.row(y)) {
            for (const uint32_t code : {pixel.r, pixel.g, pixel.b}) {
                const uint32_t value = tenBit ? (code * 65535 + 511) / 1023 : code;
                if (tenBit) *next++ = static_cast<uint8_t>(value >> 8);
                *next++ = static_cast<uint8_t>(value);
            }
        }
        *out++ = 1;  // The filter that subtracts the pixel to the left.
        for (size_t i = 0; i < rowBytes; ++i) {
            *out++ = static_cast<uint8_t>(plain[i + pixelBytes] - plain[i]);
        }
    }
    return bytes;
}

// libdeflate is twice as fast as zlib, but it always ends the stream.
Bytes deflateLastBand(const Bytes& plain) {
    const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor(
        libdeflate_alloc_compressor(1), libdeflate_free_compressor);
    if (!compressor) throw std::bad_alloc();
    LargeVector<uint8_t> room(libdeflate_deflate_compress_bound(compressor.get(), plain.size()));
    const size_t size = libdeflate_deflate_compress(compressor.get(), plain.data(), plain.size(),
                                                    room.data(), room.size());
    return {room.data(), room.data() + size};
}

// A sync flush ends a band on a byte boundary, so that the next can simply follow it.
Bytes deflateBand(Bytes& plain) {
    // Dither leaves few longer matches to find, so looking only for runs is as small and much
    // faster.
    z_stream stream{};
    if (deflateInit2(&stream, 1, Z_DEFLATED, -MAX_WBITS, 9, Z_RLE) != Z_OK) {
        throw std::bad_alloc();
    }
    Bytes packed(deflateBound(&stream, static_cast<uLong>(plain.size())) + 16);
    stream.next_in = plain.data();
    stream.avail_in = static_cast<uInt>(plain.size());
    stream.next_out = packed.data();
    stream.avail_out = static_cast<uInt>(packed.size());
    deflate(&stream, Z_SYNC_FLUSH);
    packed.resize(stream.total_out);
    packed.shrink_to_fit();
    deflateEnd(&stream);
    return packed;
}

}  // namespace

std::vector<Bytes> compressPngPixels(const Signal& signal) {
    const int height = signal.pixels.height();
    const int bandRows = std::max(1, kPixelsPerBand / signal.pixels.width());
    // The last band takes the faster way, so it has about the lower two thirds, and starts first.
    const int lastBand =
        std::max(height / 3, height - kMostPixelsInLastBand / signal.pixels.width()) / bandRows;
    const int bandCount = lastBand + 1;

    struct Checksum {
        uLong adler;
        size_t length;
    };
    std::vector<Bytes> pieces(static_cast<size_t>(bandCount));
    std::vector<Checksum> checksums(pieces.size());
    parallelFor(bandCount, [&](int task) {
        const int band = lastBand - task;
        Bytes plain = filteredRows(signal, band * bandRows,
                                   band == lastBand ? height : (band + 1) * bandRows);
        const auto index = static_cast<size_t>(band);
        checksums[index] = {libdeflate_adler32(1, plain.data(), plain.size()), plain.size()};
        pieces[index] = band == lastBand ? deflateLastBand(plain) : deflateBand(plain);
    });

    uLong adler = 1;
    for (const Checksum& part : checksums) {
        adler = adler32_combine(adler, part.adler, static_cast<z_off_t>(part.length));
    }
    pieces.front().insert(pieces.front().begin(), {0x78, 0x5e});  // zlib's header.
    for (const int shift : {24, 16, 8, 0}) {
        pieces.back().push_back(static_cast<uint8_t>(adler >> shift));
    }
    return pieces;
}

}  // namespace hdrlab
