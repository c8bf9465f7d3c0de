// What each file in this folder says about its format. CMakeLists.txt has one row for each.
#pragma once

#include <functional>

#include "renderer/image/read.hpp"

namespace hdrlab {

// Reads a layer by its name, as ImageFile::read() does.
using LayerReader = std::function<Image(const std::string&)>;

struct Format {
    // Bytes that such a file has near its start.
    struct Signature {
        std::string_view bytes;
        size_t offset = 0;
    };

    std::string_view name;
    std::vector<Signature> signatures;  // Any one of them.
    std::vector<std::string_view> extensions;
    // Throws InputError with the cause. Null for a format that is only recognised, or left out.
    Image (*decode)(ByteView, const ReadOptions&) = nullptr;
    // Null for a format without layers. Both arguments must outlast the reader.
    LayerReader (*openLayers)(ByteView, const ReadOptions&) = nullptr;
    std::string_view optionalLibrary;  // What a build needs, if it can leave the format out.
    // In place of signatures, for a format that has none that text could not have too.
    bool (*hasHeader)(ByteView start) = nullptr;
};

inline constexpr std::string_view kCameraRaw = "camera raw";

std::vector<Format> unsupportedFormats();

#define HDRLAB_FORMAT(file) Format file##Format();
#include "formats.inc"
#undef HDRLAB_FORMAT

}  // namespace hdrlab
