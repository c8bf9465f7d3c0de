// The files that the settings name, read.
#pragma once

#include <map>

#include "renderer/settings/picture.hpp"
#include "renderer/support/folder.hpp"

namespace hdrlab {

struct FilePaths {
    std::string image;
    std::string versusImage;
    ReadOptions read;
    ReadOptions versusRead;
    std::string lut;
    std::string versusLut;
    LutImageOptions lutOptions;
    LutImageOptions versusLutOptions;
    bool operator==(const FilePaths&) const = default;
};

using FileStamps = std::map<std::string, FileStamp>;

struct LoadedFiles {
    FilePaths paths;
    std::shared_ptr<const Picture> picture;
    std::shared_ptr<const Picture> versusPicture;
    std::shared_ptr<const Lut> lut;
    std::shared_ptr<const Lut> versusLut;
    std::string lutLayout;  // In words, if the LUT is an image.
    std::string versusLutLayout;
    FileStamps stamps;  // Of those that are not built in, from just before each was read.
};

ReadOptions readOptionsOf(const Settings& settings);
FilePaths filePathsOf(const Settings& settings);

// Reads what `previous` does not hold already. Throws InputError.
LoadedFiles loadFiles(const FilePaths& paths, const LoadedFiles& previous = {},
                      std::atomic<float>* progress = nullptr);

// As a `previous` that makes loadFiles() read this path again.
LoadedFiles without(LoadedFiles files, const std::string& path);

// These throw InputError if it is too large for the current GL context.
void requireFit(glm::ivec2 size, const char* what);
void requireFit(const LoadedFiles& files);

// "x.png: no colour tags; assumed ...", for each file that `previous` does not hold.
std::vector<std::string> notesOf(const LoadedFiles& files, LutSpace lutSpace,
                                 const LoadedFiles& previous = {});

}  // namespace hdrlab
