#include "app/cli/compare/markup.hpp"

#include <fmt/core.h>

#include "renderer/support/text.hpp"

namespace hdrlab {

std::string escaped(std::string_view text) {
    std::string safe;
    for (const char c : printable(text)) {
        if (std::string_view("<>&\"'").find(c) != std::string_view::npos) {
            safe += fmt::format("&#{};", static_cast<int>(c));
        } else {
            safe += c;
        }
    }
    return safe;
}

std::string escapedLines(std::span<const std::string> lines) {
    std::string safe;
    for (const std::string& line : lines) safe += escaped(line) + '\n';
    return safe;
}

}  // namespace hdrlab
