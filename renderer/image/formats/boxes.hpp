// The boxes of ISO/IEC 14496-12, which AVIF and JPEG XL files are made of.
#pragma once

#include <string>

#include "renderer/support/error.hpp"
#include "renderer/support/file.hpp"

namespace hdrlab {

inline uint64_t fromBigEndian(std::string_view bytes) {
    uint64_t value = 0;
    for (const uint8_t byte : asBytes(bytes)) value = (value << 8) | byte;
    return value;
}

// The data of all top-level boxes of this type, joined. It counts those that JPEG XL has packed
// with Brotli, and leaves them packed. Throws InputError if any box is cut short.
inline std::string dataOfBoxes(ByteView file, std::string_view type) {
    std::string data;
    for (std::string_view rest = asText(file); rest.size() >= 8;) {
        uint64_t length = fromBigEndian(rest.substr(0, 4));
        const size_t header = length == 1 ? 16 : 8;
        if (length < 2) length = length == 1 ? fromBigEndian(rest.substr(8, 8)) : rest.size();
        if (length < header || length > rest.size())
            throw InputError("the file is damaged or truncated: a box does not fit in it");
        const std::string_view own = rest.substr(0, static_cast<size_t>(length)).substr(header);
        if (rest.substr(4, 4) == type || (rest.substr(4, 4) == "brob" && own.starts_with(type)))
            data += own;
        rest.remove_prefix(header + own.size());
    }
    return data;
}

}  // namespace hdrlab
