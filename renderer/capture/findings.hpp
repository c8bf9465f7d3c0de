// What is wrong with a captured frame, and the likely fix.
#pragma once

#include "renderer/capture/picture.hpp"
#include "renderer/capture/run.hpp"

namespace hdrlab::capture {

std::vector<Finding> findingsOf(const Picture& picture, const Desktop& desktop,
                                const Monitor& monitor, const Clues& clues);

}  // namespace hdrlab::capture
