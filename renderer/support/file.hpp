// Whole files in and out. Failures throw InputError with the path and the system's reason.
#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string_view>
#include <vector>

namespace hdrlab {

using Bytes = std::vector<uint8_t>;
using ByteView = std::span<const uint8_t>;

inline std::string_view asText(ByteView bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

inline ByteView asBytes(std::string_view text) {
    return {reinterpret_cast<const uint8_t*>(text.data()), text.size()};
}

// Use this and not std::filesystem::absolute(), to which MinGW's \\server\share is on this drive.
std::filesystem::path fullPath(const std::filesystem::path& path);

// A file larger than `maxBytes` is refused before it is read.
Bytes readFile(const std::filesystem::path& path, size_t maxBytes);

// Writes beside `path` and then renames, so a full disk or a kill leaves the old file whole.
void writeFile(const std::filesystem::path& path, ByteView bytes);

// The same, but it returns false and changes nothing if the name is taken.
bool writeNewFile(const std::filesystem::path& path, ByteView bytes);

}  // namespace hdrlab
