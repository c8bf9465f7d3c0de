#include "renderer/image/read.hpp"

#include <algorithm>
#include <fstream>

#include <fmt/core.h>

#include "renderer/image/formats/format.hpp"
#include "renderer/image/gain_map.hpp"
#include "renderer/image/image_file.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

const std::vector<Format>& formats() {
    static const std::vector<Format> all = [] {
        std::vector<Format> known{
#define HDRLAB_FORMAT(file) file##Format(),
#include "formats.inc"
#undef HDRLAB_FORMAT
        };
        std::ranges::move(unsupportedFormats(), std::back_inserter(known));
        return known;
    }();
    return all;
}

// Any signature is surer than a header that merely makes sense.
const Format* formatOf(ByteView bytes) {
    for (const Format& format : formats()) {
        for (const auto& [signature, offset] : format.signatures) {
            if (bytes.size() > offset && asText(bytes).substr(offset).starts_with(signature))
                return &format;
        }
    }
    for (const Format& format : formats()) {
        if (format.hasHeader != nullptr && format.hasHeader(bytes)) return &format;
    }
    return nullptr;
}

const Format* formatOfFile(const std::filesystem::path& path) {
    std::error_code absent;
    if (!is_regular_file(path, absent)) return nullptr;
    std::array<char, 4096> start{};  // A PNM header may have comments.
    std::ifstream file(path, std::ios::binary);
    file.read(start.data(), start.size());
    return formatOf(asBytes({start.data(), static_cast<size_t>(file.gcount())}));
}

const Format* formatOfName(const std::filesystem::path& path) {
    // extension() gives nothing for the name ".png".
    const std::string name = lowerCase(path.filename().string());
    const std::string extension = name.substr(std::min(name.rfind('.'), name.size()));
    for (const Format& format : formats()) {
        if (std::ranges::count(format.extensions, extension) != 0) return &format;
    }
    return nullptr;
}

template <typename Test>
std::string namesOfFormats(Test isListed) {
    std::vector<std::string> names;
    for (const Format& format : formats()) {
        if (isListed(format)) names.emplace_back(format.name);
    }
    return listOf(names);
}

[[noreturn]] void refuseFormat(const Format& format) {
    throw InputError(
        fmt::format("{} is not supported; hdrlab reads {}", format.name, supportedFormats()));
}

LayerReader openImage(ByteView bytes, const ReadOptions& options) {
    if (bytes.empty()) throw InputError("the file is empty");
    if (asText(bytes).starts_with("version https://git-lfs")) {
        throw InputError("this is a Git LFS pointer and not the image; run `git lfs pull`");
    }
    const Format* format = formatOf(bytes);
    if (format == nullptr)
        throw InputError(
            fmt::format("not an image that hdrlab knows; it reads {}", supportedFormats()));
    if (format->decode == nullptr && !format->optionalLibrary.empty()) {
        if (kIsWeb)
            throw InputError(fmt::format("{} opens only in the desktop program", format->name));
        throw InputError(fmt::format("{} was left out of this build of hdrlab; it needs {}",
                                     format->name, format->optionalLibrary));
    }
    if (format->decode == nullptr) refuseFormat(*format);
    if (format->openLayers != nullptr) return format->openLayers(bytes, options);
    return [format, bytes, &options](const std::string& layer) {
        if (!layer.empty()) {
            throw InputError(fmt::format("there is no layer \"{}\": {} files have no layers",
                                         excerpt(layer), format->name));
        }
        Image image = format->decode(bytes, options);
        return options.keepsGainMap ? std::move(image) : withFullGain(std::move(image));
    };
}

// Most raw files are TIFFs whose first picture is a thumbnail, so only the name tells.
void refuseCameraRaw(const std::filesystem::path& path, ByteView bytes) {
    const Format* named = formatOfName(path);
    if (named == nullptr || named->name != kCameraRaw) return;
    if (const Format* format = formatOf(bytes); format == nullptr || format->name == "TIFF")
        refuseFormat(*named);
}

}  // namespace

std::string supportedFormats() {
    return namesOfFormats([](const Format& format) { return format.decode != nullptr; });
}

std::string leftOutFormats() {
    return namesOfFormats([](const Format& format) {
        return format.decode == nullptr && !format.optionalLibrary.empty();
    });
}

bool isNamedLikeImage(const std::filesystem::path& path) {
    return formatOfName(path) != nullptr;
}

bool isNamedLikeReadableImage(const std::filesystem::path& path) {
    const Format* format = formatOfName(path);
    return format != nullptr && format->decode != nullptr;
}

bool looksLikeImage(const std::filesystem::path& path) {
    return formatOfFile(path) != nullptr;
}

bool canHaveLayers(const std::filesystem::path& path) {
    const Format* format = formatOfFile(path);
    return format != nullptr && format->openLayers != nullptr;
}

Image decodeImage(ByteView bytes, const ReadOptions& options) {
    return openImage(bytes, options)(options.layer);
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

struct ImageFile::Contents {
    Bytes bytes;
    ReadOptions options;
    LayerReader readLayer;
};

ImageFile::ImageFile(std::filesystem::path path, ReadOptions options)
    : path_(std::move(path)), options_(std::move(options)) {}

Image ImageFile::read(const std::string& layer) {
    try {
        const std::shared_ptr<Contents> contents =
            contents_
                ? contents_
                : std::make_shared<Contents>(Contents{readFile(path_, kMaxImageBytes), options_});
        try {
            if (!contents->readLayer) {
                refuseCameraRaw(path_, contents->bytes);
                contents->readLayer = openImage(contents->bytes, contents->options);
            }
            Image image = contents->readLayer(layer);
            if (image.layers.size() > 1) contents_ = contents;
            return image;
        } catch (const InputError& error) {
            throw InputError(fmt::format("{}: {}", path_.string(), error.what()));
        }
    } catch (const std::bad_alloc&) {
        throw InputError(fmt::format("{}: there is not enough memory to read it", path_.string()));
    }
}

Image readImage(const std::filesystem::path& path, const ReadOptions& options) {
    return ImageFile(path, options).read(options.layer);
}

}  // namespace hdrlab
