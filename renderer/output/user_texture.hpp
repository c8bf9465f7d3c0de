// The textures that a user of the library names, which may be of any kind.
#pragma once

#include <hdrlab/backbuffer.hpp>

#include "renderer/output/gl/handle.hpp"

namespace hdrlab::gl {

struct UserTexture {
    const char* role;  // For messages: "source".
    GLuint name;
    // What to do if its format is sRGB, which GL decodes. Null if such a format is fine.
    const char* remedyForSrgb = nullptr;
};

// Returns its size. Throws std::invalid_argument, and leaves no GL error, if it cannot be used.
Size bindChecked(const UserTexture& texture, int unit);

}  // namespace hdrlab::gl
