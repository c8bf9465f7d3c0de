// The project's own checks.
#include <gtest/gtest.h>

#include "tests/support/process.hpp"

namespace hdrlab::test {
namespace {

Outcome checkIncludes(const std::string& file, const std::string& line) {
    const TempFolder tree;
    for (const char* folder : {"app", "examples", "renderer", "tools", "ui"})
        std::filesystem::create_directory(tree / folder);
    writeText(tree / file, line + "\n");
    return run({HDRLAB_SOURCE_DIR "/scripts/check-includes", tree.path()});
}

TEST(CheckIncludes, NamesEachIncludeThatRunsTheWrongWay) {
    for (const auto& [file, header] :
         {std::pair{"renderer/output/swapchain.cpp", R"("renderer/settings/settings.hpp")"},
          {"renderer/output/include/hdrlab/color.hpp", "<epoxy/gl.h>"},
          {"renderer/image/read.cpp", R"("renderer/output/gl/texture.hpp")"},
          {"renderer/source/bloom.cpp", R"("renderer/inspect/scopes.hpp")"},
          {"ui/panel/panel.cpp", R"("app/json.hpp")"},
          {"app/window/window.cpp", R"("renderer/output/present/presenter.hpp")"},
          {"app/main.cpp", "<unistd.h>"},
          {"examples/minimal/minimal.cpp", R"("renderer/output/gl/target.hpp")"}}) {
        const Outcome outcome = checkIncludes(file, std::string("#include ") + header);
        EXPECT_NE(outcome.status, 0) << file;
        EXPECT_CONTAINS(outcome.out, std::string(file) + ":1: ");
    }
    EXPECT_EQ(checkIncludes("app/main.cpp", R"(#include "ui/model.hpp")").status, 0);
}

TEST(WindowsStage, IsSkippedLoudlyOnlyIfASourcePackageCannotBeHad) {
    SKIP_WITHOUT("apt-get");
    const TempFolder folder;
    // An apt that installs nothing and finds nothing.
    writeText(folder / "bin/apt-get", "#!/bin/sh\ncase \"$*\" in *source\\ *) exit 100 ;; esac\n");
    writeText(folder / "bin/sudo", "#!/bin/sh\nexec \"$@\"\n");
    for (const char* name : {"bin/apt-get", "bin/sudo"})
        std::filesystem::permissions(folder / name, std::filesystem::perms::owner_all);
    const Words environment{"PATH=" + folder / "bin:/usr/bin:/bin",
                            "HDRLAB_WINDOWS_CACHE=" + folder / "cache"};
    const Outcome test = run({HDRLAB_SOURCE_DIR "/scripts/test", "--windows"}, environment);
    EXPECT_EQ(test.status, 0) << test.err;
    EXPECT_CONTAINS(test.err, "SKIPPED");
    EXPECT_NE(run({HDRLAB_SOURCE_DIR "/scripts/package", "--windows"}, environment).status, 0);

    // One that arrives and cannot be unpacked is a failure.
    writeText(folder / "bin/apt-get",
              "#!/bin/sh\ncase \"$*\" in *source\\ *) echo junk >a.orig.tar.gz ;; esac\n");
    const Outcome broken = run({HDRLAB_SOURCE_DIR "/scripts/test", "--windows"}, environment);
    EXPECT_NE(broken.status, 0);
    EXPECT_FALSE(contains(broken.err, "SKIPPED")) << broken.err;
}

// Runs .ci/run in `tree`, with these shell commands in place of its two scripts.
Outcome runCi(const TempFolder& tree, const std::string& lint, const std::string& test) {
    for (const auto& [name, text] : {std::pair{".ci/run", readText(HDRLAB_SOURCE_DIR "/.ci/run")},
                                     {"scripts/lint", "#!/bin/sh\n" + lint},
                                     {"scripts/test", "#!/bin/sh\n" + test}}) {
        writeText(tree / name, text);
        std::filesystem::permissions(tree / name, std::filesystem::perms::owner_all);
    }
    return run({tree / ".ci/run"});
}

TEST(Ci, NoTwoStepsInstallPackagesAtOnce) {
    // Like apt, this fails while another holds the lock.
    const std::string install = "{ mkdir lock && sleep 0.3 && rmdir lock; }";
    const TempFolder tree;
    const Outcome outcome =
        runCi(tree, "[ -e tools ] || { " + install + " && touch tools; }", install);
    EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
}

TEST(Ci, AFailedRunLeavesNoLintProcessBehind) {
    const TempFolder tree;
    const Outcome outcome =
        runCi(tree, "[ $# = 0 ] || exit 0\nsleep 100 &\necho $! >child\nwait",
              "[ $# = 0 ] && exit\nuntil [ -s child ]; do sleep 0.1; done\nexit 1");
    EXPECT_EQ(outcome.status, 1);

    const std::string stat =
        "/proc/" + std::to_string(std::stoi(readText(tree / "child"))) + "/stat";
    EXPECT_TRUE(waitUntil([&] { return !contains(readText(stat), "(sleep) S"); }, 10));
}

}  // namespace
}  // namespace hdrlab::test
