// What a file is opened for.
#pragma once

#include <filesystem>

#include "renderer/support/text.hpp"

namespace hdrlab::ui {

// An image file can be any of these, since a screenshot holds its settings.
enum class OpenAs { image, sideB, lut, preset };

// What its extension makes it. Anything unknown is tried as an image.
inline OpenAs usualUseOf(const std::filesystem::path& path) {
    const std::string extension = lowerCase(path.extension().string());
    if (extension == ".toml") return OpenAs::preset;
    return extension == ".cube" ? OpenAs::lut : OpenAs::image;
}

struct FileToOpen {
    std::string path;
    OpenAs use = OpenAs::image;
};

}  // namespace hdrlab::ui
