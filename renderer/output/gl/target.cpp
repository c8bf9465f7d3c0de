#include "renderer/output/gl/target.hpp"

#include <algorithm>

#include <fmt/core.h>
#include <hdrlab/error.hpp>

#include "renderer/output/gl/state_guard.hpp"

namespace hdrlab::gl {

void requireComplete(GLenum format, glm::ivec2 size) {
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        throw DisplayError(fmt::format("GL cannot draw to a {}x{} buffer of format {:#x}", size.x,
                                       size.y, format));
    }
}

void bindChecked(const Backbuffer& backbuffer) {
    const GLuint name = backbuffer.framebuffer;
    if (name != 0 && glIsFramebuffer(name) == GL_FALSE)
        throw std::invalid_argument(fmt::format("this context has no framebuffer {}", name));
    canvasOf(backbuffer).bind();
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE) return;
    throw std::invalid_argument(fmt::format(
        "framebuffer {} is not complete; pass the Backbuffer of this frame, or attach a texture",
        name));
}

void requireFits(Size size, int largestSide) {
    if (std::max(size.width, size.height) <= largestSide) return;
    throw DisplayError(
        fmt::format("a backbuffer of {}x{} is too large for this GL; keep each side within {}",
                    size.width, size.height, largestSide));
}

void requirePixels(Size size) {
    if (std::min(size.width, size.height) < 1)
        throw std::invalid_argument("the backbuffer has no pixels; give it its size");
    requireFits(size, maxSide());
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
    return slot && slot->matches(format, size) ? *slot : slot.emplace(format, size);
}

Canvas reuseAsBackbuffer(std::optional<Target>& slot, Mode mode, Size size) {
    const glm::ivec2 pixels(size.width, size.height);
    if (slot && slot->matches(formatOf(mode), pixels)) return slot->canvas();
    const StateGuard guard;
    return slot.emplace(formatOf(mode), pixels).canvas();
}

void FullScreenTriangle::draw() const {
    glBindVertexArray(noAttributes_.name());
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

}  // namespace hdrlab::gl
