#include "renderer/image/exif.hpp"

#include <memory>

#include <libexif/exif-data.h>

namespace hdrlab {
namespace {

using Exif = std::unique_ptr<ExifData, void (*)(ExifData*)>;

Exif parsedExif(ByteView exif) {
    constexpr std::string_view kStart("Exif\0\0", 6);
    const std::string block =
        std::string(asText(exif).starts_with(kStart) ? "" : kStart).append(asText(exif));
    return {exif_data_new_from_data(asBytes(block).data(), static_cast<unsigned>(block.size())),
            exif_data_unref};
}

// Empty if it is not there.
ByteView entryOf(const Exif& exif, ExifIfd directory, ExifTag tag) {
    const ExifEntry* entry = exif ? exif_content_get_entry(exif->ifd[directory], tag) : nullptr;
    return entry != nullptr ? ByteView(entry->data, entry->size) : ByteView();
}

// Apple's maker note is a header and a big-endian directory, whose offsets count from the header.
std::optional<double> appleFraction(ByteView note, int tag) {
    constexpr std::string_view kHeader("Apple iOS\0\0\1MM", 14);
    constexpr ExifByteOrder kOrder = EXIF_BYTE_ORDER_MOTOROLA;
    if (note.size() < 16 || !asText(note).starts_with(kHeader)) return std::nullopt;
    const size_t end = std::min(16 + size_t{12} * exif_get_short(&note[14], kOrder), note.size());
    for (size_t entry = 16; entry + 12 <= end; entry += 12) {
        const size_t offset = exif_get_long(&note[entry + 8], kOrder);
        if (exif_get_short(&note[entry], kOrder) != tag ||
            exif_get_short(&note[entry + 2], kOrder) != EXIF_FORMAT_SRATIONAL ||
            offset > note.size() - 8)
            continue;
        const ExifSRational value = exif_get_srational(&note[offset], kOrder);
        if (value.denominator != 0) return static_cast<double>(value.numerator) / value.denominator;
    }
    return std::nullopt;
}

}  // namespace

Orientation orientationFromExif(ByteView exif) {
    const Exif data = parsedExif(exif);
    const ByteView code = entryOf(data, EXIF_IFD_0, EXIF_TAG_ORIENTATION);
    if (code.size() < 2) return {};
    return orientationFromCode(exif_get_short(code.data(), exif_data_get_byte_order(data.get())));
}

bool isAdobeRgbByExif(ByteView exif) {
    const Exif data = parsedExif(exif);
    return asText(entryOf(data, EXIF_IFD_INTEROPERABILITY, EXIF_TAG_INTEROPERABILITY_INDEX))
        .starts_with("R03");
}

// The formula is from Apple's "Applying Apple HDR effect to your photos".
std::optional<float> appleHeadroomFromExif(ByteView exif) {
    const Exif data = parsedExif(exif);
    const ByteView note = entryOf(data, EXIF_IFD_EXIF, EXIF_TAG_MAKER_NOTE);
    const std::optional<double> tag33 = appleFraction(note, 33);
    if (!tag33) return std::nullopt;
    const double tag48 = appleFraction(note, 48).value_or(0);  // As libultrahdr takes it.
    const double stops = *tag33 < 1 ? (tag48 <= 0.01 ? 1.8 - 20 * tag48 : 1.601 - 0.101 * tag48)
                                    : (tag48 <= 0.01 ? 3 - 70 * tag48 : 2.303 - 0.303 * tag48);
    return static_cast<float>(std::max(stops, 0.0));
}

}  // namespace hdrlab
