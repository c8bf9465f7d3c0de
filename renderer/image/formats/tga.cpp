// Truevision TGA, as version 2.0 of its specification has it.
#include "renderer/image/formats/format.hpp"
#include "renderer/image/formats/stb_pixels.hpp"
#include "renderer/image/orientation.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {
namespace {

struct TgaHeader {
    static constexpr size_t kBytes = 18;
    enum Kind { paletted = 1, color = 2, grey = 3 };

    explicit TgaHeader(ByteView bytes)
        : idBytes(bytes[0]),
          paletteKind(bytes[1]),
          kind(bytes[2] & ~8U),
          isRunLength((bytes[2] & 8) != 0),
          firstEntry(littleEndian(bytes, 3, 2)),
          entries(littleEndian(bytes, 5, 2)),
          entryBits(bytes[7]),
          width(littleEndian(bytes, 12, 2)),
          height(littleEndian(bytes, 14, 2)),
          bits(bytes[16]),
          descriptor(bytes[17]) {}

    uint32_t colorBits() const { return kind == paletted ? entryBits : bits; }
    uint32_t alphaBits() const { return descriptor & 15; }

    uint32_t idBytes, paletteKind, kind;
    bool isRunLength;
    uint32_t firstEntry, entries, entryBits, width, height, bits, descriptor;
};

// TGA has no signature, so every field must make sense. Text cannot pass, as it has no 0 or 1.
bool hasTgaHeader(ByteView bytes) {
    if (bytes.size() < TgaHeader::kBytes) return false;
    const TgaHeader tga(bytes);
    const auto isColor = [](uint32_t n) { return n == 15 || n == 16 || n == 24 || n == 32; };
    const bool hasPalette = tga.paletteKind == 1 && tga.entries > 0 && isColor(tga.entryBits);
    const bool hasNone = tga.paletteKind == 0 && tga.firstEntry == 0 && tga.entries == 0 &&
                         (tga.entryBits == 0 || isColor(tga.entryBits));
    const bool isOneOrTwoBytes = tga.bits == 8 || tga.bits == 16;
    const bool isKnownKind = (tga.kind == TgaHeader::paletted && hasPalette && isOneOrTwoBytes) ||
                             (tga.kind == TgaHeader::color && hasNone && isColor(tga.bits)) ||
                             (tga.kind == TgaHeader::grey && hasNone && isOneOrTwoBytes);
    return isKnownKind && tga.width > 0 && tga.height > 0 && tga.descriptor < 64 &&
           (tga.alphaBits() <= 1 || tga.alphaBits() == 8);
}

// Throws InputError unless the file has all of its pixels.
size_t endOfTgaPixels(ByteView bytes, const TgaHeader& tga) {
    const size_t pixelBytes = (tga.bits + 7) / 8;
    size_t end = TgaHeader::kBytes + tga.idBytes + size_t{tga.entries} * ((tga.entryBits + 7) / 8);
    size_t left = size_t{tga.width} * tga.height;
    while (tga.isRunLength && left > 0 && end < bytes.size()) {
        const size_t count = (bytes[end] & 127U) + 1;
        if (count > left) throw InputError("the TGA file is damaged: a run passes its last pixel");
        left -= count;
        end += 1 + pixelBytes * (bytes[end] < 128 ? count : 1);
    }
    end += left * pixelBytes;
    if (end > bytes.size()) throw InputError("the TGA file is truncated");
    return end;
}

// A footer may point to an extension area, which follows the pixels.
void readTgaExtension(ByteView bytes, size_t endOfPixels, Tags& tags) {
    constexpr size_t kFooterBytes = 26;
    constexpr size_t kExtensionBytes = 495;
    const std::string_view rest = asText(bytes).substr(endOfPixels);
    if (rest.size() < kFooterBytes || !asText(bytes.last(18)).starts_with("TRUEVISION-XFILE.")) {
        if (rest.find_first_not_of('\0') != std::string_view::npos)
            tags.leaveUnapplied("data after the pixels", rest,
                                "the data after its pixels has no footer, and is not read; "
                                "the file may be truncated");
        return;
    }
    const size_t start = littleEndian(bytes.last(kFooterBytes), 0, 4);
    if (start == 0) return;
    if (start < endOfPixels || start + kExtensionBytes > bytes.size())
        throw InputError("the TGA file is damaged: its footer points to no extension area");
    const ByteView area = bytes.subspan(start, kExtensionBytes);
    const auto ratioAt = [&](size_t offset) {
        const auto below = static_cast<float>(littleEndian(area, offset + 2, 2));
        return below > 0 ? static_cast<float>(littleEndian(area, offset, 2)) / below : 0;
    };
    if (ratioAt(474) > 0) tags.pixelAspect = ratioAt(474);
    if (ratioAt(478) > 0) tags.gamma = ratioAt(478);
    if (const size_t table = littleEndian(area, 482, 4); table != 0) {
        tags.leaveUnapplied("colour correction table",
                            asText(bytes).substr(std::min(table, bytes.size()), 2048),
                            "its colour correction table is not applied");
    }
    tags.alphaKind = area[494] == 3 ? Alpha::Kind::straight : Alpha::Kind::unknown;
    if (area[494] == 4) tags.alphaKind = Alpha::Kind::premultiplied;
}

Image decodeTga(ByteView bytes, const ReadOptions& options) {
    if (!hasTgaHeader(bytes)) throw InputError("the TGA file is damaged: its header is not valid");
    const TgaHeader tga(bytes);
    checkedSize(tga.width, tga.height);
    if (tga.firstEntry != 0)
        throw InputError("TGA files whose palette does not start at 0 are not supported");
    const ByteView picture = bytes.first(endOfTgaPixels(bytes, tga));

    Tags tags{.format = "TGA",
              .alphaKind = tga.alphaBits() > 0 ? Alpha::Kind::straight : Alpha::Kind::unknown};
    readTgaExtension(bytes, picture.size(), tags);
    if (tga.kind != TgaHeader::grey && tga.colorBits() == 16 && tga.alphaBits() == 1)
        tags.leaveUnapplied("one-bit alpha", asText(picture), "its one-bit alpha is not read");
    // stb_image sees to the order of the rows, but not to that of the columns.
    return oriented(imageFromIntegers(unpackWithStb(picture, "TGA"), tags, options),
                    {.mirrorX = (tga.descriptor & 16) != 0});
}

}  // namespace

Format tgaFormat() {
    return {.name = "TGA", .extensions = {".tga"}, .decode = decodeTga, .hasHeader = hasTgaHeader};
}

}  // namespace hdrlab
