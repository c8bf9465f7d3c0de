// OpenGL's functions: those of OpenGL 3.3 on a desktop, and of WebGL2 in a browser.
#pragma once

#ifdef __EMSCRIPTEN__
#include "renderer/output/gl/webgl.hpp"
#else
#include <epoxy/gl.h>
#endif

namespace hdrlab {

#ifdef __EMSCRIPTEN__
inline constexpr bool kIsWebGl = true;
#else
inline constexpr bool kIsWebGl = false;
#endif

}  // namespace hdrlab
