// Asking the current context about itself.
#pragma once

#include <string>

namespace hdrlab::gl {

std::string rendererName();
std::string versionName();
bool isSoftwareRenderer();

// Prints KHR_debug's errors and warnings to standard error, from inside the call that caused them.
void enableDebugOutput();

// What GL itself says of a framebuffer. It is left bound.
int redBitsOf(unsigned framebuffer);

// Empties GL's error queue, and returns how many errors it held.
int takeErrors();

// Counts live objects by asking GL, so it sees those that libraries made too. Slow.
int countObjects();

}  // namespace hdrlab::gl
