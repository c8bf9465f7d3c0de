// JPEG, with its ICC profile, Exif orientation and gain map.
#include <cstdio>

#include <fmt/core.h>
#include <jpeglib.h>
// This one needs jpeglib.h first.
#include <jerror.h>

#include "renderer/image/decoding.hpp"
#include "renderer/image/exif.hpp"
#include "renderer/image/formats/format.hpp"
#include "renderer/image/formats/gain_map_metadata.hpp"
#include "renderer/image/formats/jpeg_segments.hpp"
#include "renderer/image/orientation.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {
namespace {

using namespace segments;

constexpr std::string_view kStartOfImage = "\xff\xd8\xff";

[[noreturn]] void onError(j_common_ptr jpeg) {
    if (jpeg->err->msg_code == JWRN_JPEG_EOF || jpeg->err->msg_code == JWRN_HIT_MARKER) {
        throw InputError("the JPEG file is truncated");
    }
    std::array<char, JMSG_LENGTH_MAX> text{};
    jpeg->err->format_message(jpeg, text.data());
    throw InputError(fmt::format("the JPEG file cannot be read: {}", text.data()));
}

// Some cameras pad with zeros before a marker. Other spare bytes mean that the decoder lost its
// way.
bool skippedOnlyPadding(j_common_ptr jpeg) {
    const JOCTET* end = reinterpret_cast<j_decompress_ptr>(jpeg)->src->next_input_byte;
    return std::all_of(end - jpeg->err->msg_parm.i[0], end, [](JOCTET byte) { return byte == 0; });
}

// libjpeg only warns of missing or corrupt data, and fills in grey. These warnings lose no pixel.
void onMessage(j_common_ptr jpeg, int level) {
    const int code = jpeg->err->msg_code;
    if (level < 0 && code != JWRN_JFIF_MAJOR && code != JWRN_NOT_SEQUENTIAL &&
        !(code == JWRN_EXTRANEOUS_DATA && skippedOnlyPadding(jpeg))) {
        onError(jpeg);
    }
}

// One picture. A file may hold several, one after the other.
class JpegReader {
public:
    JpegReader() {
        jpeg_.err = jpeg_std_error(&errors_);
        errors_.error_exit = onError;
        errors_.emit_message = onMessage;
        jpeg_create_decompress(&jpeg_);
    }
    JpegReader(const JpegReader&) = delete;
    JpegReader& operator=(const JpegReader&) = delete;
    ~JpegReader() { jpeg_destroy_decompress(&jpeg_); }

    void readHeader(ByteView bytes) {
        jpeg_mem_src(&jpeg_, bytes.data(), static_cast<unsigned long>(bytes.size()));
        for (const int marker : {JPEG_APP0 + 1, JPEG_APP0 + 2, JPEG_APP0 + 11, JPEG_APP0 + 15})
            jpeg_save_markers(&jpeg_, marker, 0xffff);
        jpeg_read_header(&jpeg_, TRUE);
        // libjpeg frees these once the pixels have been read.
        for (auto* marker = jpeg_.marker_list; marker != nullptr; marker = marker->next)
            segments_.emplace_back(asText({marker->data, marker->data_length}));
        JOCTET* data = nullptr;
        unsigned length = 0;
        jpeg_read_icc_profile(&jpeg_, &data, &length);
        const std::unique_ptr<void, void (*)(void*)> owner(data, std::free);
        profile_.assign(data, data + length);
    }

    // The rest of the first segment that has this start, and `part` somewhere in it.
    std::optional<std::string_view> segment(std::string_view start,
                                            std::string_view part = "") const {
        for (const std::string_view each : segments_) {
            if (each.starts_with(start) && each.find(part) != std::string_view::npos)
                return each.substr(start.size());
        }
        return std::nullopt;
    }

    // The rest of all segments that have this start, joined.
    std::string joined(std::string_view start) const {
        std::string data;
        for (const std::string_view each : segments_) {
            if (each.starts_with(start)) data += each.substr(start.size());
        }
        return data;
    }

    glm::uvec2 size() const { return {jpeg_.image_width, jpeg_.image_height}; }
    const Bytes& profile() const { return profile_; }
    // ITU-T T.871: both numbers are densities, even if they have no unit.
    double pixelAspect() const {
        if (jpeg_.X_density == 0 || jpeg_.Y_density == 0) return 1;
        return static_cast<double>(jpeg_.Y_density) / jpeg_.X_density;
    }
    // What follows the part that has been read.
    ByteView rest() const { return {jpeg_.src->next_input_byte, jpeg_.src->bytes_in_buffer}; }

    IntegerPixels readSamples(const ReadOptions& options) {
        if (jpeg_.num_components == 4) throw InputError("CMYK JPEG files are not supported");
        const glm::ivec2 size = checkedSize(jpeg_.image_width, jpeg_.image_height);
        // Huffman coding takes at least a bit for each block of 8x8.
        if (jpeg_.arith_code == FALSE && int64_t{size.x} * size.y / 512 > std::ssize(rest())) {
            throw InputError(fmt::format(
                "the JPEG file is truncated: it is too short to hold {}x{}", size.x, size.y));
        }
        jpeg_.out_color_space = JCS_RGB;
        jpeg_start_decompress(&jpeg_);
        IntegerPixels samples{.rgba = Grid<glm::vec<4, uint16_t>>(size)};
        std::vector<glm::vec<3, uint8_t>> row(static_cast<size_t>(size.x));
        for (int y = 0; y < size.y; ++y) {
            JSAMPROW start = &row[0].r;
            jpeg_read_scanlines(&jpeg_, &start, 1);
            for (int x = 0; x < size.x; ++x) samples.rgba.at(x, y) = {row[x], 255};
            options.report(y, size.y);
        }
        jpeg_finish_decompress(&jpeg_);
        return samples;
    }

private:
    jpeg_error_mgr errors_{};
    jpeg_decompress_struct jpeg_{};
    std::vector<std::string> segments_;
    Bytes profile_;
};

bool mentionsGainMap(const JpegReader& reader) {
    return reader.segment(kIsoGainMap) || reader.segment(kXmp, kGainMapNamespace) ||
           reader.segment(kXmp, "GainMap");
}

std::optional<float> appleHeadroomOf(const JpegReader& main) {
    return appleHeadroomFromExif(asBytes(main.segment(kExif).value_or("")));
}

GainMapMetadata metadataOf(const JpegReader& map, const JpegReader& main) {
    if (const auto iso = map.segment(kIsoGainMap)) return gainMapFromIso(asBytes(*iso));
    if (const auto xmp = map.segment(kXmp, kGainMapNamespace)) return gainMapFromXmp(*xmp);
    if (const auto xmp = map.segment(kXmp, kAppleGainMapNamespace))
        return gainMapFromApple(*xmp, appleHeadroomOf(main));
    throw UnusableGainMap("it is of a kind that is not supported");
}

// `bytes` start where the map does.
void readGainMap(JpegReader& map, std::string_view bytes, const JpegReader& main, Image& image,
                 const ReadOptions& options) {
    const Image values = imageFromIntegers(map.readSamples({}), {}, kAsStored);
    try {
        const GainMapMetadata metadata = metadataOf(map, main);
        Tags alternate;
        if (!metadata.usesBasePrimaries) setFromIcc(alternate, map.profile(), options);
        attachGainMap(image, values.pixels, metadata, alternate.primaries);
    } catch (const UnusableGainMap& error) {
        bytes.remove_suffix(map.rest().size());
        warnOfUnusedGainMap(image, fmt::format("{}{}", bytes, appleHeadroomOf(main).value_or(0)),
                            error.what());
    }
}

// For a file in which none was found. Editors often drop it and keep its mention, which is no
// damage.
void accountForGainMap(const JpegReader& main, bool hasPictures, Image& image) {
    const std::string_view rest = asText(main.rest());
    const auto isInRest = [&](std::string_view mark) {
        return rest.find(mark) != std::string_view::npos;
    };
    const bool isExpected = mentionsGainMap(main) ||
                            (!hasPictures && main.segment(kMultiPicture) && appleHeadroomOf(main));
    if (std::ranges::any_of(std::array{kIsoGainMap, kGainMapNamespace, kAppleGainMapNamespace},
                            isInRest) ||
        (isExpected && !hasPictures && rest.starts_with(kStartOfImage)))
        throw InputError("its gain map is damaged or truncated");
    if (isExpected) warnOfUnusedGainMap(image, rest, "it is missing from the file");
}

// The index of further pictures is often wrong after an edit, so they are looked for by their
// start.
void readFurtherPictures(const JpegReader& main, Image& image, const ReadOptions& options) {
    constexpr int kMostTries = 32;
    const std::string_view rest = asText(main.rest());
    bool hasGainMap = false;
    bool hasPictures = false;
    size_t twin = std::string_view::npos;
    size_t start = rest.find(kStartOfImage);
    for (int tries = 0; start != std::string_view::npos && tries < kMostTries;
         ++tries, start = rest.find(kStartOfImage, start + 1)) {
        JpegReader other;
        try {
            other.readHeader(asBytes(rest.substr(start)));
        } catch (const InputError&) {
            continue;  // A video may follow too, and have these bytes by chance.
        }
        hasPictures = true;
        if (!hasGainMap && (mentionsGainMap(other) || other.segment(kXmp, "hdrgainmap"))) {
            hasGainMap = true;
            readGainMap(other, rest.substr(start), main, image, options);
        } else if (other.size() == main.size()) {
            twin = std::min(twin, start);  // Previews and depth maps are smaller.
        }
    }
    if (twin < rest.size())
        leaveUnapplied(image, "set of further pictures", rest.substr(twin),
                       "it has several pictures, and only the first is read");
    if (!hasGainMap) accountForGainMap(main, hasPictures, image);
}

Image decodeJpeg(ByteView bytes, const ReadOptions& options) {
    JpegReader main;
    main.readHeader(bytes);
    Tags tags{.format = "JPEG", .pixelAspect = main.pixelAspect()};
    warnOfDisputedAspect(tags, "JFIF");
    const IntegerPixels samples = main.readSamples(options);
    setFromIcc(tags, main.profile(), options);
    if (main.segment("JP", "RESI"))
        tags.leaveUnapplied(
            "JPEG XT extension", main.joined("JP"),
            "its JPEG XT extension is not supported, so this is only the SDR picture");
    const std::string_view exif = main.segment(kExif).value_or("");
    if (main.profile().empty() && isAdobeRgbByExif(asBytes(exif))) {
        tags.primaries = kAdobeRgb;
        tags.transfer = Transfer::gamma22;
    }
    const Orientation orientation = orientationFromExif(asBytes(exif));
    warnOfXmpOrientation(tags, main.segment(kXmp).value_or(""), orientation.turns());
    Image image = imageFromIntegers(samples, tags, options);
    image.settings = main.joined(kSettings);
    readFurtherPictures(main, image, options);
    return oriented(std::move(image), orientation);
}

}  // namespace

Format jpegFormat() {
    return {.name = "JPEG",
            .signatures = {{kStartOfImage}},
            .extensions = {".jpg", ".jpeg"},
            .decode = decodeJpeg};
}

}  // namespace hdrlab
