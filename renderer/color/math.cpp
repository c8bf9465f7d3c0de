#include "renderer/color/math.hpp"

#include <glm/glm.hpp>

namespace hdrlab::glsl {

// GLSL's built-in functions and types.
using namespace glm;

#include "color/color.glsl"

}  // namespace hdrlab::glsl
