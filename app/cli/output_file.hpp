// Matching a mode and a name to the file that a picture is saved in.
#pragma once

#include "app/settings/flags.hpp"

namespace hdrlab {

// Returns `mode`, or if that is auto the usual one for the extension. Throws InputError, naming
// `flag`, if such a file cannot hold it.
Mode modeForFile(std::optional<Mode> mode, const std::string& path, std::string_view flag);

// scRGB and PQ show the same picture. So a preset's HDR mode, unlike a flag's, gives way to the one
// that the file can hold.
std::optional<Mode> adaptedMode(std::optional<Mode> mode, const SettingFlags& flags,
                                const std::string& path);

// Throws InputError, naming `flag`, if `path` is one of `inputs` under any name.
void refuseToReplace(const std::vector<std::string>& inputs, const std::string& path,
                     std::string_view flag);

// The files that a command with these flags and settings reads.
std::vector<std::string> inputsOf(const SettingFlags& flags, const Settings& settings);

// Saves in the current folder, under the first free name of photo-pq.png, photo-pq-2.png and so on,
// where `source` is photo.exr. Returns that name. It never replaces a file.
std::string writeUnderNewName(const std::string& source, const Signal& signal);

}  // namespace hdrlab
