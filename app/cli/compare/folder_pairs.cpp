#include "app/cli/compare/folder_pairs.hpp"

#include <algorithm>
#include <fstream>
#include <set>
#include <utility>

#include <fmt/core.h>

#include "renderer/image/read.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/folder.hpp"

namespace hdrlab {
namespace {

namespace fs = std::filesystem;

// A few dozen links can lead to one folder by billions of paths.
constexpr int kMostVisitsToAFolder = 256;
constexpr const char* kNotAPicture = "it is not a picture";

// macOS writes one of these beside each file, under the file's own extension.
bool isAppleDouble(const fs::path& path) {
    std::string start(4, ' ');
    std::error_code absent;
    if (path.filename().string().starts_with("._") && fs::is_regular_file(path, absent))
        std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    return start == std::string_view("\0\5\x16\7", 4);
}

// Whether a link leads to a folder that it is in, either really or by the path that reached it.
bool leadsBackUp(const fs::path& link) {
    std::error_code absent;
    for (fs::path folder : {fullPath(link).lexically_normal().parent_path(),
                            fs::canonical(link.parent_path(), absent)}) {
        for (;; folder = folder.parent_path()) {
            if (fs::equivalent(folder, link, absent)) return true;
            if (!folder.has_relative_path()) break;
        }
    }
    return false;
}

// All that is under one folder, by its relative name.
class Listing {
public:
    explicit Listing(fs::path root) : root_(std::move(root)) {
        while (!unlisted_.empty()) {
            const std::string folder = std::move(unlisted_.back());
            unlisted_.pop_back();
            addFolder(folder);
        }
    }

    std::set<std::string> pictures;
    Skipped skipped;
    std::map<std::string, std::string> errors;

private:
    void addFolder(const std::string& name) {
        const fs::path path = root_ / name;
        std::error_code error;
        if (++visits_[fs::canonical(path, error)] > kMostVisitsToAFolder && !error) {
            errors[name] = fmt::format("{}: more than {} paths lead to this folder through links",
                                       path.string(), kMostVisitsToAFolder);
            return;
        }
        for (fs::directory_iterator each(path, error), end; !error && each != end;
             each.increment(error))
            add((fs::path(name) / each->path().filename()).generic_string());
        if (error)
            errors[name.empty() ? "." : name] =
                fmt::format("{}: cannot list: {}", path.string(), error.message());
    }

    void add(const std::string& name) {
        const fs::path path = root_ / name;
        std::error_code error;
        if (fs::is_directory(path, error)) {
            // Git LFS keeps every past picture in there.
            if (path.filename() == ".git" || path.filename() == ".hg" ||
                path.filename() == ".svn") {
                skipped[name] = "it belongs to version control";
            } else if (isLink(path) && leadsBackUp(path)) {
                skipped[name] = "it is a link to a folder that it is in";
            } else {
                unlisted_.push_back(name);
            }
        } else if (isAppleDouble(path)) {
            skipped[name] = "it is macOS's metadata for another file";
        } else if (isNamedLikeImage(path) || looksLikeImage(path)) {
            pictures.insert(name);  // Its name is enough, so that a broken one is reported.
        } else if (error && !path.has_extension()) {
            // A link that leads nowhere may have been meant for a folder of pictures.
            errors[name] = fmt::format("{}: cannot read: {}", path.string(), error.message());
        } else {
            skipped[name] = kNotAPicture;
        }
    }

    fs::path root_;
    std::vector<std::string> unlisted_{""};
    std::map<fs::path, int> visits_;
};

// A picture may have turned into something else, which is an error and not a file to skip.
void promoteNamesakes(Listing& own, const Listing& other) {
    for (const std::string& name : other.pictures) {
        const auto namesake = own.skipped.find(name);
        if (namesake == own.skipped.end() || namesake->second != kNotAPicture) continue;
        own.skipped.erase(namesake);
        own.pictures.insert(name);
    }
}

// --diff may have put them in another subfolder than their pictures.
void skipHeatMaps(Listing& own, const Listing& other) {
    std::set<fs::path> fileNames;
    for (const Listing* side : {&std::as_const(own), &other}) {
        for (const std::string& name : side->pictures) fileNames.insert(fs::path(name).filename());
    }
    std::erase_if(own.pictures, [&](const std::string& name) {
        if (!name.ends_with(kHeatMapSuffix) || other.pictures.contains(name)) return false;
        const fs::path picture = name.substr(0, name.size() - kHeatMapSuffix.size());
        if (!fileNames.contains(picture.filename())) return false;
        own.skipped[name] = "it is a heat map from an earlier run";
        return true;
    });
}

bool areUnlikeFiles(const fs::path& a, const fs::path& b) {
    std::error_code absent;
    if (!fs::is_regular_file(a, absent) || !fs::is_regular_file(b, absent)) return false;
    if (fs::file_size(a, absent) != fs::file_size(b, absent)) return true;
    std::ifstream fileA(a, std::ios::binary);
    std::ifstream fileB(b, std::ios::binary);
    using Cursor = std::istreambuf_iterator<char>;
    return !std::equal(Cursor(fileA), Cursor(), Cursor(fileB), Cursor());
}

// Moves the names with equal keys from the two sets to `pairs`. An empty key matches nothing.
template <typename KeyOf>
void pairBy(KeyOf keyOf, Listing& a, Listing& b, std::vector<FolderPair>& pairs) {
    std::multimap<std::string, std::string> waiting;
    for (const std::string& name : b.pictures) waiting.emplace(keyOf(name), name);
    std::erase_if(a.pictures, [&](const std::string& name) {
        const std::string& key = keyOf(name);
        const auto partner = waiting.lower_bound(key);
        if (key.empty() || partner == waiting.end() || partner->first != key) return false;
        pairs.push_back({name, partner->second});
        b.pictures.erase(partner->second);
        waiting.erase(partner);
        return true;
    });
}

}  // namespace

FolderPairs pairFolders(const std::string& folderA, const std::string& folderB) {
    Listing a(folderA);
    Listing b(folderB);
    promoteNamesakes(a, b);
    promoteNamesakes(b, a);
    skipHeatMaps(a, b);
    skipHeatMaps(b, a);

    std::vector<FolderPair> pairs;
    pairBy(std::identity(), a, b, pairs);
    // On Windows, names that differ only in case are one name.
    const auto inAnyCase = [&](const std::string& name) {
        std::error_code absent;
        const fs::path inB = fs::path(folderB) / name;
        if (!fs::exists(fs::path(folderA) / name, absent) || !fs::exists(inB, absent))
            return std::string();
        return std::to_string(stampOf(inB).back());  // Its identity.
    };
    pairBy(inAnyCase, a, b, pairs);
    pairBy([](const std::string& name) { return fs::path(name).replace_extension().string(); }, a,
           b, pairs);
    for (const std::string& name : a.pictures) pairs.push_back({.inA = name});
    for (const std::string& name : b.pictures) pairs.push_back({.inB = name});
    a.errors.merge(b.errors);
    for (const auto& [name, error] : a.errors) pairs.push_back({name, name, error});

    if (pairs.empty())
        throw InputError(fmt::format("there are no images in {} or {}", folderA, folderB));
    std::ranges::sort(pairs, {}, &FolderPair::name);
    // It may be a dump that has no header.
    for (auto& [name, reason] : a.skipped) {
        if (reason == kNotAPicture &&
            areUnlikeFiles(fs::path(folderA) / name, fs::path(folderB) / name))
            reason += ", and its bytes differ";
    }
    a.skipped.merge(b.skipped);
    return {std::move(pairs), std::move(a.skipped)};
}

}  // namespace hdrlab
