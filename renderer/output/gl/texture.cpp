#include "renderer/output/gl/texture.hpp"

#include <algorithm>

#include <fmt/core.h>
#include <hdrlab/error.hpp>

#include "renderer/output/gl/state_guard.hpp"

namespace hdrlab::gl {

int maxSide() {
    return std::min(integer(GL_MAX_TEXTURE_SIZE), integer(GL_MAX_RENDERBUFFER_SIZE));
}

Texture::Texture(GLenum format, glm::ivec2 size) : Texture(GL_TEXTURE_2D, format, size) {}

Texture Texture::cube(GLenum format, int side) {
    return {GL_TEXTURE_CUBE_MAP, format, glm::ivec2(side)};
}

Texture::Texture(GLenum type, GLenum format, glm::ivec2 size)
    : type_(type), format_(format), size_(size) {
    glBindTexture(type, name());
    const bool isCube = type == GL_TEXTURE_CUBE_MAP;
    for (GLenum face = 0; face < (isCube ? 6U : 1U); ++face) {
        glTexImage2D(isCube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : type, 0,
                     static_cast<GLint>(format), size.x, size.y, 0, GL_RGBA, GL_FLOAT, nullptr);
    }
    GLint width = 0;
    glGetTexLevelParameteriv(isCube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X : type, 0, GL_TEXTURE_WIDTH,
                             &width);
    if (width != size.x) {
        glGetError();  // The exception reports it, so it must not stay pending.
        throw DisplayError(fmt::format("GL has no memory for a {}x{} texture", size.x, size.y));
    }
    setParameter(GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    setParameter(GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    setParameter(GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

void Texture::upload(int firstRow, int rows, GLenum channels, GLenum type, const void* pixels) {
    glBindTexture(type_, name());
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexSubImage2D(type_, 0, 0, firstRow, size_.x, rows, channels, type, pixels);
}

void Texture::upload(GLenum channels, GLenum type, const void* pixels) {
    upload(0, size_.y, channels, type, pixels);
}

void Texture::makeMipmaps() {
    setParameter(GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glGenerateMipmap(type_);
}

void Texture::setParameter(GLenum parameter, GLint value) {
    glBindTexture(type_, name());
    glTexParameteri(type_, parameter, value);
}

void Texture::bind(int unit) const {
    glActiveTexture(GL_TEXTURE0 + static_cast<GLenum>(unit));
    glBindTexture(type_, name());
}

}  // namespace hdrlab::gl
