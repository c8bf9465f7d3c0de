#include "renderer/image/read.hpp"

#include <fstream>

#include <fmt/core.h>

#include "renderer/image/formats/avif.hpp"
#include "renderer/image/formats/exr.hpp"
#include "renderer/image/formats/jpeg.hpp"
#include "renderer/image/formats/pfm.hpp"
#include "renderer/image/formats/png.hpp"
#include "renderer/image/formats/radiance.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {
namespace {

using namespace std::string_view_literals;

struct Format {
    std::string_view name;
    std::string_view magic;
    Image (*decode)(ByteView, const ReadOptions&) = nullptr;  // Null if it is only recognised.
    size_t magicOffset = 0;
};

constexpr std::array kFormats = std::to_array<Format>({
    {"EXR", "\x76\x2f\x31\x01", decodeExr},
    {"PNG", "\x89PNG", decodePng},
    {"Radiance", "#?", decodeRadiance},
    {"PFM", "PF", decodePfm},
    {"PFM", "Pf", decodePfm},
    {"JPEG", "\xff\xd8\xff", decodeJpeg},
    {"AVIF", "ftypavi", decodeAvif, 4},
    {"AVIF", "avif", decodeAvif, 16},
    {"AVIF", "avif", decodeAvif, 20},
    {"HEIF", "ftyphe", nullptr, 4},
    {"HEIF", "ftypmif1", nullptr, 4},
    {"JPEG XL", "\xff\x0a"},
    {"JPEG XL", "JXL \r\n", nullptr, 4},
    {"JPEG XR", "II\xbc"},
    {"JPEG 2000", "jP  \r\n", nullptr, 4},
    {"TIFF", "II*\0"sv},
    {"TIFF", "MM\0*"sv},
    {"WebP", "WEBP", nullptr, 8},
    {"GIF", "GIF8"},
    {"BMP", "BM"},
    {"DDS", "DDS "},
    {"KTX", "\xabKTX"},
    {"DPX", "SDPX"},
    {"Photoshop", "8BPS"},
    {"QOI", "qoif"},
    {"PGM", "P5\n"},
    {"PPM", "P6\n"},
});

const Format* formatOf(ByteView bytes) {
    for (const Format& format : kFormats) {
        if (bytes.size() > format.magicOffset &&
            asText(bytes).substr(format.magicOffset).starts_with(format.magic)) {
            return &format;
        }
    }
    return nullptr;
}

}  // namespace

bool looksLikeImage(const std::filesystem::path& path) {
    std::array<char, 32> start{};
    std::error_code absent;
    if (is_regular_file(path, absent))
        std::ifstream(path, std::ios::binary).read(start.data(), start.size());
    return formatOf(asBytes({start.data(), start.size()})) != nullptr;
}

Image decodeImage(ByteView bytes, const ReadOptions& options) {
    constexpr std::string_view kSupported = "EXR, Radiance, PFM, PNG, AVIF and JPEG";
    if (bytes.empty()) throw InputError("the file is empty");
    if (asText(bytes).starts_with("version https://git-lfs")) {
        throw InputError("this is a Git LFS pointer and not the image; run `git lfs pull`");
    }
    const Format* format = formatOf(bytes);
    if (format == nullptr)
        throw InputError(fmt::format("not an image that hdrlab knows; it reads {}", kSupported));
    if (format->decode == nullptr) {
        throw InputError(
            fmt::format("{} is not supported; hdrlab reads {}", format->name, kSupported));
    }
    return format->decode(bytes, options);
}

glm::ivec2 checkedSize(int64_t width, int64_t height) {
    if (width < 1 || height < 1) {
        throw InputError(fmt::format("a size of {}x{} has no pixels", width, height));
    }
    if (width > kMaxImageSide || height > kMaxImageSide || width * height > kMaxImagePixels) {
        throw InputError(
            fmt::format("{}x{} is over the limit of {} pixels a side and {} megapixels", width,
                        height, kMaxImageSide, kMaxImagePixels / 1'000'000));
    }
    return {width, height};
}

Image readImage(const std::filesystem::path& path, const ReadOptions& options) {
    try {
        const Bytes bytes = readFile(path, kMaxImageBytes);
        try {
            return decodeImage(bytes, options);
        } catch (const InputError& error) {
            throw InputError(fmt::format("{}: {}", path.string(), error.what()));
        }
    } catch (const std::bad_alloc&) {
        throw InputError(fmt::format("{}: there is not enough memory to read it", path.string()));
    }
}

}  // namespace hdrlab
