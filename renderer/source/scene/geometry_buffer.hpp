// A framebuffer for drawing geometry.
#pragma once

#include "renderer/output/gl/target.hpp"

namespace hdrlab::gl {

// Copies colour between canvases of one format and size.
void blit(const Canvas& from, const Canvas& to);

// 4, or 1 if this GL cannot multisample floats.
int mostSamples();

// Colour and depth for drawing geometry, multisampled if `samples` is above 1.
class GeometryBuffer {
public:
    struct Layout {
        GLenum format;
        glm::ivec2 size;
        int samples;
        bool operator==(const Layout&) const = default;
    };

    explicit GeometryBuffer(const Layout& layout);

    const Layout& layout() const { return layout_; }
    Canvas canvas() const { return {framebuffer_.name(), layout_.size}; }

    // Returns the samples that a shader can read: several with a sampler2DMS, or one with a
    // sampler2D. WebGL has no multisample textures, so there it gets their plain mean.
    int bindColor(int unit) const;

    // Averages the samples into a canvas of the same format and size.
    void resolveTo(const Canvas& to) const { blit(canvas(), to); }
    // The same, into one face of a cube map.
    void resolveTo(const Texture& cube, GLenum face) const;

private:
    GLenum colorType() const;

    Layout layout_;
    Handle<kIsWebGl ? Kind::renderbuffer : Kind::texture> color_;
    mutable std::optional<Target> resolved_;
    Handle<Kind::renderbuffer> depth_;
    Handle<Kind::framebuffer> framebuffer_;
};

GeometryBuffer& reuse(std::optional<GeometryBuffer>& slot, GeometryBuffer::Layout layout);

}  // namespace hdrlab::gl
