// In a page, a file of the configuration folder is remembered, and any other is downloaded.
#include "renderer/support/file.hpp"

#include <fstream>

#include <emscripten/val.h>
#include <fmt/core.h>

#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"

namespace hdrlab {

namespace fs = std::filesystem;

// A name alone, in a saved preset, finds its file beside that preset on any system.
fs::path fullPath(const fs::path& path) {
    return path;
}

Bytes readFile(const fs::path& path, size_t maxBytes) {
    std::error_code absent;
    if (!fs::is_regular_file(path, absent)) {
        throw InputError(fmt::format(
            "{}: a page can read only the files that you open or drop on it", path.string()));
    }
    const uintmax_t size = fs::file_size(path);
    if (size > maxBytes) {
        throw InputError(fmt::format("{}: cannot read: it is larger than the limit of {} MiB",
                                     path.string(), maxBytes >> 20));
    }
    Bytes bytes(static_cast<size_t>(size));
    std::ifstream(path, std::ios::binary)
        .read(reinterpret_cast<char*>(bytes.data()), std::ssize(bytes));
    return bytes;
}

void writeFile(const fs::path& path, ByteView bytes) {
    const emscripten::val storage = emscripten::val::module_property("storage");
    const std::string name = path.filename();
    if (path.parent_path() != configFolder()) {
        return storage.call<void>("download", name,
                                  emscripten::typed_memory_view(bytes.size(), bytes.data()));
    }
    const auto failure = storage.call<std::string>("keep", name, std::string(asText(bytes)));
    if (!failure.empty()) throw InputError(fmt::format("{} is not remembered: {}", name, failure));
}

// The browser finds a free name.
bool writeNewFile(const fs::path& path, ByteView bytes) {
    writeFile(path, bytes);
    return true;
}

}  // namespace hdrlab
