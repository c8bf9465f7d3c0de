// What a program that uses the library does for itself, in plain GL.
#pragma once

#include <vector>

#include <epoxy/gl.h>
#include <gtest/gtest.h>
#include <glm/common.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <hdrlab/output_pass.hpp>
#include <hdrlab/swapchain.hpp>

namespace hdrlab::test {

inline const OutputOptions kUntouched{.toneMapper = ToneMapper::none, .dither = false};

// One row, unless a size is given. It has no mipmaps and GL's default filter, which asks for them.
inline GLuint textureOf(const std::vector<glm::vec3>& colors, std::optional<Size> size = {}) {
    const Size shape = size.value_or(Size{static_cast<int>(colors.size()), 1});
    GLuint name = 0;
    glGenTextures(1, &name);
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, shape.width, shape.height, 0, GL_RGB, GL_FLOAT,
                 colors.data());
    return name;
}

// One texel.
inline GLuint uiTextureOf(glm::vec4 color, GLint format = GL_RGBA32F) {
    const GLuint name = textureOf({glm::vec3(0)});
    glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, GL_RGBA, GL_FLOAT, &color);
    return name;
}

// The bottom row's codes, or its scRGB values.
inline std::vector<glm::vec3> firstRowOf(const Backbuffer& backbuffer) {
    std::vector<glm::vec3> row(backbuffer.size.width);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, backbuffer.framebuffer);
    glReadPixels(0, 0, backbuffer.size.width, 1, GL_RGB, GL_FLOAT, row.data());
    if (backbuffer.mode == Mode::scrgb) return row;
    const auto maxCode = static_cast<float>((1 << infoOf(backbuffer.mode).bits) - 1);
    for (glm::vec3& value : row) value = glm::round(value * maxCode);
    return row;
}

// Empty if it throws nothing.
inline std::string messageOf(const std::function<void()>& call) {
    try {
        call();
    } catch (const std::exception& error) {
        return error.what();
    }
    return "";
}

class LibraryTest : public testing::Test {
protected:
    void TearDown() override { EXPECT_EQ(glGetError(), GL_NO_ERROR); }

    // One row of colours through the pass.
    std::vector<glm::vec3> drawn(const std::vector<glm::vec3>& colors, const OutputOptions& options,
                                 Mode mode = Mode::pq) {
        swapchain.setMode(mode);
        const Backbuffer backbuffer = swapchain.beginFrame({static_cast<int>(colors.size()), 1});
        output.draw(textureOf(colors), options, backbuffer);
        return firstRowOf(backbuffer);
    }

    Swapchain swapchain = Swapchain::headless({4, 4});
    OutputPass output;
};

}  // namespace hdrlab::test
