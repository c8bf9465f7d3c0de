// Other projects, built as their authors would build them.
#pragma once

#include "tests/support/process.hpp"

namespace hdrlab::test {

// With this build's compiler, and its sanitizers if it has any.
inline void buildProject(const std::string& source, const std::string& build,
                         const Words& options) {
    runTool(Words{HDRLAB_CMAKE, "-S", source, "-B", build, "-G", HDRLAB_GENERATOR,
                  std::string("-DCMAKE_CXX_COMPILER=") + HDRLAB_COMPILER,
                  std::string("-DCMAKE_C_COMPILER=") + HDRLAB_C_COMPILER,
                  std::string("-DCMAKE_EXE_LINKER_FLAGS=") + HDRLAB_LINK_FLAGS} +
            options);
    // With every path made relative, ccache is not misled by the scratch folder's name.
    runTool({HDRLAB_CMAKE, "--build", build, "--parallel", "2"}, {"CCACHE_BASEDIR=/"});
}

// Installs this build in `folder`, and returns the prefix.
inline std::string installIn(const TempFolder& folder) {
    runTool({HDRLAB_CMAKE, "--install", builtFile("."), "--prefix", folder / "prefix"});
    return folder / "prefix";
}

// Builds one of examples/ against the installed library, and returns its program's path.
inline std::string buildExample(const TempFolder& folder, const std::string& name = "minimal") {
    buildProject(
        sourceFile("examples/" + name), folder / "build",
        {"-DCMAKE_PREFIX_PATH=" + installIn(folder), "-DCMAKE_CXX_FLAGS=-Wall -Wextra -Werror",
         "-DCMAKE_C_FLAGS=-Wall -Wextra -Wpedantic -Werror"});
    return folder / ("build/" + (name == "imgui" ? "sliders" : name));
}

// Those that it names itself, and those that they do.
inline std::string librariesOf(const std::string& program, const Words& environment = {}) {
    return runTool({"ldd", program}, environment);
}

}  // namespace hdrlab::test
