// Textures. As everywhere in GL, row 0 is the bottom one.
#pragma once

#include <glm/vec2.hpp>

#include "renderer/output/gl/handle.hpp"

namespace hdrlab::gl {

// The largest width or height that this GL can draw to.
int maxSide();

// Bilinear and clamped to its edge until told otherwise.
class Texture {
public:
    Texture(GLenum format, glm::ivec2 size);
    static Texture cube(GLenum format, int side);

    // Replaces `rows` whole rows, from `firstRow` up.
    void upload(int firstRow, int rows, GLenum channels, GLenum type, const void* pixels);
    void upload(GLenum channels, GLenum type, const void* pixels);

    // Builds the smaller levels from the present contents, and filters with them from now on.
    void makeMipmaps();
    void setParameter(GLenum parameter, GLint value);
    void bind(int unit) const;

    GLuint name() const { return handle_.name(); }
    GLenum format() const { return format_; }
    glm::ivec2 size() const { return size_; }

private:
    Texture(GLenum type, GLenum format, glm::ivec2 size);

    Handle<Kind::texture> handle_;
    GLenum type_;
    GLenum format_;
    glm::ivec2 size_;
};

}  // namespace hdrlab::gl
