#include "renderer/output/gl/target.hpp"

#include <fmt/core.h>
#include <hdrlab/error.hpp>

namespace hdrlab::gl {

void requireComplete(GLenum format, glm::ivec2 size) {
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        throw DisplayError(fmt::format("GL cannot draw to a {}x{} buffer of format {:#x}", size.x,
                                       size.y, format));
    }
}

void Canvas::bind() const {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glViewport(0, 0, size.x, size.y);
}

glm::vec3 Canvas::read(glm::ivec2 pixel) const {
    glm::vec3 value;
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    glReadPixels(pixel.x, pixel.y, 1, 1, GL_RGB, GL_FLOAT, &value);
    return value;
}

glm::vec3 readTexel(const Texture& texture, glm::ivec2 texel) {
    const Handle<Kind::framebuffer> framebuffer;
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer.name());
    glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture.name(),
                           0);
    return Canvas{framebuffer.name(), texture.size()}.read(texel);
}

Target::Target(GLenum format, glm::ivec2 size) : texture_(format, size) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.name());
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_.name(), 0);
    requireComplete(format, size);
}

Target& reuse(std::optional<Target>& slot, GLenum format, glm::ivec2 size) {
    if (slot && slot->texture().format() == format && slot->texture().size() == size) return *slot;
    return slot.emplace(format, size);
}

void FullScreenTriangle::draw() const {
    glBindVertexArray(noAttributes_.name());
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

}  // namespace hdrlab::gl
