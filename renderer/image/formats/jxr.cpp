// JPEG XR, which Game Bar and NVIDIA save HDR screenshots in.
#include "renderer/image/formats/format.hpp"

#ifdef HDRLAB_WITH_JXR

#include <cstring>

#include <fmt/core.h>

#include "renderer/image/formats/raw_pixels.hpp"
#include "renderer/image/orientation.hpp"
#include "renderer/output/color/math.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"

// It comes last, as it defines min, max and other common names.
#include <JXRGlue.h>
#undef min
#undef max

namespace hdrlab {
namespace {

// jxrlib reads ahead in whole packets, and its own stream does not check where it is told to seek.
struct BytesStream : WMPStream {
    explicit BytesStream(ByteView all) : WMPStream{}, bytes(all) {
        Close = [](WMPStream** /*stream*/) -> ERR { return WMP_errSuccess; };
        EOS = [](WMPStream* stream) -> Bool {
            return self(stream).position >= self(stream).bytes.size() ? TRUE : FALSE;
        };
        Read = [](WMPStream* stream, void* out, size_t count) -> ERR {
            BytesStream& s = self(stream);
            const ByteView rest = s.bytes.subspan(std::min(s.position, s.bytes.size()));
            std::memset(out, 0, count);
            std::copy_n(rest.begin(), std::min(count, rest.size()), static_cast<uint8_t*>(out));
            s.position += count;
            return rest.empty() && count > 0 ? WMP_errBufferOverflow : WMP_errSuccess;
        };
        SetPos = [](WMPStream* stream, size_t place) -> ERR {
            self(stream).position = place;
            return WMP_errSuccess;
        };
        GetPos = [](WMPStream* stream, size_t* place) -> ERR {
            *place = self(stream).position;
            return WMP_errSuccess;
        };
    }

    static BytesStream& self(WMPStream* stream) { return *static_cast<BytesStream*>(stream); }

    ByteView bytes;
    size_t position = 0;
};

// jxrlib crashes on some damaged files, so it only runs in a subprocess. This comes back first.
struct Header {
    ERR result = WMP_errFail;
    PKPixelFormatGUID pixelFormat{};
    glm::uvec2 size{};
    glm::vec2 pixelsPerInch{};
    ORIENTATION orientation = O_NONE;
    WmpDEMisc parts{};
};

// The decoder is never released, as its process is about to end.
ERR open(BytesStream& stream, PKImageDecode*& decoder) {
    const ERR result = PKImageDecode_Create_WMP(&decoder);
    return result < 0 ? result : decoder->Initialize(decoder, &stream);
}

[[noreturn]] void damaged() {
    throw InputError("the JPEG XR file is damaged or truncated");
}

void decodeHeader(ByteView bytes, std::span<std::byte> result) {
    BytesStream stream(bytes);
    PKImageDecode* d = nullptr;
    Header header{.result = open(stream, d)};
    if (header.result >= 0)
        header = {0,
                  d->guidPixFormat,
                  {d->uWidth, d->uHeight},
                  {d->fResX, d->fResY},
                  d->WMP.wmiI.oOrientation,
                  d->WMP.wmiDEMisc};
    std::memcpy(result.data(), &header, sizeof(header));
}

Header readHeader(ByteView bytes) {
    Header header;
    const bool survived =
        runInSubprocess(decodeHeader, bytes, std::as_writable_bytes(std::span(&header, 1)));
    if (header.result == WMP_errUnsupportedFormat || header.result == WMP_errIncorrectCodecVersion)
        throw InputError("the JPEG XR file's version or pixel format is not supported");
    if (!survived || header.result < 0) damaged();
    return header;
}

// As they are stored: jxrlib can turn only some files upright.
void decodePixels(ByteView bytes, std::span<std::byte> pixels) {
    BytesStream stream(bytes);
    PKImageDecode* decoder = nullptr;
    if (open(stream, decoder) < 0) damaged();
    PKPixelInfo info{.pGUIDPixFmt = &decoder->guidPixFormat};
    if (PixelFormatLookup(&info, LOOKUP_FORWARD) < 0) damaged();
    decoder->WMP.wmiI.oOrientation = O_NONE;
    decoder->WMP.wmiSCP.uAlphaMode = (info.grBit & PK_pixfmtHasAlpha) != 0 ? 2 : 0;
    const PKRect whole{0, 0, static_cast<I32>(decoder->uWidth), static_cast<I32>(decoder->uHeight)};
    if (decoder->Copy(decoder, &whole, reinterpret_cast<U8*>(pixels.data()),
                      static_cast<U32>(pixels.size() / decoder->uHeight)) < 0)
        damaged();
}

PixelLayout layoutOf(const PKPixelInfo& info) {
    using Sample = PixelLayout::Sample;
    const bool isGrey = info.cfColorFormat == Y_ONLY;
    if (!isGrey && info.cfColorFormat != CF_RGB)
        throw InputError(
            "JPEG XR files in CMYK, RGBE, YCC or channels of no named colour are not supported");
    const auto of = [&](Sample sample, int bits) {
        return PixelLayout{sample, static_cast<int>(info.cbitUnit) / bits, isGrey,
                           (info.grBit & PK_pixfmtBGR) != 0, (info.grBit & PK_pixfmtHasAlpha) != 0};
    };
    switch (info.bdBitDepth) {
    case BD_8: return of(Sample::uint8, 8);
    case BD_16: return of(Sample::uint16, 16);
    case BD_16F: return of(Sample::half, 16);
    case BD_32F: return of(Sample::float32, 32);
    case BD_10: return {.sample = Sample::packed1010102, .isBgr = true};
    default:
        throw InputError(
            "JPEG XR files in fixed point, or with under 8 bits a channel, are not supported");
    }
}

// The range of the file that the header gives for something. It must be there.
ByteView rangeOf(ByteView bytes, size_t offset, size_t count) {
    if (offset > bytes.size() || count > bytes.size() - offset)
        throw InputError("the JPEG XR file is truncated");
    return bytes.subspan(offset, count);
}

// As in TIFF, a directory of 12-byte entries ends with the place of the next picture's.
bool hasSecondPicture(ByteView bytes) {
    const auto numberAt = [&](size_t offset, size_t count) {
        uint32_t littleEndian = 0;
        std::memcpy(&littleEndian, rangeOf(bytes, offset, count).data(), count);
        return size_t{littleEndian};
    };
    const size_t directory = numberAt(4, 4);
    return numberAt(directory + 2 + 12 * numberAt(directory, 2), 4) != 0;
}

Tags tagsOf(const Header& header, ByteView profile, const PKPixelInfo& info,
            const ReadOptions& options) {
    const PixelLayout layout = layoutOf(info);
    Tags tags{.format = layout.depth() + " JPEG XR"};
    const glm::vec2 density = header.pixelsPerInch;
    if (density.x > 0 && density.y > 0) tags.pixelAspect = density.y / density.x;
    if (layout.isFloat()) {
        // Floats are scRGB, whatever a profile says. Those in a screenshot are a backbuffer's.
        Tags claimed;
        setFromIcc(claimed, profile, options);
        if (claimed.primaries.value_or(kRec709) != kRec709 ||
            isAbsolute(claimed.transfer.value_or(Transfer::linear)))
            tags.leaveUnapplied("ICC profile", asText(profile),
                                "its ICC profile is ignored, as floats in JPEG XR are scRGB");
        tags.transfer = Transfer::linear;
        tags.primaries = kRec709;
        tags.nitsOfOne = glsl::kScrgbNits;
        tags.alphaKind = Alpha::Kind::unknown;
    } else {
        // An HDR10 backbuffer is what 10 bits are used for.
        if (info.bdBitDepth == BD_10) tags.usualTransfer = Transfer::pq;
        setFromIcc(tags, profile, options);
    }
    if ((info.grBit & PK_pixfmtPreMul) != 0) tags.alphaKind = Alpha::Kind::premultiplied;
    return tags;
}

Image decodeJxr(ByteView bytes, const ReadOptions& options) {
    const Header header = readHeader(bytes);
    const WmpDEMisc& parts = header.parts;
    rangeOf(bytes, parts.uImageOffset, parts.uImageByteCount);
    // Some writers give where the alpha ends in place of its length.
    const bool givesEnd =
        parts.uAlphaByteCount > parts.uAlphaOffset && parts.uAlphaByteCount == bytes.size();
    rangeOf(bytes, givesEnd ? 0 : parts.uAlphaOffset, parts.uAlphaByteCount);
    const glm::ivec2 size = checkedSize(header.size.x, header.size.y);
    // Each block of 16x16 takes at least a few bits.
    if (int64_t{size.x} * size.y / 2048 > std::ssize(bytes))
        throw InputError(fmt::format("the JPEG XR file is truncated: it is too short to hold {}x{}",
                                     size.x, size.y));

    PKPixelInfo info{.pGUIDPixFmt = &header.pixelFormat};
    if (PixelFormatLookup(&info, LOOKUP_FORWARD) < 0)
        throw InputError("the JPEG XR file's pixel format is not supported");
    const PixelLayout layout = layoutOf(info);
    Tags tags =
        tagsOf(header, rangeOf(bytes, parts.uColorProfileOffset, parts.uColorProfileByteCount),
               info, options);
    if (hasSecondPicture(bytes)) warnOfOtherPictures(tags, "frames", asText(bytes));

    const size_t rowBytes = layout.bytesPerPixel() * size.x;
    const UntouchedBytes pixels(rowBytes * size.y);
    if (!runInSubprocess(decodePixels, bytes, std::as_writable_bytes(pixels.all()))) damaged();
    constexpr std::array kExifCodes{1, 4, 2, 3, 6, 7, 5, 8};  // For each of jxrlib's orientations.
    return oriented(imageFromRaw(pixels.all(), size, rowBytes, layout, tags, options),
                    orientationFromCode(kExifCodes[header.orientation % kExifCodes.size()]));
}

}  // namespace
}  // namespace hdrlab

#else
constexpr std::nullptr_t decodeJxr = nullptr;
#endif

hdrlab::Format hdrlab::jxrFormat() {
    return {.name = "JPEG XR",
            .signatures = {{"II\xbc"}},
            .extensions = {".jxr", ".wdp", ".hdp"},
            .decode = decodeJxr,
            .optionalLibrary = "jxrlib"};
}
