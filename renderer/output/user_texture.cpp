#include "renderer/output/user_texture.hpp"

#include <stdexcept>

#include <fmt/core.h>

#include "renderer/output/gl/state_guard.hpp"

namespace hdrlab::gl {
namespace {

GLint ofFirstLevel(GLenum name) {
    GLint value = 0;
    glGetTexLevelParameteriv(GL_TEXTURE_2D, 0, name, &value);
    return value;
}

bool isSrgb(GLint format) {
    // EXT_texture_sRGB numbered all of its formats in one run.
    return (format >= GL_SRGB && format <= GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT) ||
           format == GL_COMPRESSED_SRGB_ALPHA_BPTC_UNORM;
}

[[noreturn]] void refuse(const UserTexture& texture, const char* fault, const char* remedy) {
    throw std::invalid_argument(
        fmt::format("the {} texture, {}, {}; {}", texture.role, texture.name, fault, remedy));
}

}  // namespace

Size bindChecked(const UserTexture& texture, int unit) {
    if (glIsTexture(texture.name) == GL_FALSE)
        refuse(texture, "is not a texture of this context", "name a GL_TEXTURE_2D with an image");
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, texture.name);
    // Before OpenGL 4.5, trying to bind a texture is the only way to learn its kind.
    if (static_cast<GLuint>(integer(GL_TEXTURE_BINDING_2D)) != texture.name) {
        glGetError();
        refuse(texture, "is not a GL_TEXTURE_2D",
               "if it is multisampled, resolve it into one with glBlitFramebuffer");
    }

    const Size size{ofFirstLevel(GL_TEXTURE_WIDTH), ofFirstLevel(GL_TEXTURE_HEIGHT)};
    if (size.width == 0) refuse(texture, "has no image", "give it one with glTexImage2D");
    if (texture.remedyForSrgb != nullptr && isSrgb(ofFirstLevel(GL_TEXTURE_INTERNAL_FORMAT)))
        refuse(texture, "has an sRGB format, and would be decoded twice", texture.remedyForSrgb);
    return size;
}

}  // namespace hdrlab::gl
