// Drawing inside someone else's context without being disturbed by it, or disturbing it.
#pragma once

#include <array>
#include <vector>

#include "renderer/output/gl/api.hpp"

namespace hdrlab::gl {

// glGetIntegerv, for state that is one number.
GLint integer(GLenum name);

// What decides which state a context has.
struct ContextTraits {
    static ContextTraits current();

    bool isCompatibilityProfile = false;
    bool hasClipControl = false;
};

// Turns off whatever could change the result of a full-screen pass. It saves nothing.
void resetDrawState(const ContextTraits& traits);

// Does that, and puts the state of uploads and read-backs at GL's defaults. It restores both at the
// end of the scope, along with the bindings that passes, uploads and read-backs change.
//
// In a page the context is hdrlab's alone, and its passes leave GL's defaults behind. There it
// keeps only the bindings, and ends any scissor test.
class StateGuard {
public:
    // Only these units may be used in the scope.
    static constexpr int kTextureUnits = 4;

    StateGuard();
    StateGuard(const StateGuard&) = delete;
    StateGuard& operator=(const StateGuard&) = delete;
    ~StateGuard();

private:
    struct Viewport {
        std::array<GLfloat, 4> box;
        std::array<GLint, 4> scissor;
        GLboolean isScissored;
    };

    void saveBindings();
    void restoreBindings() const;
    void saveViewports();
    void restoreViewports() const;
    void saveDrawState(const ContextTraits& traits);
    void restoreDrawState() const;

    GLint program_ = 0;
    GLint vertexArray_ = 0;
    GLint drawFramebuffer_ = 0;
    GLint readFramebuffer_ = 0;
    GLint packBuffer_ = 0;
    GLint unpackBuffer_ = 0;
    GLint activeTexture_ = 0;
    std::array<GLint, kTextureUnits> textures_{};
    std::array<GLint, kTextureUnits> samplers_{};

    std::vector<GLenum> switchedOff_;
    std::vector<std::pair<GLenum, GLint>> clamps_;
    std::vector<std::pair<GLenum, GLint>> pixelStore_;
    std::vector<Viewport> viewports_;
    std::array<GLint, 2> polygonMode_{GL_FILL, 0};
    std::array<GLboolean, 4> colorMask_{};
    bool blend_ = false;
    GLint clipOrigin_ = GL_LOWER_LEFT;
    GLint clipDepth_ = 0;
};

}  // namespace hdrlab::gl
