#include "app/window/neighbours.hpp"

#include <algorithm>

#include "renderer/image/read.hpp"
#include "renderer/support/folder.hpp"

namespace hdrlab {

std::deque<std::string> neighboursOf(const std::string& image, bool backward) {
    const std::filesystem::path folder = std::filesystem::path(image).parent_path();
    const std::string name = std::filesystem::path(image).filename().string();
    std::deque<std::string> paths;
    std::ptrdiff_t before = 0;
    for (const FolderEntry& entry : listFolder(folder.empty() ? "." : folder)) {
        if (entry.isFolder || entry.isHidden || entry.name == name ||
            !isNamedLikeReadableImage(entry.name))
            continue;
        paths.push_back((folder / entry.name).string());
        if (comesBefore(entry.name, name)) ++before;
    }
    std::rotate(paths.begin(), paths.begin() + before, paths.end());
    if (backward) std::ranges::reverse(paths);
    return paths;
}

}  // namespace hdrlab
