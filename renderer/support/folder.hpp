// Looking about in folders, and noticing that a file has changed.
#pragma once

#include <array>
#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace hdrlab {

struct FolderEntry {
    std::string name;
    bool isFolder = false;
    bool isHidden = false;
    uint64_t bytes = 0;
};

// Its folders and regular files, in no order. Throws InputError with the path and the cause.
std::vector<FolderEntry> entriesOf(const std::filesystem::path& folder);

// The same with the folders first, and each kind in natural order.
std::vector<FolderEntry> listFolder(const std::filesystem::path& folder);

// Whether the last part of a path is a symbolic link, or on Windows a junction.
bool isLink(const std::filesystem::path& path);

// Natural order: shot2 comes before shot10, and letter case only breaks ties.
bool comesBefore(std::string_view a, std::string_view b);

// Empty if the user has none.
std::filesystem::path homeFolder();

// A path as a user types or pastes it: it may be in quotes, and ~ is the home folder.
std::string pathFromTyped(std::string_view text);

// Where the file systems start: / and what is plugged in, or on Windows each drive.
std::vector<std::filesystem::path> drives();

// Its size, times and identity, so it changes when the file is written, replaced or deleted.
using FileStamp = std::array<int64_t, 4>;
FileStamp stampOf(const std::filesystem::path& file);

}  // namespace hdrlab
