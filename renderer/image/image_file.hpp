// Reading the layers of one file, one after another. read.cpp has the code.
#pragma once

#include <memory>

#include "renderer/image/read.hpp"

namespace hdrlab {

// The first read unpacks one layer. Later ones unpack many in one pass, and keep them until they
// are asked for: up to 512 MiB of them, or twice the file's size if that is more.
class ImageFile {
public:
    // It opens nothing yet. The options' own layer is not used.
    ImageFile(std::filesystem::path path, ReadOptions options);

    // An empty name is the main picture. Only the first image that is read has Image::layers
    // filled, as there may be thousands. Throws InputError with the path and the cause.
    Image read(const std::string& layer);

private:
    struct Contents;

    std::filesystem::path path_;
    ReadOptions options_;
    std::shared_ptr<Contents> contents_;  // Kept only for a file with several layers.
};

}  // namespace hdrlab
