// Naming the mistake that made two images differ.
#pragma once

#include "renderer/image/compare/difference.hpp"

namespace hdrlab {

struct Cause {
    std::string id;  // For scripts; docs/screenshot-testing.md lists them.
    std::string explanation;
};

// Names a mistake only if it accounts for nearly all of the difference. Where it could be on either
// side, A is taken to be the right picture.
std::optional<Cause> findCause(const Image& a, const Image& b, const Difference& difference,
                               float limit);

}  // namespace hdrlab
