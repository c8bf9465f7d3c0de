#include "tests/support/paths.hpp"

namespace hdrlab::test {

std::string sourceFile(const std::string& name) {
    return HDRLAB_SOURCE_DIR "/" + name;
}

std::string builtFile(const std::string& name) {
    return HDRLAB_BUILD_DIR "/" + name;
}

}  // namespace hdrlab::test
