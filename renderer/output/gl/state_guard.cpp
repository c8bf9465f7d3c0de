#include "renderer/output/gl/state_guard.hpp"

namespace hdrlab::gl {
namespace {

constexpr std::array kSwitches = std::to_array<GLenum>(
    {GL_COLOR_LOGIC_OP, GL_CULL_FACE, GL_DEPTH_TEST, GL_DITHER, GL_FRAMEBUFFER_SRGB,
     GL_POLYGON_SMOOTH, GL_RASTERIZER_DISCARD, GL_SAMPLE_ALPHA_TO_COVERAGE, GL_SAMPLE_COVERAGE,
     GL_SAMPLE_MASK, GL_STENCIL_TEST, GL_CLIP_DISTANCE0, GL_CLIP_DISTANCE1, GL_CLIP_DISTANCE2,
     GL_CLIP_DISTANCE3, GL_CLIP_DISTANCE4, GL_CLIP_DISTANCE5, GL_CLIP_DISTANCE6,
     GL_CLIP_DISTANCE7});

constexpr std::array kPixelStore = std::to_array<GLenum>(
    {GL_PACK_ALIGNMENT, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_ROWS,
     GL_PACK_SWAP_BYTES, GL_UNPACK_ALIGNMENT, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_PIXELS,
     GL_UNPACK_SKIP_ROWS, GL_UNPACK_SWAP_BYTES});

// What was bound may have been an old backbuffer, which the scope deleted.
GLuint ifAlive(GLint name, GLboolean(GLAPIENTRY* isAlive)(GLuint)) {
    return kIsWebGl || isAlive(name) == GL_TRUE ? name : 0;
}

template <typename Visit>
void forEachSwitch(const ContextTraits& traits, Visit visit) {
    for (const GLenum name : kSwitches) visit(name);
    if (!traits.isCompatibilityProfile) return;
    visit(GL_ALPHA_TEST);
    visit(GL_POLYGON_STIPPLE);
}

template <typename Visit>
void forEachClamp(const ContextTraits& traits, Visit visit) {
    visit(GL_CLAMP_READ_COLOR);
    if (traits.isCompatibilityProfile) visit(GL_CLAMP_FRAGMENT_COLOR);
}

}  // namespace

GLint integer(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

ContextTraits ContextTraits::current() {
    if (kIsWebGl) return {};
    return {(integer(GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_COMPATIBILITY_PROFILE_BIT) != 0,
            epoxy_gl_version() >= 45 || epoxy_has_gl_extension("GL_ARB_clip_control")};
}

void resetDrawState(const ContextTraits& traits) {
    if (kIsWebGl) return;
    forEachSwitch(traits, [](GLenum name) { glDisable(name); });
    glDisable(GL_SCISSOR_TEST);
    // A clamp would end scRGB at 80 nits.
    forEachClamp(traits, [](GLenum name) { glClampColor(name, GL_FIXED_ONLY); });
    // These two are kept for each draw buffer, and only the first is drawn to.
    glDisablei(GL_BLEND, 0);
    glColorMaski(0, GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    // An origin at the top, as engines that also run on Direct3D choose, would flip the picture.
    if (traits.hasClipControl && integer(GL_CLIP_ORIGIN) != GL_LOWER_LEFT)
        glClipControl(GL_LOWER_LEFT, integer(GL_CLIP_DEPTH_MODE));
}

StateGuard::StateGuard() {
    saveBindings();
    if (kIsWebGl) return;
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    for (const GLenum name : kPixelStore) {
        pixelStore_.emplace_back(name, integer(name));
        glPixelStorei(name, name == GL_PACK_ALIGNMENT || name == GL_UNPACK_ALIGNMENT ? 4 : 0);
    }
    saveViewports();
    const ContextTraits traits = ContextTraits::current();
    saveDrawState(traits);
    resetDrawState(traits);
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

// From OpenGL 4.1 there are several, and glViewport and glScissor set them all.
void StateGuard::saveViewports() {
    viewports_.resize(epoxy_gl_version() >= 41 ? integer(GL_MAX_VIEWPORTS) : 1);
    glGetFloatv(GL_VIEWPORT, viewports_[0].box.data());
    glGetIntegerv(GL_SCISSOR_BOX, viewports_[0].scissor.data());
    viewports_[0].isScissored = glIsEnabled(GL_SCISSOR_TEST);
    for (GLuint index = 1; index < viewports_.size(); ++index) {
        glGetFloati_v(GL_VIEWPORT, index, viewports_[index].box.data());
        glGetIntegeri_v(GL_SCISSOR_BOX, index, viewports_[index].scissor.data());
        viewports_[index].isScissored = glIsEnabledi(GL_SCISSOR_TEST, index);
    }
}

void StateGuard::restoreViewports() const {
    const auto whole = [](GLfloat value) { return static_cast<GLint>(value); };
    const auto& [box, scissor, isScissored] = viewports_[0];
    glViewport(whole(box[0]), whole(box[1]), whole(box[2]), whole(box[3]));
    glScissor(scissor[0], scissor[1], scissor[2], scissor[3]);
    isScissored == GL_TRUE ? glEnable(GL_SCISSOR_TEST) : glDisable(GL_SCISSOR_TEST);
    for (GLuint index = 0; viewports_.size() > 1 && index < viewports_.size(); ++index) {
        const Viewport& each = viewports_[index];
        glViewportIndexedfv(index, each.box.data());
        glScissorIndexedv(index, each.scissor.data());
        (each.isScissored == GL_TRUE ? glEnablei : glDisablei)(GL_SCISSOR_TEST, index);
    }
}

void StateGuard::saveDrawState(const ContextTraits& traits) {
    forEachSwitch(traits, [&](GLenum name) {
        if (glIsEnabled(name) == GL_TRUE) switchedOff_.push_back(name);
    });
    forEachClamp(traits, [&](GLenum name) { clamps_.emplace_back(name, integer(name)); });
    blend_ = glIsEnabledi(GL_BLEND, 0) == GL_TRUE;
    glGetBooleani_v(GL_COLOR_WRITEMASK, 0, colorMask_.data());
    glGetIntegerv(GL_POLYGON_MODE, polygonMode_.data());
    if (!traits.hasClipControl) return;
    clipOrigin_ = integer(GL_CLIP_ORIGIN);
    clipDepth_ = integer(GL_CLIP_DEPTH_MODE);
}

StateGuard::~StateGuard() {
    if constexpr (kIsWebGl) {
        glDisable(GL_SCISSOR_TEST);
    } else {
        restoreDrawState();
    }
    restoreBindings();
}

void StateGuard::restoreDrawState() const {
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
    for (const GLenum name : switchedOff_) glEnable(name);
    for (const auto& [name, value] : clamps_) glClampColor(name, value);
    restoreViewports();
    for (const auto& [name, value] : pixelStore_) glPixelStorei(name, value);
}

void StateGuard::restoreBindings() const {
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
