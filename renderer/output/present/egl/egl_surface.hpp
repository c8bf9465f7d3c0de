// A window's EGL surface, for as long as one mode lasts.
#pragma once

#include <optional>

#include "renderer/output/present/egl/egl_context.hpp"

namespace hdrlab {

// A native window takes only one at a time.
class EglSurface {
public:
    // Leaves it current. Throws DisplayError if the driver refuses.
    EglSurface(const EglContext& context, EGLConfig config, void* nativeWindow,
               std::vector<EGLint> attributes = {});
    EglSurface(const EglSurface&) = delete;
    EglSurface& operator=(const EglSurface&) = delete;
    ~EglSurface();

    void makeCurrent() const { context_.makeCurrent(surface_); }
    void setAttribute(EGLint name, EGLint value) const;
    // Drivers otherwise learn a window's new size only at the next swap, a frame too late.
    void noticeResize() const;
    void swapBuffers(bool vsync);

private:
    const EglContext& context_;
    EGLSurface surface_;
    std::optional<bool> vsync_;
};

// Returns open(config) for the first that does not throw, or throws what the last did. With PRIME
// offload, NVIDIA lists configs that do not work ahead of those that do.
template <typename Config, typename Open>
auto firstThatWorks(const std::vector<Config>& configs, Open open) {
    std::string cause = "EGL has no such window";
    for (const Config& config : configs) {
        try {
            return open(config);
        } catch (const DisplayError& error) {
            cause = error.what();
        }
    }
    throw DisplayError(cause);
}

}  // namespace hdrlab
