#include "renderer/source/scene/geometry_buffer.hpp"

#include "renderer/output/gl/state_guard.hpp"

namespace hdrlab::gl {
namespace {

// Asking takes a round trip to the browser's GPU process.
int mostSamplesOfRenderbuffer() {
    static const GLint most = [] {
        GLint samples = 0;
        if constexpr (kIsWebGl)
            glGetInternalformativ(GL_RENDERBUFFER, GL_RGBA16F, GL_SAMPLES, 1, &samples);
        return samples;
    }();
    return most;
}

}  // namespace

int mostSamples() {
    if (kIsWebGl) return mostSamplesOfRenderbuffer() >= 4 ? 4 : 1;
    return std::min(integer(GL_MAX_COLOR_TEXTURE_SAMPLES), integer(GL_MAX_SAMPLES)) >= 4 ? 4 : 1;
}

GeometryBuffer::GeometryBuffer(const Layout& layout) : layout_(layout) {
    const glm::ivec2 size = layout.size;
    const auto attachRenderbuffer = [&](GLenum place, GLenum format, GLuint name) {
        glBindRenderbuffer(GL_RENDERBUFFER, name);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, layout.samples > 1 ? layout.samples : 0,
                                         format, size.x, size.y);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, place, GL_RENDERBUFFER, name);
    };
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_.name());
    attachRenderbuffer(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, depth_.name());
    if constexpr (kIsWebGl) {
        attachRenderbuffer(GL_COLOR_ATTACHMENT0, layout.format, color_.name());
    } else {
        glBindTexture(colorType(), color_.name());
        if (layout.samples > 1) {
            glTexImage2DMultisample(colorType(), layout.samples, layout.format, size.x, size.y,
                                    GL_TRUE);
        } else {
            glTexImage2D(colorType(), 0, static_cast<GLint>(layout.format), size.x, size.y, 0,
                         GL_RGBA, GL_FLOAT, nullptr);
            glTexParameteri(colorType(), GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        }
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, colorType(), color_.name(), 0);
    }
    requireComplete(layout.format, size);
}

GLenum GeometryBuffer::colorType() const {
    return layout_.samples > 1 ? GL_TEXTURE_2D_MULTISAMPLE : GL_TEXTURE_2D;
}

int GeometryBuffer::bindColor(int unit) const {
    glActiveTexture(GL_TEXTURE0 + static_cast<GLenum>(unit));
    if (kIsWebGl) {
        const Target& resolved = reuse(resolved_, layout_.format, layout_.size);
        resolveTo(resolved.canvas());
        resolved.texture().bind(unit);
        return 1;
    }
    glBindTexture(colorType(), color_.name());
    return layout_.samples;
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
