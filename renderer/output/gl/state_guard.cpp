#include "renderer/output/gl/state_guard.hpp"

namespace hdrlab::gl {
namespace {

constexpr std::array kSwitches = std::to_array<GLenum>(
    {GL_COLOR_LOGIC_OP,   GL_CULL_FACE,      GL_DEPTH_TEST,         GL_DITHER,
     GL_FRAMEBUFFER_SRGB, GL_POLYGON_SMOOTH, GL_RASTERIZER_DISCARD, GL_SAMPLE_ALPHA_TO_COVERAGE,
     GL_SAMPLE_COVERAGE,  GL_SAMPLE_MASK,    GL_SCISSOR_TEST,       GL_STENCIL_TEST,
     GL_CLIP_DISTANCE0,   GL_CLIP_DISTANCE1, GL_CLIP_DISTANCE2,     GL_CLIP_DISTANCE3,
     GL_CLIP_DISTANCE4,   GL_CLIP_DISTANCE5, GL_CLIP_DISTANCE6,     GL_CLIP_DISTANCE7});

constexpr std::array kPixelStore = std::to_array<GLenum>(
    {GL_PACK_ALIGNMENT, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS,
     GL_PACK_SWAP_BYTES, GL_UNPACK_ALIGNMENT, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_PIXELS,
     GL_UNPACK_SKIP_ROWS, GL_UNPACK_SWAP_BYTES});

GLint integer(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

// What was bound may have been an old backbuffer, which the scope deleted.
GLuint ifAlive(GLint name, GLboolean(GLAPIENTRY* isAlive)(GLuint)) {
    return isAlive(name) == GL_TRUE ? name : 0;
}

}  // namespace

StateGuard::StateGuard() {
    saveBindings();
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    for (const GLenum name : kPixelStore) {
        pixelStore_.emplace_back(name, integer(name));
        glPixelStorei(name, name == GL_PACK_ALIGNMENT || name == GL_UNPACK_ALIGNMENT ? 4 : 0);
    }
    glGetIntegerv(GL_VIEWPORT, viewport_.data());
    glGetIntegerv(GL_SCISSOR_BOX, scissor_.data());
    resetSwitches();
}

void StateGuard::saveBindings() {
    program_ = integer(GL_CURRENT_PROGRAM);
    vertexArray_ = integer(GL_VERTEX_ARRAY_BINDING);
    drawFramebuffer_ = integer(GL_DRAW_FRAMEBUFFER_BINDING);
    readFramebuffer_ = integer(GL_READ_FRAMEBUFFER_BINDING);
    packBuffer_ = integer(GL_PIXEL_PACK_BUFFER_BINDING);
    unpackBuffer_ = integer(GL_PIXEL_UNPACK_BUFFER_BINDING);
    activeTexture_ = integer(GL_ACTIVE_TEXTURE);
    for (int unit = 0; unit < kTextureUnits; ++unit) {
        glActiveTexture(GL_TEXTURE0 + unit);
        textures_[unit] = integer(GL_TEXTURE_BINDING_2D);
        samplers_[unit] = integer(GL_SAMPLER_BINDING);
    }
}

void StateGuard::resetSwitches() {
    for (const GLenum name : kSwitches) {
        if (glIsEnabled(name) == GL_FALSE) continue;
        switchedOff_.push_back(name);
        glDisable(name);
    }
    // These two are kept for each draw buffer, and only the first is drawn to.
    blend_ = glIsEnabledi(GL_BLEND, 0) == GL_TRUE;
    glDisablei(GL_BLEND, 0);
    glGetBooleani_v(GL_COLOR_WRITEMASK, 0, colorMask_.data());
    glColorMaski(0, GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);

    glGetIntegerv(GL_POLYGON_MODE, polygonMode_.data());
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);

    // An origin at the top, as engines that also run on Direct3D choose, would flip the picture.
    if (epoxy_gl_version() < 45 && !epoxy_has_gl_extension("GL_ARB_clip_control")) return;
    clipOrigin_ = integer(GL_CLIP_ORIGIN);
    clipDepth_ = integer(GL_CLIP_DEPTH_MODE);
    if (clipOrigin_ != GL_LOWER_LEFT) glClipControl(GL_LOWER_LEFT, clipDepth_);
}

StateGuard::~StateGuard() {
    if (clipOrigin_ != GL_LOWER_LEFT) glClipControl(clipOrigin_, clipDepth_);
    // Only the compatibility profile can have another mode for back faces.
    if (polygonMode_[1] != 0 && polygonMode_[1] != polygonMode_[0]) {
        glPolygonMode(GL_FRONT, polygonMode_[0]);
        glPolygonMode(GL_BACK, polygonMode_[1]);
    } else {
        glPolygonMode(GL_FRONT_AND_BACK, polygonMode_[0]);
    }
    glColorMaski(0, colorMask_[0], colorMask_[1], colorMask_[2], colorMask_[3]);
    if (blend_) glEnablei(GL_BLEND, 0);
    glDisable(GL_SCISSOR_TEST);
    for (const GLenum name : switchedOff_) glEnable(name);
    glScissor(scissor_[0], scissor_[1], scissor_[2], scissor_[3]);
    glViewport(viewport_[0], viewport_[1], viewport_[2], viewport_[3]);
    for (const auto& [name, value] : pixelStore_) glPixelStorei(name, value);

    for (int unit = 0; unit < kTextureUnits; ++unit) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(GL_TEXTURE_2D, ifAlive(textures_[unit], glIsTexture));
        glBindSampler(unit, samplers_[unit]);
    }
    glActiveTexture(activeTexture_);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, packBuffer_);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, unpackBuffer_);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, ifAlive(drawFramebuffer_, glIsFramebuffer));
    glBindFramebuffer(GL_READ_FRAMEBUFFER, ifAlive(readFramebuffer_, glIsFramebuffer));
    glBindVertexArray(vertexArray_);
    glUseProgram(ifAlive(program_, glIsProgram));
}

}  // namespace hdrlab::gl
