// Speed-up: drawPattern() on the GPU, where that is only a matter of clearing rectangles. The CPU
// could not draw and upload a moving pattern in time for each frame.
#pragma once

#include "renderer/output/gl/target.hpp"
#include "renderer/source/patterns/patterns.hpp"

namespace hdrlab {

inline bool canFill(const Pattern& pattern) {
    return isMeterPattern(pattern.kind) && !pattern.hasCaption;
}

// `target` has the pattern's size.
const gl::Texture& fillPattern(const Pattern& pattern, const gl::Target& target);

}  // namespace hdrlab
