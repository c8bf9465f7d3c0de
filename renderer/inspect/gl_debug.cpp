#include "renderer/inspect/gl_debug.hpp"

#include <fmt/core.h>

#include "renderer/output/gl/api.hpp"
#include "renderer/support/terminal.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab::gl {
namespace {

std::string glText(GLenum name) {
    const GLubyte* text = glGetString(name);
    return text != nullptr ? reinterpret_cast<const char*>(text) : "unknown";
}

void GLAPIENTRY printMessage(GLenum /*source*/, GLenum type, GLuint /*id*/, GLenum severity,
                             GLsizei /*length*/, const GLchar* message, const void* /*user*/) {
    if (severity == GL_DEBUG_SEVERITY_NOTIFICATION) return;
    printNote(fmt::format("GL {}: {}", type == GL_DEBUG_TYPE_ERROR ? "error" : "warning",
                          trimmed(message)));
}

}  // namespace

std::string rendererName() {
    return glText(GL_RENDERER);
}

std::string versionName() {
    return glText(GL_VERSION);
}

bool isSoftwareRenderer() {
    const std::string name = rendererName();
    // Zink has the name of its Vulkan driver within its own.
    return name.find("llvmpipe") != std::string::npos || name.starts_with("softpipe") ||
           name.find("SwiftShader") != std::string::npos;
}

void enableDebugOutput() {
    if (kIsWebGl || !epoxy_has_gl_extension("GL_KHR_debug")) {
        printNote("--gl-debug does nothing here: this GL has no KHR_debug");
        return;
    }
    glEnable(GL_DEBUG_OUTPUT);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glDebugMessageCallback(printMessage, nullptr);
    glDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, nullptr, GL_TRUE);
}

int redBitsOf(unsigned framebuffer) {
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    GLint bits = 0;
    glGetFramebufferAttachmentParameteriv(
        GL_DRAW_FRAMEBUFFER,
        framebuffer == 0 ? (kIsWebGl ? GL_BACK : GL_BACK_LEFT) : GL_COLOR_ATTACHMENT0,
        GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE, &bits);
    return bits;
}

int takeErrors() {
    // A lost context reports an error on every call, so the loop needs an end.
    int count = 0;
    while (count < 64 && glGetError() != GL_NO_ERROR) ++count;
    return count;
}

int countObjects() {
    // GL cannot list its objects, but drivers number them from 1 upward.
    constexpr GLuint kHighestName = 16384;
    int count = 0;
    for (GLuint name = 1; name <= kHighestName; ++name) {
        count += glIsTexture(name) + glIsFramebuffer(name) + glIsRenderbuffer(name) +
                 glIsBuffer(name) + glIsVertexArray(name) + glIsProgram(name) + glIsShader(name) +
                 glIsQuery(name) + glIsSampler(name);
    }
    return count;
}

}  // namespace hdrlab::gl
