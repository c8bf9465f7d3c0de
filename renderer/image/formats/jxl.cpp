// JPEG XL. libjxl turns the picture upright.
#include "renderer/image/formats/format.hpp"

#ifdef HDRLAB_WITH_JXL

#include <fmt/core.h>
#include <jxl/decode_cxx.h>
#include <jxl/thread_parallel_runner_cxx.h>
#include <jxl/version.h>
#include <glm/matrix.hpp>

#include "renderer/image/formats/boxes.hpp"
#include "renderer/image/formats/raw_pixels.hpp"
#include "renderer/image/gain_map.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/parallel.hpp"

// Before 0.9, the calls that ask about colour took one more argument.
#if JPEGXL_MAJOR_VERSION == 0 && JPEGXL_MINOR_VERSION < 9
#define HDRLAB_JXL_TARGET(which) nullptr, JXL_COLOR_PROFILE_TARGET_##which
#else
#define HDRLAB_JXL_TARGET(which) JXL_COLOR_PROFILE_TARGET_##which
#endif

namespace hdrlab {
namespace {

void check(JxlDecoderStatus status) {
    if (status == JXL_DEC_NEED_MORE_INPUT) throw InputError("the JPEG XL file is truncated");
    if (status == JXL_DEC_ERROR)
        throw InputError("the JPEG XL file is damaged, or too new for this libjxl");
}

// A lossy file's pixels have been converted from its ICC profile, if it has one, to linear light.
// Returns that profile's primaries.
std::optional<Primaries> readOriginalProfile(Tags& tags, const JxlDecoder* decoder,
                                             const JxlBasicInfo& info) {
    JxlColorEncoding color{};
    size_t size = 0;
    if (info.uses_original_profile != 0 ||
        JxlDecoderGetColorAsEncodedProfile(decoder, HDRLAB_JXL_TARGET(ORIGINAL), &color) ==
            JXL_DEC_SUCCESS)
        return std::nullopt;
    check(JxlDecoderGetICCProfileSize(decoder, HDRLAB_JXL_TARGET(ORIGINAL), &size));
    Bytes profile(size);
    check(
        JxlDecoderGetColorAsICCProfile(decoder, HDRLAB_JXL_TARGET(ORIGINAL), profile.data(), size));
    Tags original;
    setFromIcc(original, profile, {});
    if (original.transfer && isAbsolute(*original.transfer)) {
        tags.leaveUnapplied(
            "ICC profile", asText(profile),
            fmt::format("its ICC profile stands for {}, but the encoder went by that profile's SDR "
                        "curves, so its nits are likely wrong",
                        describe(*original.transfer)));
    }
    return original.primaries;
}

// Integers end at 0 and 1. What lossy coding gives beyond that is ringing, which djxl clips too.
void clipRinging(std::span<float> samples, size_t channels, const glm::mat3& toOriginal) {
    const bool isConverted = channels >= 3 && toOriginal != glm::mat3(1);
    const glm::mat3 back = glm::inverse(toOriginal);
    for (size_t start = 0; start < samples.size(); start += channels) {
        const std::span pixel = samples.subspan(start, channels);
        const auto convert = [&](const glm::mat3& matrix) {
            const glm::vec3 rgb = matrix * glm::vec3(pixel[0], pixel[1], pixel[2]);
            std::copy_n(&rgb.r, 3, pixel.begin());
        };
        if (isConverted) convert(toOriginal);
        for (float& sample : pixel) sample = std::clamp(sample, 0.0f, 1.0f);
        if (isConverted) convert(back);
    }
}

void setColor(Tags& tags, const JxlDecoder* decoder, const ReadOptions& options) {
    JxlColorEncoding color{};
    if (JxlDecoderGetColorAsEncodedProfile(decoder, HDRLAB_JXL_TARGET(DATA), &color) !=
        JXL_DEC_SUCCESS) {
        size_t size = 0;
        check(JxlDecoderGetICCProfileSize(decoder, HDRLAB_JXL_TARGET(DATA), &size));
        Bytes profile(size);
        check(
            JxlDecoderGetColorAsICCProfile(decoder, HDRLAB_JXL_TARGET(DATA), profile.data(), size));
        return setFromIcc(tags, profile, options);
    }
    if (color.color_space != JXL_COLOR_SPACE_RGB && color.color_space != JXL_COLOR_SPACE_GRAY)
        throw InputError("JPEG XL files that are neither RGB nor grey are not supported");
    const auto point = [](const double* xy) { return Chromaticity{xy[0], xy[1]}; };
    if (color.transfer_function == JXL_TRANSFER_FUNCTION_GAMMA) {
        tags.gamma = static_cast<float>(1 / color.gamma);
    } else if (color.transfer_function == JXL_TRANSFER_FUNCTION_DCI) {
        tags.gamma = 2.6f;
    } else {
        setFromCicp(tags, {.transfer = color.transfer_function},
                    options);  // The numbers are the same.
    }
    tags.primaries = color.color_space == JXL_COLOR_SPACE_GRAY
                         ? kRec709
                         : Primaries{point(color.primaries_red_xy), point(color.primaries_green_xy),
                                     point(color.primaries_blue_xy), point(color.white_point_xy)};
}

// Empty if the file is a bare codestream.
std::string boxData(ByteView file, std::string_view type) {
    return asText(file).starts_with("\xff\x0a") ? "" : dataOfBoxes(file, type);
}

// All the pixels, without Exif and XMP.
std::string codestreamOf(ByteView file) {
    const std::string boxed = boxData(file, "jxlc") + boxData(file, "jxlp");
    return boxed.empty() ? std::string(asText(file)) : boxed;
}

Tags tagsOf(ByteView bytes, const JxlDecoder* decoder, const JxlBasicInfo& info,
            const ReadOptions& options) {
    const bool isFloat = info.exponent_bits_per_sample > 0;
    Tags tags{
        .format = fmt::format("{}-bit {}JPEG XL", info.bits_per_sample, isFloat ? "float " : ""),
        .alphaKind =
            info.alpha_premultiplied != 0 ? Alpha::Kind::premultiplied : Alpha::Kind::straight};
    if (!isFloat) tags.significantBits = static_cast<int>(std::min(info.bits_per_sample, 16U));
    setColor(tags, decoder, options);

    // It is the light of 1.0. 255 is what a file has if it does not say.
    const float target = info.intensity_target;
    if (target != 255 && tags.transfer == Transfer::hlg && target != 1000) {
        tags.leaveUnapplied(
            "intensity target", std::to_string(target),
            fmt::format("it is HLG for a {:g}-nit display, and is read as on one of 1000 nits",
                        target));
    } else if (target != 255 && target > 0) {
        tags.nitsOfOne = target;
    }
    if (info.have_animation != 0) warnOfOtherPictures(tags, "frames", codestreamOf(bytes));
    for (size_t index = 0; index < info.num_extra_channels; ++index) {
        JxlExtraChannelInfo extra{};
        check(JxlDecoderGetExtraChannelInfo(decoder, index, &extra));
        if (extra.type == JXL_CHANNEL_BLACK)
            throw InputError("CMYK JPEG XL files are not supported");
    }
    if (info.num_extra_channels > (info.alpha_bits > 0 ? 1 : 0))
        warnOfOtherChannels(tags, codestreamOf(bytes));
    return tags;
}

// The JPEG file that this one is a repack of, with its gain map. Empty if it cannot be had back.
Bytes originalJpeg(ByteView bytes) {
    const JxlDecoderPtr owner = JxlDecoderMake(nullptr);
    JxlDecoder* decoder = owner.get();
    if (decoder == nullptr) throw std::bad_alloc();
    check(JxlDecoderSubscribeEvents(decoder, JXL_DEC_JPEG_RECONSTRUCTION | JXL_DEC_FULL_IMAGE));
    check(JxlDecoderSetInput(decoder, bytes.data(), bytes.size()));
    Bytes jpeg;
    JxlDecoderStatus status = JxlDecoderProcessInput(decoder);
    while (status == JXL_DEC_JPEG_RECONSTRUCTION || status == JXL_DEC_JPEG_NEED_MORE_OUTPUT) {
        const size_t filled = jpeg.size() - JxlDecoderReleaseJPEGBuffer(decoder);
        jpeg.resize(2 * std::max(jpeg.size(), bytes.size()));
        check(JxlDecoderSetJPEGBuffer(decoder, &jpeg[filled], jpeg.size() - filled));
        status = JxlDecoderProcessInput(decoder);
    }
    jpeg.resize(status == JXL_DEC_FULL_IMAGE ? jpeg.size() - JxlDecoderReleaseJPEGBuffer(decoder)
                                             : 0);
    return jpeg;
}

Image decodeCodestream(ByteView bytes, const ReadOptions& options) {
    const JxlThreadParallelRunnerPtr threads = JxlThreadParallelRunnerMake(nullptr, coreCount());
    const JxlDecoderPtr owner = JxlDecoderMake(nullptr);
    JxlDecoder* decoder = owner.get();
    if (decoder == nullptr || !threads) throw std::bad_alloc();
    check(JxlDecoderSetParallelRunner(decoder, JxlThreadParallelRunner, threads.get()));
    check(JxlDecoderSubscribeEvents(
        decoder, JXL_DEC_BASIC_INFO | JXL_DEC_COLOR_ENCODING | JXL_DEC_FULL_IMAGE));
    check(JxlDecoderSetInput(decoder, bytes.data(), bytes.size()));
    const auto readUpTo = [&](JxlDecoderStatus event) {
        const JxlDecoderStatus status = JxlDecoderProcessInput(decoder);
        check(status);
        if (status != event) check(JXL_DEC_ERROR);
    };

    readUpTo(JXL_DEC_BASIC_INFO);
    JxlBasicInfo info{};
    check(JxlDecoderGetBasicInfo(decoder, &info));
    const glm::ivec2 size = checkedSize(info.xsize, info.ysize);
    const std::string repack = boxData(bytes, "jbrd");
    if (const Bytes jpeg = repack.empty() ? Bytes() : originalJpeg(bytes); !jpeg.empty()) {
        Image image = jpegFormat().decode(jpeg, options);
        image.description.insert(0, "JPEG XL that holds a ");
        return image;
    }
    readUpTo(JXL_DEC_COLOR_ENCODING);
    Tags tags = tagsOf(bytes, decoder, info, options);
    if (!repack.empty())
        tags.leaveUnapplied(
            "original JPEG", repack,
            "the JPEG that it was made from cannot be rebuilt, so any gain map of that is lost");
    const std::optional<Primaries> original = readOriginalProfile(tags, decoder, info);

    readUpTo(JXL_DEC_NEED_IMAGE_OUT_BUFFER);
    const uint32_t channels = info.num_color_channels + (info.alpha_bits > 0 ? 1 : 0);
    const PixelLayout layout{.sample = PixelLayout::Sample::float32,
                             .samplesPerPixel = static_cast<int>(channels),
                             .isGrey = info.num_color_channels == 1,
                             .hasAlpha = info.alpha_bits > 0};
    const JxlPixelFormat format{channels, JXL_TYPE_FLOAT, JXL_LITTLE_ENDIAN, 0};
    const size_t rowBytes = layout.bytesPerPixel() * size.x;
    const UntouchedBytes pixels(rowBytes * size.y);
    check(JxlDecoderSetImageOutBuffer(decoder, &format, pixels.all().data(), pixels.all().size()));
    readUpTo(JXL_DEC_FULL_IMAGE);

    const Primaries decoded = snapToStandard(tags.primaries.value_or(kRec709));
    const std::span samples(reinterpret_cast<float*>(pixels.all().data()), pixels.all().size() / 4);
    if (tags.significantBits)
        clipRinging(samples, channels, conversion(original.value_or(decoded), decoded));
    // djxl rounds too. The light that comes in place of an ICC profile's codes lies on no such
    // grid.
    if (tags.significantBits && !original) {
        const auto top = static_cast<float>((1 << *tags.significantBits) - 1);
        for (float& sample : samples) sample = std::round(sample * top) / top;
    }
    Image image = imageFromRaw(pixels.all(), size, rowBytes, layout, tags, options);
    // Special K's viewer saves scRGB with these tags.
    if (!tags.significantBits && tags.transfer == Transfer::linear && !options.transfer &&
        image.space.primaries == kRec709 && !image.space.nitsOfOne)
        image.assumption =
            "no nits tagged; assumed that 1.0 is paper white. If it is scRGB, set --input-nits 80";
    return image;
}

Image decodeJxl(ByteView bytes, const ReadOptions& options) {
    Image image = decodeCodestream(bytes, options);
    if (const std::string map = boxData(bytes, "jhgm"); !map.empty())
        warnOfUnusedGainMap(image, map, "those in JPEG XL files are not supported");
    return image;
}

}  // namespace
}  // namespace hdrlab

#else
constexpr std::nullptr_t decodeJxl = nullptr;
#endif

hdrlab::Format hdrlab::jxlFormat() {
    return {.name = "JPEG XL",
            .signatures = {{"\xff\x0a"}, {"JXL \r\n", 4}},
            .extensions = {".jxl"},
            .decode = decodeJxl,
            .optionalLibrary = "libjxl 0.7 or newer"};
}
