// Pairing the pictures of two folders by name.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace hdrlab {

// Ends the name of each heat map, so that one from an earlier run is not taken for a new picture.
inline constexpr std::string_view kHeatMapSuffix = ".diff.png";

// Paths relative to each folder. One is empty if that folder has no such file.
struct FolderPair {
    std::string inA;
    std::string inB;
    std::string
        error;  // If it is a folder or a link that may hide pictures: why they are not listed.

    const std::string& name() const { return inA.empty() ? inB : inA; }
};

// From the name of each thing that is not compared to the reason.
using Skipped = std::map<std::string, std::string>;

// Everything that the two folders hold is in one of these.
struct FolderPairs {
    std::vector<FolderPair> pairs;
    Skipped skipped;
};

// Looks into subfolders and through links. Pictures that are left without a partner pair up if only
// their extensions differ. Throws InputError if there are none.
FolderPairs pairFolders(const std::string& folderA, const std::string& folderB);

}  // namespace hdrlab
