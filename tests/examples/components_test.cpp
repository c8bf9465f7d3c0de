// The library's components as they are installed, through CMake and through pkg-config.
#include <gtest/gtest.h>

#include "renderer/image/light.hpp"
#include "renderer/image/read.hpp"
#include "renderer/support/text.hpp"
#include "tests/support/example.hpp"

namespace hdrlab::test {
namespace {

class Components : public testing::Test {
protected:
    std::string installLibraryAlone(const Words& options, const Words& environment = {}) const {
        runTool(Words{HDRLAB_CMAKE, "-S", sourceFile("."), "-B", folder / "library", "-G",
                      HDRLAB_GENERATOR, "-DHDRLAB_APP=OFF", "-DCMAKE_BUILD_TYPE=None",
                      "-DCMAKE_INSTALL_LIBDIR=lib"} +
                    options,
                environment);
        runTool({HDRLAB_CMAKE, "--build", folder / "library"}, {"CCACHE_BASEDIR=/"});
        runTool({HDRLAB_CMAKE, "--install", folder / "library", "--prefix", folder / "prefix"});
        return folder / "prefix";
    }

    void buildWithCmake(const std::string& prefix, const std::string& components) const {
        buildProject(sourceFile("tests/examples/from_c"), folder / "build",
                     {"-DCMAKE_PREFIX_PATH=" + prefix, "-DCOMPONENTS=" + components});
    }

    std::string buildWithPkgConfig(const std::string& prefix, const std::string& source,
                                   const Words& modules) const {
        std::string flags = HDRLAB_LINK_FLAGS " ";
        for (const auto& entry : std::filesystem::recursive_directory_iterator(prefix)) {
            if (entry.path().filename() != "hdrlab.pc") continue;
            flags += runTool(Words{"pkg-config", "--cflags", "--libs"} + modules,
                             {"PKG_CONFIG_PATH=" + entry.path().parent_path().string()});
        }
        Words command{HDRLAB_C_COMPILER,
                      "-std=c99",
                      "-Wall",
                      "-Wextra",
                      "-Wpedantic",
                      "-Werror",
                      "-o",
                      folder / "program",
                      sourceFile("tests/examples/from_c/" + source)};
        for (const std::string_view word : splitWords(trimmed(flags))) command.emplace_back(word);
        runTool(command);
        return folder / "program";
    }

    // ITU-R BT.2408: the reference white is 203 nits.
    void expectToSavePaperWhite(const std::string& program, const Words& environment = {}) const {
        std::filesystem::remove(folder / "shot.png");
        runTool({program, folder / "shot"}, environment);
        const Image image = readImage(folder / "shot.png");
        EXPECT_NEAR(NitsOf(image.space)(image.pixels.at(3, 1)).g, 203, 1);
        EXPECT_FALSE(contains(librariesOf(program, environment), "glfw"));
    }

    static void expectNoWindowLibrary(const std::string& program) {
        EXPECT_CONTAINS(runTool({program}), "no context");
        for (const char* name : {"glfw", "X11", "wayland", "OpenEXR"})
            EXPECT_FALSE(contains(librariesOf(program), name)) << name;
    }

    TempFolder folder;
};

TEST_F(Components, ACProgramLinksOnlyWhatItAsksFor) {
    const std::string prefix = installIn(folder);
    buildWithCmake(prefix, "swapchain;save");
    expectToSavePaperWhite(folder / "build/from_c");
    expectNoWindowLibrary(folder / "build/pass_alone");
    EXPECT_FALSE(contains(readText(folder / "build/CMakeCache.txt"), "glfw"));

    expectToSavePaperWhite(buildWithPkgConfig(prefix, "from_c.c", {"hdrlab", "hdrlab-save"}));
    expectNoWindowLibrary(buildWithPkgConfig(prefix, "pass_alone.c", {"hdrlab-output-pass"}));
}

TEST_F(Components, TheWayInFromGlfwLinksWithACopyThatHasNoWayland) {
    const std::string needed =
        runTool({"nm", "--undefined-only", builtFile("renderer/output/libhdrlab_output.a")});
    EXPECT_CONTAINS(needed, "U glfwGetWindowAttrib");
    EXPECT_FALSE(contains(needed, "U glfwGetWayland"))
        << "only a weak reference may stay undefined";
}

TEST_F(Components, ASharedBuildWorks) {
    const std::string prefix = installLibraryAlone({"-DBUILD_SHARED_LIBS=ON", "-DHDRLAB_SAVE=ON"});
    buildWithCmake(prefix, "swapchain;save");
    EXPECT_CONTAINS(librariesOf(folder / "build/from_c"), "libhdrlab_swapchain.so");
    expectToSavePaperWhite(folder / "build/from_c");
    expectNoWindowLibrary(folder / "build/pass_alone");
    expectToSavePaperWhite(
        buildWithPkgConfig(prefix, "from_c.c", {"hdrlab", "hdrlab-save", "epoxy"}),
        {"LD_LIBRARY_PATH=" + prefix + "/lib"});
    buildProject(sourceFile("examples/minimal"), folder / "minimal",
                 {"-DCMAKE_PREFIX_PATH=" + prefix});
    EXPECT_CONTAINS(librariesOf(folder / "minimal/minimal"), "libhdrlab_output.so");
}

TEST_F(Components, ThePassBuildsWhereNoWindowLibraryIsInstalled) {
    writeText(folder / "pkgconfig/epoxy.pc",
              "Name: epoxy\nDescription: GL\nVersion: 1.5\nLibs: -lepoxy\n");
    const std::string prefix = installLibraryAlone({"-DCMAKE_DISABLE_FIND_PACKAGE_glfw3=ON"},
                                                   {"PKG_CONFIG_LIBDIR=" + folder / "pkgconfig"});
    buildWithCmake(prefix, "output_pass");
    expectNoWindowLibrary(folder / "build/pass_alone");
    const Outcome refused = run({HDRLAB_CMAKE, folder / "build", "-DCOMPONENTS=swapchain"});
    EXPECT_CONTAINS(refused.err, "There is no hdrlab::swapchain: it was left out");
}

}  // namespace
}  // namespace hdrlab::test
