// Things to draw into.
#pragma once

#include <optional>

#include <glm/vec3.hpp>
#include <hdrlab/backbuffer.hpp>

#include "renderer/output/gl/texture.hpp"

namespace hdrlab::gl {

// A framebuffer that someone else owns. Framebuffer 0 is the window's.
struct Canvas {
    GLuint framebuffer = 0;
    glm::ivec2 size{};

    // Binds it for drawing and reading, with the viewport over all of it.
    void bind() const;
    glm::vec3 read(glm::ivec2 pixel) const;
};

inline Canvas canvasOf(const Backbuffer& backbuffer) {
    return {backbuffer.framebuffer, {backbuffer.size.width, backbuffer.size.height}};
}

constexpr GLenum formatOf(Mode mode) {
    if (mode == Mode::scrgb) return GL_RGBA16F;
    return mode == Mode::sdr8 ? GL_RGBA8 : GL_RGB10_A2;
}

// Throws DisplayError unless the bound framebuffer can be drawn to.
void requireComplete(GLenum format, glm::ivec2 size);

// Binds a framebuffer that a user of the library has described, as Canvas::bind() does. Throws
// std::invalid_argument if it is not there or not complete.
void bindChecked(const Backbuffer& backbuffer);

// Throws DisplayError if GL has no buffers so large.
void requireFits(Size size, int largestSide);

// The same with this context's limit. It also throws std::invalid_argument if the size is empty.
void requirePixels(Size size);

glm::vec3 readTexel(const Texture& texture, glm::ivec2 texel);

// A texture that can be drawn into.
class Target {
public:
    Target(GLenum format, glm::ivec2 size);

    const Texture& texture() const { return texture_; }
    Texture& texture() { return texture_; }
    Canvas canvas() const { return {framebuffer_.name(), texture_.size()}; }
    bool matches(GLenum format, glm::ivec2 size) const {
        return texture_.format() == format && texture_.size() == size;
    }

private:
    Texture texture_;
    Handle<Kind::framebuffer> framebuffer_;
};

// Returns the target in `slot`, made anew if it is missing or of another format or size.
Target& reuse(std::optional<Target>& slot, GLenum format, glm::ivec2 size);

// The same for a backbuffer, in someone else's context. It changes no GL state.
Canvas reuseAsBackbuffer(std::optional<Target>& slot, Mode mode, Size size);

// Draws the triangle of shaders/passes/fullscreen.vert.
class FullScreenTriangle {
public:
    void draw() const;

private:
    Handle<Kind::vertexArray> noAttributes_;
};

}  // namespace hdrlab::gl
