#include "app/cli/compare/folder_pairs.hpp"

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "renderer/image/read.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {
namespace {

namespace fs = std::filesystem;

// A file that is named like an image counts whatever it holds, so that a broken one is reported.
bool isImage(const fs::directory_entry& entry) {
    return !entry.is_directory() &&
           (isNamedLikeImage(entry.path()) || looksLikeImage(entry.path()));
}

std::set<std::string> imagesIn(const std::string& folder) {
    std::set<std::string> names;
    try {
        for (auto entry = fs::recursive_directory_iterator(folder); entry != fs::end(entry);
             ++entry) {
            if (entry->path().filename().string().starts_with('.')) {
                entry.disable_recursion_pending();
            } else if (isImage(*entry)) {
                names.insert(entry->path().lexically_relative(folder).generic_string());
            }
        }
    } catch (const fs::filesystem_error& error) {
        throw InputError(fmt::format("{}: cannot list: {}", folder, error.code().message()));
    }
    return names;
}

}  // namespace

std::vector<FolderPair> pairFolders(const std::string& folderA, const std::string& folderB) {
    std::set<std::string> unpaired = imagesIn(folderB);
    std::vector<FolderPair> pairs;
    // On Windows, names that differ only in case are one name.
    std::set<std::string> inOtherCase;
    std::error_code absent;
    for (const std::string& name : imagesIn(folderA)) {
        pairs.push_back({name, unpaired.erase(name) != 0 ? name : ""});
        if (pairs.back().inB.empty() && fs::exists(fs::path(folderB) / name, absent))
            inOtherCase.insert(name);
    }

    for (const std::string& name : unpaired) {
        if (name.ends_with(kHeatMapSuffix)) continue;
        const auto partner = std::ranges::find_if(pairs, [&](const FolderPair& pair) {
            if (!pair.inB.empty()) return false;
            return fs::path(pair.inA).replace_extension() == fs::path(name).replace_extension() ||
                   (inOtherCase.contains(pair.inA) &&
                    fs::equivalent(fs::path(folderB) / pair.inA, fs::path(folderB) / name, absent));
        });
        (partner != pairs.end() ? *partner : pairs.emplace_back()).inB = name;
    }
    if (pairs.empty())
        throw InputError(fmt::format("there are no images in {} or {}", folderA, folderB));
    std::ranges::sort(pairs, {}, &FolderPair::name);
    return pairs;
}

}  // namespace hdrlab
