// Windows bitmaps. Offsets are from the start of the file, and the fields are BITMAPV5HEADER's.
#include <bit>

#include <fmt/core.h>

#include "renderer/image/formats/format.hpp"
#include "renderer/image/formats/stb_pixels.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {
namespace {

enum BmpField {
    kBmpPixelsStart = 10,
    kBmpHeaderSize = 14,  // The header starts with it.
    kBmpWidth = 18,
    kBmpHeight = 22,
    kBmpBitCount = 28,
    kBmpCompression = 30,
    kBmpPixelsPerMetre = 38,
    kBmpMasks = 54,
    kBmpColorSpace = 70,
    kBmpEndpoints = 74,
    kBmpEndOfV4 = 122,
    kBmpProfileStart = 126,
    kBmpProfileSize = 130,
};

constexpr uint32_t kBmpBitFields = 3;

uint32_t bmpWord(ByteView bytes, size_t offset) {
    return littleEndian(bytes, offset, 4);
}

bool hasBmpHeader(ByteView bytes) {
    constexpr std::array<uint32_t, 8> kSizes{12, 16, 40, 52, 56, 64, 108, 124};
    return asText(bytes).starts_with("BM") &&
           std::ranges::count(kSizes, bmpWord(bytes, kBmpHeaderSize)) != 0;
}

void readBmpColorSpace(ByteView bytes, Tags& tags, const ReadOptions& options) {
    // Four characters, backwards.
    const std::string_view kind = asText(bytes).substr(kBmpColorSpace, 4);
    if (kind == "BGRs" || kind == " niW") {
        tags.transfer = Transfer::srgb;
        tags.primaries = kRec709;
    } else if (kind == "DEBM" || kind == "KNIL") {
        const size_t start = size_t{kBmpHeaderSize} + bmpWord(bytes, kBmpProfileStart);
        const size_t size = bmpWord(bytes, kBmpProfileSize);
        if (start + size > bytes.size()) throw InputError("the BMP file is truncated");
        if (kind == "DEBM") return setFromIcc(tags, bytes.subspan(start, size), options);
        tags.leaveUnapplied("linked ICC profile", asText(bytes).substr(start, size),
                            "the ICC profile that it links to is not read");
    } else if (const auto numbers =
                   asText(bytes).substr(kBmpEndpoints, kBmpEndOfV4 - kBmpEndpoints);
               numbers.find_first_not_of('\0') != std::string_view::npos) {
        // Some programs write XYZ there, and others xyz, which has no white point.
        tags.leaveUnapplied("colour calibration", numbers,
                            "its endpoints and gammas are not applied; set --input-primaries and "
                            "--input-transfer");
    }
}

// stb_image misplaces the masks of some headers, refuses a gap before the pixels, and leaves the
// rest of a short palette unset. So it is given the picture with a V4 header and a full palette.
// Without masks, it would also turn a fourth byte that is 0 everywhere into 255.
Bytes asPlainBmp(ByteView header, ByteView palette, ByteView pixels) {
    Bytes file(header.begin(), header.end());
    file.resize(kBmpEndOfV4);
    file.insert(file.end(), palette.begin(), palette.end());
    file.resize(kBmpEndOfV4 + (palette.empty() ? 0 : 1024));
    const auto setWord = [&](size_t offset, size_t word) {
        for (size_t i = 0; i < 4; ++i) file[offset + i] = static_cast<uint8_t>(word >> (8 * i));
    };
    setWord(kBmpPixelsStart, file.size());
    setWord(kBmpHeaderSize, kBmpEndOfV4 - kBmpHeaderSize);
    if (file[kBmpBitCount] == 32 && file[kBmpCompression] != kBmpBitFields) {
        constexpr std::array<uint32_t, 4> kRgbaMasks{0xff0000, 0xff00, 0xff, 0xff000000};
        setWord(kBmpCompression, kBmpBitFields);
        for (size_t i = 0; i < 4; ++i) setWord(kBmpMasks + 4 * i, kRgbaMasks[i]);
    }
    file.insert(file.end(), pixels.begin(), pixels.end());
    return file;
}

Image decodeBmp(ByteView bytes, const ReadOptions& options) {
    if (!hasBmpHeader(bytes)) throw InputError("the BMP file is damaged: its header is not valid");
    const uint32_t headerSize = bmpWord(bytes, kBmpHeaderSize);
    if (headerSize < 40 || headerSize == 64) throw InputError("OS/2's BMP files are not supported");
    const uint32_t compression = bmpWord(bytes, kBmpCompression);
    if (compression != 0 && compression != kBmpBitFields)
        throw InputError("compressed BMP files are not supported");
    // Three masks follow a header that has no room for them.
    const size_t endOfHeader =
        kBmpHeaderSize + std::max(headerSize, compression == kBmpBitFields ? 52U : 40U);
    if (bytes.size() < endOfHeader) throw InputError("the BMP file is truncated");

    const uint32_t bits = littleEndian(bytes, kBmpBitCount, 2);
    if (bits != 1 && bits != 4 && bits != 8 && bits != 16 && bits != 24 && bits != 32)
        throw InputError(fmt::format("BMP files of {} bits a pixel are not supported", bits));
    if (compression == kBmpBitFields && std::popcount(bmpWord(bytes, kBmpMasks)) > 8)
        throw InputError("BMP files of over 8 bits a channel are not supported");
    // A negative height means that the top row comes first.
    const glm::ivec2 size =
        checkedSize(static_cast<int32_t>(bmpWord(bytes, kBmpWidth)),
                    std::abs(int64_t{static_cast<int32_t>(bmpWord(bytes, kBmpHeight))}));
    const size_t start = bmpWord(bytes, kBmpPixelsStart);
    const size_t length = (size_t{bits} * size.x + 31) / 32 * 4 * size.y;
    if (start < endOfHeader + (bits <= 8 ? 4 : 0))
        throw InputError("the BMP file is damaged: its pixels start inside its header");
    if (start + length > bytes.size()) throw InputError("the BMP file is truncated");

    // Without masks, a fourth byte is spare, though many dumps keep alpha in it.
    Tags tags{.format = "BMP",
              .alphaKind = compression == 0 ? Alpha::Kind::unknown : Alpha::Kind::straight};
    if (endOfHeader >= kBmpEndOfV4) readBmpColorSpace(bytes, tags, options);
    const double across = bmpWord(bytes, kBmpPixelsPerMetre);
    const double down = bmpWord(bytes, kBmpPixelsPerMetre + 4);
    if (across > 0 && down > 0) tags.pixelAspect = down / across;

    const ByteView palette = bytes.subspan(endOfHeader, bits <= 8 ? start - endOfHeader : 0);
    const Bytes plain = asPlainBmp(bytes.first(endOfHeader), palette, bytes.subspan(start, length));
    return imageFromIntegers(unpackWithStb(plain, "BMP"), tags, options);
}

}  // namespace

Format bmpFormat() {
    return {.name = "BMP", .extensions = {".bmp"}, .decode = decodeBmp, .hasHeader = hasBmpHeader};
}

}  // namespace hdrlab
