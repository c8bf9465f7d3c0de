// Other projects, built as their authors would build them.
#pragma once

#include "tests/support/process.hpp"

namespace hdrlab::test {

// With this build's compiler, and its sanitizers if it has any.
inline void buildProject(const std::string& source, const std::string& build,
                         const Words& options) {
    runTool(Words{HDRLAB_CMAKE, "-S", source, "-B", build, "-G", HDRLAB_GENERATOR,
                  std::string("-DCMAKE_CXX_COMPILER=") + HDRLAB_COMPILER,
                  std::string("-DCMAKE_EXE_LINKER_FLAGS=") + HDRLAB_LINK_FLAGS} +
            options);
    // With every path made relative, ccache is not misled by the scratch folder's name.
    runTool({HDRLAB_CMAKE, "--build", build, "--parallel", "2"}, {"CCACHE_BASEDIR=/"});
}

// Installs this build in `folder`, builds examples/minimal against that, and returns its path.
inline std::string buildExample(const TempFolder& folder) {
    runTool({HDRLAB_CMAKE, "--install", builtFile("."), "--prefix", folder / "prefix"});
    buildProject(
        sourceFile("examples/minimal"), folder / "build",
        {"-DCMAKE_PREFIX_PATH=" + folder / "prefix", "-DCMAKE_CXX_FLAGS=-Wall -Wextra -Werror"});
    return folder / "build/minimal";
}

}  // namespace hdrlab::test
