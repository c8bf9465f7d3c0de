#include "renderer/image/false_color.hpp"

#include <glm/glm.hpp>

namespace hdrlab::glsl {

// GLSL's built-in functions and types.
using namespace glm;

#include "inspect/display_model.glsl"
#include "inspect/false_color.glsl"
#include "inspect/fit_to_sdr.glsl"

}  // namespace hdrlab::glsl
