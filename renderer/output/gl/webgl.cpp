#include "renderer/output/gl/webgl.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <vector>

#include <emscripten/html5_webgl.h>
#include <glm/gtc/packing.hpp>
#include <glm/packing.hpp>

#include "renderer/output/gl/state_guard.hpp"

namespace hdrlab {
namespace {

struct Storage {
    GLint format = 0;
    GLsizei width = 0;
    GLsizei height = 0;
    GLuint framebuffer = 0;  // That it is attached to.
};

// By the texture's name. Emscripten never uses a name twice, even in another context.
std::map<GLuint, Storage> storages;

// The 2D texture on each unit.
std::map<GLenum, GLuint> bindings;

Storage& boundStorage(GLenum target) {
    return storages[gl::integer(target == GL_TEXTURE_2D ? GL_TEXTURE_BINDING_2D
                                                        : GL_TEXTURE_BINDING_CUBE_MAP)];
}

void unbindWhatIsDrawnTo() {
    const GLuint framebuffer = gl::integer(GL_DRAW_FRAMEBUFFER_BINDING);
    for (const auto& [unit, name] : bindings) {
        const auto storage = storages.find(name);
        if (framebuffer == 0 || storage == storages.end() ||
            storage->second.framebuffer != framebuffer)
            continue;
        glActiveTexture(unit);
        glBindTexture(GL_TEXTURE_2D, 0);
    }
}

// The one way in which WebGL takes pixels for a format.
std::pair<GLenum, GLenum> channelsAndTypeOf(GLint format) {
    switch (format) {
    case GL_R8: return {GL_RED, GL_UNSIGNED_BYTE};
    case GL_RGBA8: return {GL_RGBA, GL_UNSIGNED_BYTE};
    case GL_RGB10_A2: return {GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV};
    case GL_R11F_G11F_B10F: return {GL_RGB, GL_FLOAT};
    default: return {GL_RGBA, GL_FLOAT};
    }
}

size_t countOf(GLenum channels) {
    return channels == GL_RGBA ? 4 : (channels == GL_RGB ? 3 : 1);
}

// As in OpenGL, a missing colour is 0 and a missing alpha is 1.
std::vector<float> withChannels(const float* values, size_t pixels, GLenum from, GLenum to) {
    std::vector<float> result(pixels * countOf(to));
    for (size_t pixel = 0; pixel < pixels; ++pixel) {
        float* out = &result[pixel * countOf(to)];
        if (to == GL_RGBA) out[3] = 1;
        std::copy_n(values + pixel * countOf(from), std::min(countOf(from), countOf(to)), out);
    }
    return result;
}

// RGBA, from a buffer of any format.
std::vector<float> readFloats(GLint x, GLint y, GLsizei width, GLsizei height) {
    std::vector<float> values(size_t{4} * width * height);
    const auto ofAttachment = [&](GLenum name) {
        GLint value = 0;
        if (gl::integer(GL_READ_FRAMEBUFFER_BINDING) != 0)
            glGetFramebufferAttachmentParameteriv(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, name,
                                                  &value);
        return value;
    };
    if (ofAttachment(GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE) == GL_FLOAT) {
        ::glReadPixels(x, y, width, height, GL_RGBA, GL_FLOAT, values.data());
        return values;
    }
    const bool isDeep = ofAttachment(GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE) == 10;
    std::vector<uint32_t> packed(values.size() / 4);
    ::glReadPixels(x, y, width, height, GL_RGBA,
                   isDeep ? GL_UNSIGNED_INT_2_10_10_10_REV : GL_UNSIGNED_BYTE, packed.data());
    for (size_t pixel = 0; pixel < packed.size(); ++pixel) {
        const glm::vec4 rgba =
            isDeep ? glm::unpackUnorm3x10_1x2(packed[pixel]) : glm::unpackUnorm4x8(packed[pixel]);
        std::copy_n(&rgba.r, 4, &values[4 * pixel]);
    }
    return values;
}

bool exists(GLenum capability) {
    if (capability == GL_CLIP_DISTANCE0) return epoxy_has_gl_extension("WEBGL_clip_cull_distance");
    return capability != GL_TEXTURE_CUBE_MAP_SEAMLESS;
}

}  // namespace

int epoxy_gl_version() {
    return emscripten_webgl_get_current_context() != 0 ? 33 : 0;
}

bool epoxy_has_gl_extension(const char* name) {
    return emscripten_webgl_enable_extension(emscripten_webgl_get_current_context(), name);
}

const GLubyte* glGetString(GLenum name) {
    constexpr GLenum kUnmaskedRenderer = 0x9246;
    const bool tells = name == GL_RENDERER && epoxy_has_gl_extension("WEBGL_debug_renderer_info");
    return ::glGetString(tells ? kUnmaskedRenderer : name);
}

void glEnable(GLenum capability) {
    if (exists(capability)) ::glEnable(capability);
}

void glDisable(GLenum capability) {
    if (exists(capability)) ::glDisable(capability);
}

// hdrlab only allocates with it, and uploads afterwards.
void glTexImage2D(GLenum target, GLint level, GLint format, GLsizei width, GLsizei height,
                  GLint border, GLenum /*channels*/, GLenum /*type*/, const void* /*pixels*/) {
    if (format == GL_RGBA16) format = GL_RGBA16F;
    const auto [channels, type] = channelsAndTypeOf(format);
    ::glTexImage2D(target, level, format, width, height, border, channels, type, nullptr);
    // Asking waits for the browser's GPU process, so only the largest textures do.
    const bool hasFailed = int64_t{width} * height > 8'000'000 && glGetError() == GL_OUT_OF_MEMORY;
    boundStorage(target) = {format, hasFailed ? 0 : width, height};
    if (format == GL_RGBA32F) ::glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}

void glDeleteTextures(GLsizei count, const GLuint* names) {
    for (const GLuint name : std::span(names, count)) storages.erase(name);
    ::glDeleteTextures(count, names);
}

void glGetTexLevelParameteriv(GLenum target, GLint /*level*/, GLenum name, GLint* value) {
    const Storage& storage = boundStorage(target);
    *value = name == GL_TEXTURE_WIDTH
                 ? storage.width
                 : (name == GL_TEXTURE_HEIGHT ? storage.height : storage.format);
}

// Many phones cannot filter 32-bit floats, and would read black. hdrlab reads only whole texels.
void glTexParameteri(GLenum target, GLenum name, GLint value) {
    const bool cannotFilter =
        name == GL_TEXTURE_MIN_FILTER && boundStorage(target).format == GL_RGBA32F;
    ::glTexParameteri(target, name, cannotFilter ? GL_NEAREST : value);
}

void glTexSubImage2D(GLenum target, GLint level, GLint x, GLint y, GLsizei width, GLsizei height,
                     GLenum channels, GLenum type, const void* pixels) {
    if (type != GL_FLOAT)
        return ::glTexSubImage2D(target, level, x, y, width, height, channels, type, pixels);
    const auto [ownChannels, ownType] = channelsAndTypeOf(boundStorage(target).format);
    const std::vector<float> values = withChannels(
        static_cast<const float*>(pixels), size_t{1} * width * height, channels, ownChannels);
    std::vector<uint8_t> bytes(ownType == GL_FLOAT ? 0 : values.size());
    for (size_t i = 0; i < bytes.size(); ++i) bytes[i] = glm::packUnorm1x8(values[i]);
    ::glTexSubImage2D(target, level, x, y, width, height, ownChannels, ownType,
                      bytes.empty() ? static_cast<const void*>(values.data()) : bytes.data());
}

void glReadPixels(GLint x, GLint y, GLsizei width, GLsizei height, GLenum channels, GLenum type,
                  void* pixels) {
    if (type == GL_FLOAT) {
        std::ranges::copy(withChannels(readFloats(x, y, width, height).data(),
                                       size_t{1} * width * height, GL_RGBA, channels),
                          static_cast<float*>(pixels));
    } else if (type == GL_HALF_FLOAT &&
               gl::integer(GL_IMPLEMENTATION_COLOR_READ_TYPE) != GL_HALF_FLOAT) {
        std::ranges::transform(readFloats(x, y, width, height), static_cast<uint16_t*>(pixels),
                               glm::packHalf1x16);
    } else {
        // WebAssembly is little-endian, so these two types are the same.
        ::glReadPixels(x, y, width, height, channels,
                       type == GL_UNSIGNED_INT_8_8_8_8_REV ? GL_UNSIGNED_BYTE : type, pixels);
    }
}

void glBindTexture(GLenum target, GLuint name) {
    if (target == GL_TEXTURE_2D) bindings[gl::integer(GL_ACTIVE_TEXTURE)] = name;
    ::glBindTexture(target, name);
}

void glFramebufferTexture2D(GLenum target, GLenum attachment, GLenum face, GLuint name,
                            GLint level) {
    if (target != GL_READ_FRAMEBUFFER)
        storages[name].framebuffer = gl::integer(GL_DRAW_FRAMEBUFFER_BINDING);
    ::glFramebufferTexture2D(target, attachment, face, name, level);
}

void glDrawArrays(GLenum mode, GLint first, GLsizei count) {
    unbindWhatIsDrawnTo();
    ::glDrawArrays(mode, first, count);
}

void glDrawElements(GLenum mode, GLsizei count, GLenum type, const void* offset) {
    unbindWhatIsDrawnTo();
    ::glDrawElements(mode, count, type, offset);
}

void glGetQueryObjectiv(GLuint query, GLenum name, GLint* value) {
    glGetQueryObjectuiv(query, name, reinterpret_cast<GLuint*>(value));
}

void glGetQueryObjectui64v(GLuint query, GLenum name, GLuint64* value) {
    GLuint low = 0;
    glGetQueryObjectuiv(query, name, &low);
    *value = low;
}

}  // namespace hdrlab
