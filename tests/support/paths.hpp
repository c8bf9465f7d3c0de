// Where the checkout and the build are. Only paths.cpp has them built in, so that the compiler's
// cache can share the other test files between checkouts.
#pragma once

#include <string>

namespace hdrlab::test {

// The path of a file, from its name within that folder.
std::string sourceFile(const std::string& name);
std::string builtFile(const std::string& name);

}  // namespace hdrlab::test
