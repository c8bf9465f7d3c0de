#include "renderer/support/embedded.hpp"

#include <map>
#include <stdexcept>

namespace hdrlab {
namespace {

const std::map<std::string_view, std::string_view>& files() {
    static const std::map<std::string_view, std::string_view> all{
#include "embedded_files.inc"
    };
    return all;
}

}  // namespace

std::string_view embeddedFile(std::string_view path) {
    const auto file = files().find(path);
    if (file == files().end())
        throw std::logic_error("nothing is embedded as " + std::string(path));
    return file->second;
}

std::vector<std::string> embeddedNames(std::string_view folder) {
    std::vector<std::string> names;
    for (const auto& [path, text] : files()) {
        if (path.starts_with(folder))
            names.emplace_back(path.substr(folder.size(), path.rfind('.') - folder.size()));
    }
    return names;
}

}  // namespace hdrlab
