// Lifting definitions out of the library's shader files, as a linker takes them from an archive.
#pragma once

#include "renderer/output/gl/shader_source.hpp"

namespace hdrlab {

// `code`, after the definitions that it needs from the file `path` and its includes. They keep
// their order and their comments. Every global name gets hdrlab's prefix, and each statement comes
// on one line.
std::string withDefinitions(std::string_view code, std::string_view path,
                            const gl::Substitutes& substitutes);

}  // namespace hdrlab
