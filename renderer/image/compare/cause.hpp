// Naming the mistake that made two images differ.
#pragma once

#include "renderer/image/image.hpp"
#include "renderer/image/planes.hpp"

namespace hdrlab {

struct Cause {
    std::string id;  // For scripts; docs/screenshot-testing.md lists them.
    std::string explanation;
};

// Names a mistake only if it accounts for nearly all of the difference. Where it could be on either
// side, `a`, the expected picture, is taken to be right. `faults` marks where they differ.
std::optional<Cause> findCause(const Image& a, const Image& b, const Marks& faults,
                               bool allowsJitter = false);

}  // namespace hdrlab
