// Matching a mode and a name to the file that a picture is saved in.
#pragma once

#include "app/settings/flags.hpp"
#include "renderer/support/file.hpp"

namespace hdrlab {

// Returns `mode`, or if that is auto the usual one for the extension. Throws InputError, naming
// `flag`, if such a file cannot hold it.
Mode modeForFile(std::optional<Mode> mode, const std::string& path, std::string_view flag,
                 std::string_view endings = ".png or .exr");

// scRGB and PQ show the same picture. So a preset's HDR mode, unlike a flag's, gives way to the one
// that the file can hold.
std::optional<Mode> adaptedMode(std::optional<Mode> mode, const SettingFlags& flags,
                                const std::string& path);

// Throws InputError, naming `flag`, if `path` is one of `inputs` under any name.
void refuseToReplace(const std::vector<std::string>& inputs, const std::string& path,
                     std::string_view flag);

// The files that a command with these flags and settings reads.
std::vector<std::string> inputsOf(const SettingFlags& flags, const Settings& settings);

bool isJpegName(const std::string& path);

// "photo-pq", where `source` is photo.exr and `kind` is "pq".
std::string stemFor(const std::string& source, std::string_view kind);

struct NewFile {
    std::string ending;  // Of its name, such as ".png".
    Bytes bytes;
};

// Saves them under `stem` and their endings, or if one of those is taken under stem-2, stem-3 and
// so on. Returns their names. It never replaces a file.
std::vector<std::string> writeUnderNewName(const std::string& stem, std::span<const NewFile> files);

}  // namespace hdrlab
