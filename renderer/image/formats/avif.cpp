// AVIF, with its gain map where libavif can read that.
#include "renderer/image/formats/format.hpp"

#ifdef HDRLAB_WITH_AVIF

#include <avif/avif.h>
#include <fmt/core.h>

#include "renderer/image/decoding.hpp"
#include "renderer/image/formats/boxes.hpp"
#include "renderer/image/gain_map.hpp"
#include "renderer/image/orientation.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/parallel.hpp"

#define HDRLAB_AVIF_HAS_GAIN_MAPS (AVIF_VERSION >= 1020000)

namespace hdrlab {
namespace {

void check(avifResult result, const avifDecoder& decoder) {
    if (result == AVIF_RESULT_OK) return;
    const std::string_view detail = decoder.diag.error;
    const auto mentions = [&](const char* part) {
        return detail.find(part) != std::string_view::npos;
    };
    if (result == AVIF_RESULT_TRUNCATED_DATA || mentions("runcated"))
        throw InputError("the AVIF file is truncated");
    if (result == AVIF_RESULT_NOT_IMPLEMENTED || result == AVIF_RESULT_NO_CODEC_AVAILABLE ||
        result == AVIF_RESULT_UNSUPPORTED_DEPTH || mentions("nsupported")) {
        throw InputError(
            fmt::format("the AVIF file uses something that this libavif does not support: {} {}",
                        avifResultToString(result), detail));
    }
    throw InputError(fmt::format("the AVIF file is damaged or truncated: {} {}",
                                 avifResultToString(result), detail));
}

// The file turns the picture anticlockwise first, and then mirrors it.
Orientation orientationOf(const avifImage& image) {
    const int turns = (image.transformFlags & AVIF_TRANSFORM_IROT) != 0 ? image.irot.angle : 0;
    Orientation orientation{turns % 2 == 1, turns >= 2, turns == 1 || turns == 2};
    if ((image.transformFlags & AVIF_TRANSFORM_IMIR) != 0) {
        const auto [leftToRight] = image.imir;  // Its one field changed its name in libavif 1.0.
        (leftToRight != 0 ? orientation.mirrorX : orientation.mirrorY) ^= true;
    }
    return orientation;
}

// The clean aperture is a size, and how far its centre is from the picture's.
Image withCleanAperture(Image image, const avifCleanApertureBox& box) {
    const auto offset = [](uint32_t above, uint32_t below) {
        return static_cast<int32_t>(above) / static_cast<double>(below);
    };
    const glm::dvec2 size(box.widthN / static_cast<double>(box.widthD),
                          box.heightN / static_cast<double>(box.heightD));
    const glm::dvec2 whole = image.pixels.size();
    const glm::dvec2 corner =
        (whole - size) / 2.0 +
        glm::dvec2(offset(box.horizOffN, box.horizOffD), offset(box.vertOffN, box.vertOffD));
    const auto fits = [&](int axis) {
        return size[axis] >= 1 && corner[axis] >= 0 && corner[axis] + size[axis] <= whole[axis] &&
               size[axis] == std::floor(size[axis]) && corner[axis] == std::floor(corner[axis]);
    };
    if (fits(0) && fits(1)) return cropped(std::move(image), {corner, size});
    leaveUnapplied(image, "crop", contentOf(std::span(&box, 1)),
                   "its crop is not whole pixels inside the picture, and is ignored");
    return image;
}

using AvifImage = std::unique_ptr<avifImage, decltype(&avifImageDestroy)>;

// libavif expands narrow range and clips what is above white. Told that the range is full, it gives
// narrow-range RGB, if chroma is first brought to luma's scale. 12 bits keep that from rounding.
AvifImage asFullRange(const avifImage& image) {
    AvifImage copy(avifImageCreate(image.width, image.height, 12, image.yuvFormat),
                   avifImageDestroy);
    if (!copy) throw std::bad_alloc();
    copy->colorPrimaries = image.colorPrimaries;
    copy->matrixCoefficients = image.matrixCoefficients;
    if (avifImageAllocatePlanes(copy.get(),
                                image.alphaPlane != nullptr ? AVIF_PLANES_ALL : AVIF_PLANES_YUV) !=
        AVIF_RESULT_OK)
        throw std::bad_alloc();

    avifPixelFormatInfo format;
    avifGetPixelFormatInfo(image.yuvFormat, &format);
    const auto convert = [&](const uint8_t* in, size_t inBytes, uint8_t* out, size_t outBytes,
                             bool isChroma, auto change) {
        if (in == nullptr || out == nullptr) return;
        const int shiftX = isChroma ? format.chromaShiftX : 0;
        const int shiftY = isChroma ? format.chromaShiftY : 0;
        for (size_t y = 0; y < (image.height + shiftY) >> shiftY; ++y) {
            for (size_t x = 0; x < (image.width + shiftX) >> shiftX; ++x) {
                const double code = image.depth > 8
                                        ? reinterpret_cast<const uint16_t*>(in + y * inBytes)[x]
                                        : in[y * inBytes + x];
                reinterpret_cast<uint16_t*>(out + y * outBytes)[x] =
                    static_cast<uint16_t>(std::min(std::round(change(code)), 4095.0));
            }
        }
    };
    const double step = 1 << (12 - image.depth);
    for (int plane = 0; plane < 3; ++plane) {
        const bool isScaled =
            plane > 0 && image.matrixCoefficients != AVIF_MATRIX_COEFFICIENTS_IDENTITY;
        convert(image.yuvPlanes[plane], image.yuvRowBytes[plane], copy->yuvPlanes[plane],
                copy->yuvRowBytes[plane], plane > 0, [=](double code) {
                    return isScaled ? 2048 + (code * step - 2048) * 219 / 224 : code * step;
                });
    }
    convert(image.alphaPlane, image.alphaRowBytes, copy->alphaPlane, copy->alphaRowBytes, false,
            [&](double code) { return code * 4095 / ((1 << image.depth) - 1); });
    return copy;
}

std::string nameOfMatrix(int code) {
    switch (code) {
    case 10: return "BT.2020 constant luminance";
    case 11: return "Y'D'zD'x";
    case 13: return "constant luminance";
    case 14: return "ICtCp";
    default: return "this kind of YUV";
    }
}

// Notes a narrow range in `tags`.
IntegerPixels samplesOf(const avifImage& image, Tags& tags) {
    // YCgCo's chroma has luma's scale already, and libavif takes it only in full range.
    const bool isNarrow = image.yuvRange == AVIF_RANGE_LIMITED &&
                          image.alphaPremultiplied == AVIF_FALSE &&
                          image.matrixCoefficients != AVIF_MATRIX_COEFFICIENTS_YCGCO;
    tags.narrowRange |= isNarrow;  // A profile may have said so of the RGB.
    const AvifImage copy = isNarrow ? asFullRange(image) : AvifImage(nullptr, avifImageDestroy);
    IntegerPixels samples{
        .rgba = Grid<glm::vec<4, uint16_t>>(checkedSize(image.width, image.height)),
        .bits = copy ? 12 : 16,
        .hasAlpha = image.alphaPlane != nullptr};
    avifRGBImage rgb;
    avifRGBImageSetDefaults(&rgb, &image);
    rgb.depth = samples.bits;
    rgb.pixels = reinterpret_cast<uint8_t*>(samples.rgba.all().data());
    rgb.rowBytes = static_cast<uint32_t>(samples.rgba.row(0).size_bytes());
    if (avifImageYUVToRGB(copy ? copy.get() : &image, &rgb) != AVIF_RESULT_OK) {
        const int matrix = image.matrixCoefficients;
        throw InputError(fmt::format("AVIF files in {} (matrix coefficients {}) are not supported",
                                     nameOfMatrix(matrix), matrix));
    }
    return samples;
}

// A profile can only approximate PQ and HLG, so the code points for those win.
void setColor(Tags& tags, const avifRWData& icc, int primaries, int transfer,
              const ReadOptions& options) {
    if (icc.size > 0 && transfer != 16 && transfer != 18)
        return setFromIcc(tags, {icc.data, icc.size}, options);
    setFromCicp(tags, {primaries, transfer}, options);
}

#if HDRLAB_AVIF_HAS_GAIN_MAPS
void readGainMap(const avifGainMap& map, Image& image) {
    const auto number = [](auto fraction) {
        return static_cast<float>(static_cast<double>(fraction.n) / fraction.d);
    };
    const auto numbers = [&](const auto* three) {
        return glm::vec3(number(three[0]), number(three[1]), number(three[2]));
    };
    Tags alternate;
    if (map.useBaseColorSpace == AVIF_FALSE)
        setColor(alternate, map.altICC, map.altColorPrimaries, map.altTransferCharacteristics,
                 {Transfer::linear});
    Tags tags;
    const IntegerPixels samples = samplesOf(*map.image, tags);
    attachGainMap(image, imageFromIntegers(samples, tags, kAsStored).pixels,
                  {numbers(map.gainMapMin),
                   numbers(map.gainMapMax),
                   numbers(map.gainMapGamma),
                   numbers(map.baseOffset),
                   numbers(map.alternateOffset),
                   {number(map.baseHdrHeadroom), number(map.alternateHdrHeadroom)}},
                  alternate.primaries);
}
#endif

// libavif does not say where the bytes of an item or a frame are, so all of the file stands for
// them.
std::string withoutDescriptions(const avifImage& file, ByteView bytes) {
    return fileWithout(
        bytes, {asText({file.exif.data, file.exif.size}), asText({file.xmp.data, file.xmp.size})});
}

// `meta` is the box that has the types of the items.
void addGainMap(const avifImage& file, ByteView bytes, std::string_view meta, Image& image) {
    const auto has = [&](const char* type) { return meta.find(type) != std::string_view::npos; };
    const auto leave = [&](std::string_view why) {
        warnOfUnusedGainMap(image, withoutDescriptions(file, bytes), why);
    };
#if HDRLAB_AVIF_HAS_GAIN_MAPS
    try {
        if (file.gainMap != nullptr && file.gainMap->image != nullptr)
            return readGainMap(*file.gainMap, image);
    } catch (const UnusableGainMap& error) {
        return leave(error.what());
    }
#endif
    if (has("tmap")) {
        leave(HDRLAB_AVIF_HAS_GAIN_MAPS ? "libavif does not support its version"
                                        : "this build's libavif is older than 1.2");
    } else if (has("apple:photo:2020:aux:hdrgainmap")) {
        // Its headroom is in the Exif.
        warnOfUnusedGainMap(image, asText(bytes), "Apple's kind is not supported in AVIF");
    } else if (has("aux:hdrgainmap")) {
        leave(
            "it is an auxiliary image, as early Adobe files have them, and those are not "
            "supported");
    }
}

Image decodeAvif(ByteView bytes, const ReadOptions& options) {
    const std::unique_ptr<avifDecoder, decltype(&avifDecoderDestroy)> decoder(avifDecoderCreate(),
                                                                              avifDecoderDestroy);
    decoder->maxThreads = coreCount();
    decoder->strictFlags = AVIF_STRICT_DISABLED;
#if HDRLAB_AVIF_HAS_GAIN_MAPS
    decoder->imageContentToDecode = AVIF_IMAGE_CONTENT_ALL;
#endif
    check(avifDecoderSetIOMemory(decoder.get(), bytes.data(), bytes.size()), *decoder);
    check(avifDecoderParse(decoder.get()), *decoder);
    checkedSize(decoder->image->width, decoder->image->height);
    check(avifDecoderNextImage(decoder.get()), *decoder);
    const avifImage& file = *decoder->image;

    Tags tags{.format = fmt::format("{}-bit AVIF", file.depth),
              .significantBits = static_cast<int>(file.depth)};
    setColor(tags, file.icc, file.colorPrimaries, file.transferCharacteristics, options);
    if (decoder->imageCount > 1)
        warnOfOtherPictures(tags, "frames", withoutDescriptions(file, bytes));
    const std::string meta = dataOfBoxes(bytes, "meta");
    if (meta.find("auxiliary:depth") != std::string::npos)
        warnOfOtherChannels(tags, withoutDescriptions(file, bytes));
    if ((file.transformFlags & AVIF_TRANSFORM_PASP) != 0)
        tags.pixelAspect = file.pasp.hSpacing / static_cast<double>(file.pasp.vSpacing);
    const IntegerPixels samples = samplesOf(file, tags);

    Image image = imageFromIntegers(samples, tags, options);
    addGainMap(file, bytes, meta, image);
    if ((file.transformFlags & AVIF_TRANSFORM_CLAP) != 0)
        image = withCleanAperture(std::move(image), file.clap);
    return oriented(std::move(image), orientationOf(file));
}

}  // namespace
}  // namespace hdrlab

#else
constexpr std::nullptr_t decodeAvif = nullptr;
#endif

hdrlab::Format hdrlab::avifFormat() {
    return {.name = "AVIF",
            .signatures = {{"ftypavi", 4}, {"avif", 16}, {"avif", 20}},
            .extensions = {".avif"},
            .decode = decodeAvif,
            .optionalLibrary = "libavif"};
}
