#include "renderer/image/read.hpp"

#include <fmt/core.h>

#include "renderer/error.hpp"
#include "renderer/image/exr.hpp"
#include "renderer/image/png.hpp"
#include "renderer/image/radiance.hpp"

namespace hdrlab {
namespace {

using namespace std::string_view_literals;

struct Format {
    std::string_view name;
    std::string_view magic;
    Image (*decode)(ByteView, const ReadOptions&);
};

constexpr std::array kFormats = std::to_array<Format>({
    {"EXR", "\x76\x2f\x31\x01"sv, decodeExr},
    {"PNG", "\x89PNG"sv, decodePng},
    {"Radiance", "#?"sv, decodeRadiance},
});

Image decode(ByteView bytes, const ReadOptions& options) {
    if (bytes.empty()) throw InputError("the file is empty");
    for (const Format& format : kFormats) {
        if (asText(bytes).starts_with(format.magic)) return format.decode(bytes, options);
    }
    throw InputError("not an image that hdrlab reads (EXR, Radiance or PNG)");
}

}  // namespace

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
            return decode(bytes, options);
        } catch (const InputError& error) {
            throw InputError(fmt::format("{}: {}", path.string(), error.what()));
        }
    } catch (const std::bad_alloc&) {
        throw InputError(fmt::format("{}: there is not enough memory to read it", path.string()));
    }
}

}  // namespace hdrlab
