// The parts of OpenGL 3.3 that hdrlab uses and WebGL2 lacks, made from what it has. These functions
// hide Emscripten's own from all code in this namespace.
#pragma once

#define GL_GLEXT_PROTOTYPES
#include <GL/gl.h>
#include <GL/glext.h>

// NOLINTBEGIN(readability-identifier-naming): the names are libepoxy's and OpenGL's.
namespace hdrlab {

// 0 if no context is current.
int epoxy_gl_version();
constexpr bool epoxy_is_desktop_gl() {
    return true;
}
// By WebGL's name for it, which has no GL_ in front.
bool epoxy_has_gl_extension(const char* name);
// The renderer is the GPU's own name, if the browser tells.
const GLubyte* glGetString(GLenum name);

// Cube maps are always seamless, and es_dialect.cpp can do without clip distances.
void glEnable(GLenum capability);
void glDisable(GLenum capability);

// WebGL cannot tell a texture's size, and converts no pixels on the way in or out.
void glTexImage2D(GLenum target, GLint level, GLint format, GLsizei width, GLsizei height,
                  GLint border, GLenum channels, GLenum type, const void* pixels);
void glDeleteTextures(GLsizei count, const GLuint* names);
void glGetTexLevelParameteriv(GLenum target, GLint level, GLenum name, GLint* value);
void glTexParameteri(GLenum target, GLenum name, GLint value);
void glTexSubImage2D(GLenum target, GLint level, GLint x, GLint y, GLsizei width, GLsizei height,
                     GLenum channels, GLenum type, const void* pixels);
void glReadPixels(GLint x, GLint y, GLsizei width, GLsizei height, GLenum channels, GLenum type,
                  void* pixels);

// WebGL refuses to draw into a texture that a sampler's unit holds, even if that sampler is never
// read. So such a texture is taken off its units first.
void glBindTexture(GLenum target, GLuint name);
void glFramebufferTexture2D(GLenum target, GLenum attachment, GLenum face, GLuint name,
                            GLint level);
void glDrawArrays(GLenum mode, GLint first, GLsizei count);
void glDrawElements(GLenum mode, GLsizei count, GLenum type, const void* offset);

// WebGL has only the unsigned 32-bit form.
void glGetQueryObjectiv(GLuint query, GLenum name, GLint* value);
void glGetQueryObjectui64v(GLuint query, GLenum name, GLuint64* value);

}  // namespace hdrlab
// NOLINTEND(readability-identifier-naming)
