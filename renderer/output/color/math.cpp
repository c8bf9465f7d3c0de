#include "renderer/output/color/math.hpp"

#include <glm/glm.hpp>

namespace hdrlab::glsl {

// GLSL's built-in functions and types.
using namespace glm;

#include "color/color.glsl"

vec3 lutRow(LutShape lut, int index) {
    return lut.rows[index];
}

}  // namespace hdrlab::glsl
