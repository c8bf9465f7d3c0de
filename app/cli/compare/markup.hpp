// Text inside XML and HTML.
#pragma once

#include <span>
#include <string>

namespace hdrlab {

// Makes any bytes safe as text or as an attribute.
std::string escaped(std::string_view text);
std::string escapedLines(std::span<const std::string> lines);

}  // namespace hdrlab
