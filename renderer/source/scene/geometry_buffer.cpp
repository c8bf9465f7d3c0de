#include "renderer/source/scene/geometry_buffer.hpp"

#include "renderer/output/gl/state_guard.hpp"

namespace hdrlab::gl {

int mostSamples() {
    return std::min(integer(GL_MAX_COLOR_TEXTURE_SAMPLES), integer(GL_MAX_SAMPLES)) >= 4 ? 4 : 1;
}

GeometryBuffer::GeometryBuffer(const Layout& layout) : layout_(layout) {
    const glm::ivec2 size = layout.size;
    glBindTexture(colorType(), color_.name());
    if (layout.samples > 1) {
        glTexImage2DMultisample(colorType(), layout.samples, layout.format, size.x, size.y,
                                GL_TRUE);
    } else {
        glTexImage2D(colorType(), 0, static_cast<GLint>(layout.format), size.x, size.y, 0, GL_RGBA,
                     GL_FLOAT, nullptr);
        glTexParameteri(colorType(), GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    }
    glBindRenderbuffer(GL_RENDERBUFFER, depth_.name());
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, layout.samples > 1 ? layout.samples : 0,
                                     GL_DEPTH_COMPONENT24, size.x, size.y);

    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.name());
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, colorType(), color_.name(), 0);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depth_.name());
    requireComplete(layout.format, size);
}

GLenum GeometryBuffer::colorType() const {
    return layout_.samples > 1 ? GL_TEXTURE_2D_MULTISAMPLE : GL_TEXTURE_2D;
}

void GeometryBuffer::bindColor(int unit) const {
    glActiveTexture(GL_TEXTURE0 + static_cast<GLenum>(unit));
    glBindTexture(colorType(), color_.name());
}

void blit(const Canvas& from, const Canvas& to) {
    const glm::ivec2 size = from.size;
    glBindFramebuffer(GL_READ_FRAMEBUFFER, from.framebuffer);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to.framebuffer);
    glBlitFramebuffer(0, 0, size.x, size.y, 0, 0, size.x, size.y, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

void GeometryBuffer::resolveTo(const Texture& cube, GLenum face) const {
    const Handle<Kind::framebuffer> faceBuffer;
    glBindFramebuffer(GL_FRAMEBUFFER, faceBuffer.name());
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, face, cube.name(), 0);
    resolveTo({faceBuffer.name(), cube.size()});
}

GeometryBuffer& reuse(std::optional<GeometryBuffer>& slot, GeometryBuffer::Layout layout) {
    if (slot && slot->layout() == layout) return *slot;
    return slot.emplace(layout);
}

}  // namespace hdrlab::gl
