// TIFF, in strips or tiles.
#include "renderer/image/formats/format.hpp"

#ifdef HDRLAB_WITH_TIFF

#include <cstdarg>
#include <cstring>

#include <fmt/core.h>
#include <tiffio.h>

#include "renderer/image/formats/raw_pixels.hpp"
#include "renderer/image/formats/tiff_strips.hpp"
#include "renderer/image/gain_map.hpp"
#include "renderer/image/orientation.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {
namespace {

class TiffFile {
public:
    explicit TiffFile(ByteView bytes) : bytes_(bytes) {
        const std::unique_ptr<TIFFOpenOptions, decltype(&TIFFOpenOptionsFree)> options(
            TIFFOpenOptionsAlloc(), TIFFOpenOptionsFree);
        TIFFOpenOptionsSetErrorHandlerExtR(options.get(), onMessage<true>, this);
        TIFFOpenOptionsSetWarningHandlerExtR(options.get(), onMessage<false>, this);
        tiff_.reset(TIFFClientOpenExt(
            "TIFF", "rm", this, onRead, [](thandle_t, void*, tmsize_t) -> tmsize_t { return 0; },
            onSeek, [](thandle_t) { return 0; },
            [](thandle_t file) -> toff_t { return static_cast<TiffFile*>(file)->bytes_.size(); },
            nullptr, nullptr, options.get()));
        // libtiff goes on without a tag that lies past the end.
        if (!tiff_ || ranOut_ || isDamaged_) fail();
    }
    TiffFile(const TiffFile&) = delete;
    TiffFile& operator=(const TiffFile&) = delete;

    TIFF* get() const { return tiff_.get(); }

    template <typename T>
    T field(uint32_t tag, T absent = {}) const {
        TIFFGetField(get(), tag, &absent);
        return absent;
    }

    // For a tag that holds a count of bytes, and the bytes.
    ByteView bytesOf(uint32_t tag) const {
        uint32_t count = 0;
        const uint8_t* data = nullptr;
        TIFFGetField(get(), tag, &count, &data);
        return {data, count};
    }

    // It stands for a part whose own bytes are spread over the file.
    std::string undated() const {
        return fileWithout(bytes_, {field<const char*>(TIFFTAG_DATETIME, "")});
    }

    // Unpacks a strip or a tile, which must have at least so many rows.
    void read(uint32_t index, std::span<uint8_t> out, size_t rowBytes, size_t rows) const {
        const tmsize_t got = (TIFFIsTiled(get()) != 0 ? TIFFReadEncodedTile : TIFFReadEncodedStrip)(
            get(), index, out.data(), std::ssize(out));
        if (got < 0 || static_cast<size_t>(got) < rowBytes * rows || isDamaged_) fail();
        const int compression = field<uint16_t>(TIFFTAG_COMPRESSION);
        if ((compression == COMPRESSION_ADOBE_DEFLATE || compression == COMPRESSION_DEFLATE) &&
            isDamagedDeflate(packedBytes(index), out.size()))
            throw InputError("the TIFF file is damaged: a block of its pixels fails its checksum");
        if (compression == COMPRESSION_LZW && isDamagedLzw(packedBytes(index), rowBytes))
            throw InputError(
                "the TIFF file is damaged: a block of its pixels has the wrong length");
    }

    [[noreturn]] void fail() const {
        if (ranOut_) throw InputError("the TIFF file is truncated");
        const auto mentions = [&](const char* part) {
            return error_.find(part) != std::string::npos;
        };
        const bool isUnsupported = mentions("support") || mentions("not implemented");
        throw InputError(fmt::format("the TIFF file {}: {}",
                                     isUnsupported ? "is not supported" : "is damaged", error_));
    }

private:
    Bytes packedBytes(uint32_t index) const {
        const std::string_view stored = asText(bytes_).substr(
            std::min<uint64_t>(TIFFGetStrileOffset(get(), index), bytes_.size()),
            TIFFGetStrileByteCount(get(), index));
        Bytes packed(stored.begin(), stored.end());
        if (field<uint16_t>(TIFFTAG_FILLORDER) == FILLORDER_LSB2MSB)
            TIFFReverseBits(packed.data(), std::ssize(packed));
        return packed;
    }

    // libtiff goes on after a codec has complained, and after it has dropped a malformed tag.
    static bool bearsOnPixels(std::string_view module, std::string_view message) {
        const auto isQuoted = [&](const char* tag) {
            return message.find(fmt::format("\"{}\"", tag)) != std::string_view::npos;
        };
        return module == "JPEGLib" || module == "PackBitsDecode" || module == "LZWDecode" ||
               std::ranges::any_of(
                   std::array{"ICC Profile", "Orientation", "PhotometricInterpretation",
                              "Predictor", "PrimaryChromaticities", "StoNits", "TransferFunction",
                              "WhitePoint"},
                   isQuoted);
    }

    template <bool kIsError>
    static int onMessage(TIFF* /*tiff*/, void* handle, const char* module, const char* format,
                         va_list arguments) {
        TiffFile& file = *static_cast<TiffFile*>(handle);
        std::array<char, 200> text{};
        std::vsnprintf(text.data(), text.size(), format, arguments);
        const bool isDamage = bearsOnPixels(module != nullptr ? module : "", text.data());
        if (kIsError || isDamage) file.error_ = text.data();
        file.isDamaged_ |= isDamage;
        return 1;
    }

    static tmsize_t onRead(thandle_t handle, void* out, tmsize_t wanted) {
        TiffFile& file = *static_cast<TiffFile*>(handle);
        const ByteView rest =
            file.bytes_.subspan(std::min<uint64_t>(file.position_, file.bytes_.size()));
        const tmsize_t count = std::min<tmsize_t>(wanted, std::ssize(rest));
        std::copy_n(rest.begin(), count, static_cast<uint8_t*>(out));
        file.position_ += count;
        file.ranOut_ |= count < wanted;
        return count;
    }
    static toff_t onSeek(thandle_t handle, toff_t offset, int from) {
        TiffFile& file = *static_cast<TiffFile*>(handle);
        return file.position_ =
                   offset + (from == SEEK_CUR ? file.position_
                                              : (from == SEEK_END ? file.bytes_.size() : 0));
    }

    ByteView bytes_;
    uint64_t position_ = 0;
    bool ranOut_ = false;
    bool isDamaged_ = false;  // Though libtiff goes on.
    std::string error_;
    std::unique_ptr<TIFF, decltype(&TIFFClose)> tiff_{nullptr, TIFFClose};
};

std::string nameOfPhotometric(int code) {
    switch (code) {
    case PHOTOMETRIC_MINISWHITE: return "inverted grey";
    case PHOTOMETRIC_PALETTE: return "a palette";
    case PHOTOMETRIC_SEPARATED: return "CMYK";
    case PHOTOMETRIC_YCBCR: return "YCbCr";
    case PHOTOMETRIC_CIELAB: return "CIELAB";
    case PHOTOMETRIC_LOGL:
    case PHOTOMETRIC_LOGLUV: return "LogLuv";
    default: return fmt::format("photometric interpretation {}", code);
    }
}

// Sets what the alpha is like in `tags`.
PixelLayout layoutOf(const TiffFile& file, Tags& tags) {
    using Sample = PixelLayout::Sample;
    if (file.field<const uint8_t*>(TIFFTAG_DNGVERSION) != nullptr)
        throw InputError("DNG raw files are not supported");
    const int photometric = file.field<uint16_t>(TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_RGB);
    if (photometric != PHOTOMETRIC_RGB && photometric != PHOTOMETRIC_MINISBLACK)
        throw InputError(
            fmt::format("TIFF files with {} are not supported", nameOfPhotometric(photometric)));

    const int bits = file.field<uint16_t>(TIFFTAG_BITSPERSAMPLE, 1);
    const int kind = file.field<uint16_t>(TIFFTAG_SAMPLEFORMAT, SAMPLEFORMAT_UINT);
    const bool isFloat = kind == SAMPLEFORMAT_IEEEFP;
    if (bits != 16 && bits != (isFloat ? 32 : 8))
        throw InputError(fmt::format("TIFF files with {}-bit {} are not supported", bits,
                                     isFloat ? "floats" : "integers"));
    if (!isFloat && kind != SAMPLEFORMAT_UINT)
        throw InputError("TIFF files with signed or complex samples are not supported");
    PixelLayout layout{.sample = isFloat ? (bits == 16 ? Sample::half : Sample::float32)
                                         : (bits == 8 ? Sample::uint8 : Sample::uint16),
                       .samplesPerPixel = file.field<uint16_t>(TIFFTAG_SAMPLESPERPIXEL, 1),
                       .isGrey = photometric == PHOTOMETRIC_MINISBLACK};
    const int extras = layout.samplesPerPixel - (layout.isGrey ? 1 : 3);
    if (extras < 0)
        throw InputError("the TIFF file is damaged: it is RGB with under three samples");

    uint16_t count = 0;
    const uint16_t* meanings = nullptr;
    TIFFGetField(file.get(), TIFFTAG_EXTRASAMPLES, &count, &meanings);
    const int meaning = count > 0 ? meanings[0] : EXTRASAMPLE_UNSPECIFIED;
    layout.hasAlpha = extras == 1 || (extras > 1 && meaning != EXTRASAMPLE_UNSPECIFIED);
    if (meaning == EXTRASAMPLE_ASSOCALPHA) tags.alphaKind = Alpha::Kind::premultiplied;
    if (meaning == EXTRASAMPLE_UNSPECIFIED) tags.alphaKind = Alpha::Kind::unknown;
    return layout;
}

void readTags(const TiffFile& file, Tags& tags, const ReadOptions& options) {
    setFromIcc(tags, file.bytesOf(TIFFTAG_ICCPROFILE), options);
    const auto* corners = file.field<const float*>(TIFFTAG_PRIMARYCHROMATICITIES);
    if (const auto* white = file.field<const float*>(TIFFTAG_WHITEPOINT);
        !tags.primaries && corners != nullptr) {
        tags.primaries = Primaries{{corners[0], corners[1]},
                                   {corners[2], corners[3]},
                                   {corners[4], corners[5]},
                                   white != nullptr ? Chromaticity{white[0], white[1]} : kD65};
    }
    std::array<const uint16_t*, 3> curves{};
    if (TIFFGetField(file.get(), TIFFTAG_TRANSFERFUNCTION, curves.data(), &curves[1], &curves[2]) !=
            0 &&
        !tags.icc && !options.transfer) {
        const size_t length = size_t{1} << file.field<uint16_t>(TIFFTAG_BITSPERSAMPLE);
        std::string tables;
        for (const uint16_t* curve : curves)
            tables += contentOf(std::span(curve, curve != nullptr ? length : 0));
        tags.leaveUnapplied("TransferFunction table", tables,
                            "its TransferFunction table is ignored");
    }
    if (const auto* codes = file.field<const float*>(TIFFTAG_REFERENCEBLACKWHITE);
        codes != nullptr && codes[0] != 0)
        tags.leaveUnapplied("ReferenceBlackWhite", contentOf(std::span(codes, 6)),
                            "its ReferenceBlackWhite is ignored");
    if (const auto nits = file.field<double>(TIFFTAG_STONITS); nits > 0 && nits <= 1e6) {
        tags.nitsOfOne = static_cast<float>(nits);
    } else if (nits != 0 && !options.nitsOfOne) {
        tags.leaveUnapplied("StoNits", fmt::format("{}", nits),
                            "its StoNits is out of range and is ignored");
    }
    const glm::vec2 resolution(file.field<float>(TIFFTAG_XRESOLUTION),
                               file.field<float>(TIFFTAG_YRESOLUTION));
    if (resolution.x > 0 && resolution.y > 0) tags.pixelAspect = resolution.y / resolution.x;
    uint16_t subPages = 0;
    const uint64_t* places = nullptr;
    TIFFGetField(file.get(), TIFFTAG_SUBIFD, &subPages, &places);
    if (TIFFLastDirectory(file.get()) == 0 || subPages > 0)
        warnOfOtherPictures(tags, "pages", file.undated());
}

// The samples that follow each pixel's colour and alpha.
std::string otherChannelsOf(ByteView pixels, const PixelLayout& layout) {
    const size_t step = layout.bytesPerPixel();
    const size_t used =
        step / layout.samplesPerPixel * ((layout.isGrey ? 1 : 3) + (layout.hasAlpha ? 1 : 0));
    std::string others;
    for (size_t start = 0; used < step && start < pixels.size(); start += step)
        others += asText(pixels.subspan(start + used, step - used));
    return others;
}

// A strip is a tile as wide as the picture. With separate planes, each holds one sample of a pixel.
void readPixels(const TiffFile& file, glm::ivec2 size, const PixelLayout& layout,
                std::span<uint8_t> out, const ReadOptions& options) {
    TIFF* tiff = file.get();
    const bool isTiled = TIFFIsTiled(tiff) != 0;
    const glm::ivec2 tile =
        isTiled
            ? checkedSize(file.field<uint32_t>(TIFFTAG_TILEWIDTH),
                          file.field<uint32_t>(TIFFTAG_TILELENGTH))
            : checkedSize(size.x, std::min<uint32_t>(
                                      file.field<uint32_t>(TIFFTAG_ROWSPERSTRIP, size.y), size.y));
    const int planes = file.field<uint16_t>(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE
                           ? layout.samplesPerPixel
                           : 1;
    const size_t pixelBytes = layout.bytesPerPixel();
    const size_t pieceBytes = pixelBytes / planes;
    const UntouchedBytes buffer(pieceBytes * tile.x * tile.y);
    const glm::ivec2 tiles = (size + tile - 1) / tile;

    const int64_t perPlane = int64_t{tiles.x} * tiles.y;
    for (int64_t index = 0; index < perPlane * planes; ++index) {
        const glm::ivec2 corner = glm::ivec2(index % tiles.x, index % perPlane / tiles.x) * tile;
        const glm::ivec2 used = glm::min(tile, size - corner);
        file.read(static_cast<uint32_t>(index), buffer.all(), pieceBytes * tile.x, used.y);
        for (size_t y = 0; y < static_cast<size_t>(used.y); ++y) {
            uint8_t* row = &out[((corner.y + y) * size.x + corner.x) * pixelBytes +
                                index / perPlane * pieceBytes];
            for (size_t x = 0; x < static_cast<size_t>(used.x); ++x)
                std::memcpy(row + x * pixelBytes, &buffer.all()[(y * tile.x + x) * pieceBytes],
                            pieceBytes);
        }
        options.report(corner.y, size.y);
    }
}

Image decodeTiff(ByteView bytes, const ReadOptions& options) {
    TiffFile file(bytes);
    const glm::ivec2 size = checkedSize(file.field<uint32_t>(TIFFTAG_IMAGEWIDTH),
                                        file.field<uint32_t>(TIFFTAG_IMAGELENGTH));
    Tags tags;
    const PixelLayout layout = layoutOf(file, tags);
    tags.format = layout.depth() + " TIFF";
    readTags(file, tags, options);
    const std::string_view xmp = asText(file.bytesOf(TIFFTAG_XMLPACKET));
    const Orientation orientation = orientationFromCode(file.field<uint16_t>(TIFFTAG_ORIENTATION));
    warnOfXmpOrientation(tags, xmp, orientation.turns());

    const size_t rowBytes = layout.bytesPerPixel() * size.x;
    const UntouchedBytes pixels(rowBytes * size.y);
    readPixels(file, size, layout, pixels.all(), options);
    if (const std::string others = otherChannelsOf(pixels.all(), layout); !others.empty())
        warnOfOtherChannels(tags, others);
    Image image = imageFromRaw(pixels.all(), size, rowBytes, layout, tags, options);
    if (xmp.find("hdr-gain-map") != std::string_view::npos)
        warnOfUnusedGainMap(image, file.undated(), "those in TIFF files are not supported");
    return oriented(std::move(image), orientation);
}

}  // namespace
}  // namespace hdrlab

#else
constexpr std::nullptr_t decodeTiff = nullptr;
#endif

hdrlab::Format hdrlab::tiffFormat() {
    return {.name = "TIFF",
            .signatures = {{{"II*\0", 4}}, {{"MM\0*", 4}}, {{"II+\0", 4}}, {{"MM\0+", 4}}},
            .extensions = {".tif", ".tiff"},
            .decode = decodeTiff,
            .optionalLibrary = "libtiff 4.5 or newer"};
}
