// A JPEG with a gain map is two JPEGs, one after the other. Both are described twice: for ISO
// 21496-1 in binary, and for Ultra HDR in XMP.
#include <cstdio>
#include <memory>

#include <fmt/core.h>
#include <jpeglib.h>

#include "renderer/image/formats/gain_map_metadata.hpp"
#include "renderer/image/formats/jpeg_segments.hpp"
#include "renderer/image/icc.hpp"
#include "renderer/image/read.hpp"
#include "renderer/image/write.hpp"
#include "renderer/image/writers/big_endian.hpp"
#include "renderer/image/writers/gain_map_maker.hpp"

namespace hdrlab {
namespace {

constexpr int kBaseQuality = 95;
constexpr int kMapQuality = 97;  // Its codes span many more stops.

// The start of the picture, and libjpeg's JFIF segment, which must come first.
constexpr size_t kJfifBytes = 20;

[[noreturn]] void onWriteError(j_common_ptr jpeg) {
    std::array<char, JMSG_LENGTH_MAX> text{};
    jpeg->err->format_message(jpeg, text.data());
    throw InputError(fmt::format("the JPEG file cannot be written: {}", text.data()));
}

Bytes compressed(Grid<Rgb8> pixels, int quality, float pixelAspect) {
    jpeg_error_mgr errors{};
    jpeg_compress_struct jpeg{.err = jpeg_std_error(&errors)};
    errors.error_exit = onWriteError;
    jpeg_create_compress(&jpeg);
    const std::unique_ptr<jpeg_compress_struct, void (*)(j_compress_ptr)> owner(
        &jpeg, jpeg_destroy_compress);
    unsigned char* data = nullptr;
    unsigned long size = 0;
    jpeg_mem_dest(&jpeg, &data, &size);

    jpeg.image_width = static_cast<JDIMENSION>(pixels.width());
    jpeg.image_height = static_cast<JDIMENSION>(pixels.height());
    jpeg.input_components = 3;
    jpeg.in_color_space = JCS_RGB;
    jpeg_set_defaults(&jpeg);
    jpeg_set_quality(&jpeg, quality, TRUE);
    jpeg.optimize_coding = TRUE;
    // Chroma at full size keeps thin coloured lights, and readers cannot differ in how they enlarge
    // it.
    jpeg.comp_info[0].h_samp_factor = jpeg.comp_info[0].v_samp_factor = 1;
    if (pixelAspect != 1) {
        const float longer = 60'000 / std::max(pixelAspect, 1.0f);
        jpeg.X_density = static_cast<UINT16>(std::lround(longer));
        jpeg.Y_density = static_cast<UINT16>(std::lround(longer * pixelAspect));
    }
    jpeg_start_compress(&jpeg, TRUE);
    for (int y = 0; y < pixels.height(); ++y) {
        JSAMPROW row = &pixels.at(0, y).r;
        jpeg_write_scanlines(&jpeg, &row, 1);
    }
    jpeg_finish_compress(&jpeg);
    const std::unique_ptr<void, void (*)(void*)> buffer(data, std::free);
    return {data, data + size};
}

void appendSegment(Bytes& bytes, int app, std::string_view start, std::string_view data) {
    append(bytes, 2, 0xff00 + JPEG_APP0 + app);
    append(bytes, 2, static_cast<double>(2 + start.size() + data.size()));
    bytes.insert(bytes.end(), start.begin(), start.end());
    bytes.insert(bytes.end(), data.begin(), data.end());
}

void appendProfile(Bytes& bytes, Gamut gamut) {
    using namespace std::string_view_literals;
    appendSegment(bytes, 2, "ICC_PROFILE\0\1\1"sv, asText(profileWithSrgbCurve(gamut)));  // 1 of 1.
}

void appendSettings(Bytes& bytes, std::string_view settings) {
    constexpr size_t kMostInOne = 65'000;
    for (size_t at = 0; at < settings.size(); at += kMostInOne)
        appendSegment(bytes, 15, segments::kSettings, settings.substr(at, kMostInOne));
}

Bytes withSegments(Bytes jpeg, const Bytes& segments) {
    jpeg.insert(jpeg.begin() + kJfifBytes, segments.begin(), segments.end());
    return jpeg;
}

std::string xmpOf(std::string_view attributes, std::string_view elements = "") {
    return fmt::format(R"(<x:xmpmeta xmlns:x="adobe:ns:meta/">)"
                       R"(<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">)"
                       R"(<rdf:Description rdf:about="" xmlns:hdrgm="{}" hdrgm:Version="1.0" {}>{})"
                       "</rdf:Description></rdf:RDF></x:xmpmeta>",
                       kGainMapNamespace, attributes, elements);
}

std::string xmpOfMap(const GainMapMetadata& m) {
    return xmpOf(
        fmt::format(R"(hdrgm:GainMapMin="{:.6f}" hdrgm:GainMapMax="{:.6f}" hdrgm:Gamma="{}" )"
                    R"(hdrgm:OffsetSDR="{}" hdrgm:OffsetHDR="{}" hdrgm:HDRCapacityMin="{}" )"
                    R"(hdrgm:HDRCapacityMax="{:.6f}" hdrgm:BaseRenditionIsHDR="False")",
                    m.min.x, m.max.x, m.gamma.x, m.baseOffset.x, m.alternateOffset.x,
                    m.headrooms.base, m.headrooms.alternate));
}

std::string xmpOfBase(size_t mapBytes) {
    const auto item = [](std::string_view attributes) {
        return fmt::format(R"(<rdf:li rdf:parseType="Resource"><Container:Item {} )"
                           R"(Item:Mime="image/jpeg"/></rdf:li>)",
                           attributes);
    };
    return xmpOf(
        R"(xmlns:Container="http://ns.google.com/photos/1.0/container/" )"
        R"(xmlns:Item="http://ns.google.com/photos/1.0/container/item/")",
        fmt::format("<Container:Directory><rdf:Seq>{}{}</rdf:Seq></Container:Directory>",
                    item(R"(Item:Semantic="Primary")"),
                    item(fmt::format(R"(Item:Semantic="GainMap" Item:Length="{}")", mapBytes))));
}

// The version that a reader needs, and the writer's. The base has no more than these.
const Bytes kIsoVersions{0, 0, 0, 0};

Bytes isoOfMap(const GainMapMetadata& m) {
    constexpr double kDenominator = 1 << 20;
    Bytes bytes = kIsoVersions;
    append(bytes, 1, m.usesBasePrimaries ? kIsoBasePrimaries : 0);
    for (const float value : {m.headrooms.base, m.headrooms.alternate, m.min.x, m.max.x, m.gamma.x,
                              m.baseOffset.x, m.alternateOffset.x}) {
        append(bytes, 4, value * kDenominator);
        append(bytes, 4, kDenominator);
    }
    return bytes;
}

// The index of CIPA DC-007, the Multi-Picture Format: a TIFF directory that will stand at `place`
// in the file, and counts its offsets from there.
Bytes indexOf(size_t baseBytes, size_t mapBytes, size_t place) {
    Bytes bytes{'M', 'M', 0, 42, 0, 0, 0, 8, 0, 3};
    const auto numbers = [&](int byteCount, std::initializer_list<size_t> values) {
        for (const size_t value : values) append(bytes, byteCount, static_cast<double>(value));
    };
    const auto field = [&](size_t tag, size_t type, size_t count, size_t value) {
        numbers(2, {tag, type});
        numbers(4, {count, value});
    };
    field(0xb000, 7, 4, 0x30313030);  // The version, "0100".
    field(0xb001, 4, 1, 2);           // The number of pictures.
    field(0xb002, 7, 32, 50);         // Their entries, which follow.
    numbers(4, {0});                  // There is no further directory.
    // Each has a kind, a size, an offset, and no pictures that depend on it.
    numbers(4, {0x030000, baseBytes, 0, 0});
    numbers(4, {0, mapBytes, baseBytes - place, 0});
    return bytes;
}

Bytes mapPictureOf(MadeGainMap map) {
    Bytes tags;
    appendSegment(tags, 1, segments::kXmp, xmpOfMap(map.metadata));
    appendSegment(tags, 2, segments::kIsoGainMap, asText(isoOfMap(map.metadata)));
    if (!map.metadata.usesBasePrimaries) appendProfile(tags, map.gamut);
    return withSegments(compressed(std::move(map.codes), kMapQuality, 1), tags);
}

}  // namespace

Bytes encodeJpeg(const Signal& sdr, const Signal* hdr) {
    Grid<Rgb8> codes(sdr.pixels.size());
    std::ranges::transform(sdr.pixels.all(), codes.all().begin(),
                           [](auto pixel) { return Rgb8(pixel); });
    const Bytes base = compressed(std::move(codes), kBaseQuality, sdr.pixelAspect);
    const Bytes map = hdr != nullptr ? mapPictureOf(makeGainMap(decodeImage(base), *hdr)) : Bytes();

    Bytes tags;
    if (hdr != nullptr) appendSegment(tags, 1, segments::kXmp, xmpOfBase(map.size()));
    appendProfile(tags, Gamut::rec709);
    appendSettings(tags, (hdr != nullptr ? *hdr : sdr).settings);
    if (hdr == nullptr) return withSegments(base, tags);

    appendSegment(tags, 2, segments::kIsoGainMap, asText(kIsoVersions));
    const size_t beforeIndex = tags.size() + 4 + segments::kMultiPicture.size();
    const size_t baseBytes = base.size() + beforeIndex + indexOf(0, 0, 0).size();
    appendSegment(tags, 2, segments::kMultiPicture,
                  asText(indexOf(baseBytes, map.size(), kJfifBytes + beforeIndex)));
    Bytes file = withSegments(base, tags);
    file.insert(file.end(), map.begin(), map.end());
    return file;
}

}  // namespace hdrlab
