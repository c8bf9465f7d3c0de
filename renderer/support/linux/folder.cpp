#include "renderer/support/folder.hpp"

#include <sys/stat.h>

#include <fmt/core.h>

#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"

namespace hdrlab {

namespace fs = std::filesystem;

std::vector<FolderEntry> entriesOf(const fs::path& folder) {
    std::vector<FolderEntry> entries;
    std::error_code error;
    for (fs::directory_iterator each(folder, error), end; !error && each != end;
         each.increment(error)) {
        struct stat status {};
        if (stat(each->path().c_str(), &status) != 0) continue;  // A link that leads nowhere.
        if (!S_ISDIR(status.st_mode) && !S_ISREG(status.st_mode)) continue;
        const std::string name = each->path().filename();
        entries.push_back({name, S_ISDIR(status.st_mode), name.starts_with('.'),
                           static_cast<uint64_t>(status.st_size)});
    }
    if (error)
        throw InputError(fmt::format("{}: cannot list: {}", folder.string(), error.message()));
    return entries;
}

bool isLink(const fs::path& path) {
    std::error_code absent;
    return fs::is_symlink(path, absent);
}

fs::path homeFolder() {
    const fs::path home = environmentVariable("HOME");
    return home.is_absolute() ? home : "";
}

std::vector<fs::path> drives() {
    std::vector<fs::path> found{"/"};
    const std::string user = environmentVariable("USER");
    for (const fs::path mounts : {"/media/" + user, "/run/media/" + user}) {
        try {
            for (const FolderEntry& entry : listFolder(mounts)) {
                if (entry.isFolder) found.push_back(mounts / entry.name);
            }
        } catch (const InputError&) {
            continue;  // A desktop uses only one of the two, and only once it has mounted a drive.
        }
    }
    return found;
}

FileStamp stampOf(const fs::path& file) {
    struct stat status {};
    if (stat(file.c_str(), &status) != 0) return {};
    const auto nanoseconds = [](timespec time) {
        return static_cast<int64_t>(static_cast<uint64_t>(time.tv_sec) * 1'000'000'000U +
                                    static_cast<uint64_t>(time.tv_nsec));
    };
    // A copy can keep the time of the last write, but not that of the last change.
    return {status.st_size, nanoseconds(status.st_mtim), nanoseconds(status.st_ctim),
            static_cast<int64_t>(status.st_ino)};
}

}  // namespace hdrlab
