// Speed-up: drawPattern() on the GPU, where that is only a matter of clearing rectangles. The CPU
// could not draw and upload a moving pattern in time for each frame.
#pragma once

#include "renderer/output/gl/target.hpp"
#include "renderer/source/patterns/patterns.hpp"

namespace hdrlab {

inline bool canFill(const Pattern& pattern) {
    return isMeterPattern(pattern.kind) && !pattern.hasCaption;
}

// The pattern starts at the top left corner of `target`.
const gl::Texture& fillPattern(const Pattern& pattern, const gl::Target& target);

}  // namespace hdrlab
