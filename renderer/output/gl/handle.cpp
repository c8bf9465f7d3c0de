#include "renderer/output/gl/handle.hpp"

#include <stdexcept>

#include <hdrlab/error.hpp>

namespace hdrlab::gl {

namespace {

thread_local bool abandoning = false;

}  // namespace

Abandon::Abandon() {
    abandoning = true;
}

Abandon::~Abandon() {
    abandoning = false;
}

bool hasContext() {
    return epoxy_gl_version() >= 33 && epoxy_is_desktop_gl();
}

void requireContext() {
    if (!hasContext()) throw DisplayError("no context of OpenGL 3.3 or later is current");
}

GLuint create(Kind kind) {
    GLuint name = 0;
    switch (kind) {
    case Kind::texture: glGenTextures(1, &name); break;
    case Kind::framebuffer: glGenFramebuffers(1, &name); break;
    case Kind::renderbuffer: glGenRenderbuffers(1, &name); break;
    case Kind::buffer: glGenBuffers(1, &name); break;
    case Kind::vertexArray: glGenVertexArrays(1, &name); break;
    case Kind::query: glGenQueries(1, &name); break;
    case Kind::sampler: glGenSamplers(1, &name); break;
    case Kind::program: name = glCreateProgram(); break;
    case Kind::shader: throw std::logic_error("a shader needs a stage: adopt glCreateShader()");
    }
    return name;
}

void destroy(Kind kind, GLuint name) {
    // The object has gone with its context, and epoxy would abort on a call with none.
    if (abandoning || !hasContext()) return;
    switch (kind) {
    case Kind::texture: glDeleteTextures(1, &name); break;
    case Kind::framebuffer: glDeleteFramebuffers(1, &name); break;
    case Kind::renderbuffer: glDeleteRenderbuffers(1, &name); break;
    case Kind::buffer: glDeleteBuffers(1, &name); break;
    case Kind::vertexArray: glDeleteVertexArrays(1, &name); break;
    case Kind::query: glDeleteQueries(1, &name); break;
    case Kind::sampler: glDeleteSamplers(1, &name); break;
    case Kind::program: glDeleteProgram(name); break;
    case Kind::shader: glDeleteShader(name); break;
    }
}

}  // namespace hdrlab::gl
