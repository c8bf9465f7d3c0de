#include "renderer/source/scene/geometry_buffer.hpp"

namespace hdrlab::gl {
namespace {

void attachStorage(GLuint renderbuffer, GLenum attachment, GLenum format,
                   const GeometryBuffer::Layout& layout) {
    glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
    glRenderbufferStorageMultisample(GL_RENDERBUFFER, layout.samples > 1 ? layout.samples : 0,
                                     format, layout.size.x, layout.size.y);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
}

}  // namespace

GeometryBuffer::GeometryBuffer(const Layout& layout) : layout_(layout) {
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.name());
    attachStorage(color_.name(), GL_COLOR_ATTACHMENT0, layout.format, layout);
    attachStorage(depth_.name(), GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, layout);
    requireComplete(layout.format, layout.size);
}

void GeometryBuffer::resolveTo(const Canvas& canvas) const {
    const glm::ivec2 size = layout_.size;
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_.name());
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, canvas.framebuffer);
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
