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
    return run({sourceFile("scripts/check-includes"), tree.path()});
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
    const Outcome test = run({sourceFile("scripts/test"), "--windows"}, environment);
    EXPECT_EQ(test.status, 0) << test.err;
    EXPECT_CONTAINS(test.err, "SKIPPED");
    EXPECT_NE(run({sourceFile("scripts/package"), "--windows"}, environment).status, 0);

    // One that arrives and cannot be unpacked is a failure.
    writeText(folder / "bin/apt-get",
              "#!/bin/sh\ncase \"$*\" in *source\\ *) echo junk >a.orig.tar.gz ;; esac\n");
    const Outcome broken = run({sourceFile("scripts/test"), "--windows"}, environment);
    EXPECT_NE(broken.status, 0);
    EXPECT_FALSE(contains(broken.err, "SKIPPED")) << broken.err;
}

// Runs .ci/run in `tree`, with these shell commands in place of its two scripts.
Outcome runCi(const TempFolder& tree, const std::string& lint, const std::string& test) {
    for (const auto& [name, text] :
         {std::pair{".ci/run", readText(sourceFile(".ci/run"))},
          {"scripts/lib/stages.sh", readText(sourceFile("scripts/lib/stages.sh"))},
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

TEST(Ci, GivesTheTimeOfEachStageAndFailsIfOnlyTheLintDoes) {
    const TempFolder tree;
    const Outcome outcome = runCi(tree, "[ $# != 0 ]", "true");
    EXPECT_NE(outcome.status, 0);
    for (const char* line :
         {" s  passed  scripts/test\n", " s  passed  scripts/test --sanitize --windows\n",
          " s  FAILED  scripts/lint\n", " s  in all\n"})
        EXPECT_CONTAINS(outcome.out, line);
}

TEST(Ci, AFailedRunLeavesNoLintProcessBehind) {
    const TempFolder tree;
    const Outcome outcome =
        runCi(tree, "[ $# = 0 ] || exit 0\nsleep infinity &\necho $! >child\nwait",
              "[ $1 = --sanitize ] || exit 0\nuntil [ -s child ]; do sleep 0.1; done\nexit 1");
    EXPECT_EQ(outcome.status, 1);

    const std::string stat =
        "/proc/" + std::to_string(std::stoi(readText(tree / "child"))) + "/stat";
    EXPECT_TRUE(waitUntil([&] { return !contains(readText(stat), "(sleep) S"); }));
}

// A checkout of one source file, whose header is in the second of two include folders.
class TidyCache : public testing::Test {
protected:
    void SetUp() override { SKIP_WITHOUT("clang-tidy"); }

    static void fill(const TempFolder& tree, const std::string& flags = "") {
        writeText(tree / ".clang-tidy",
                  "{Checks: '-*,modernize-use-nullptr', WarningsAsErrors: '*'}");
        writeText(tree / "app/a.cpp", "#include <a.hpp>\ntypedef int Old;\n");
        writeText(tree / "ui/a.hpp", "int* a = 0;  // NOLINT\n#ifdef MORE\nint* b = 0;\n#endif\n");
        writeText(tree / "build/compile_commands.json",
                  "\"command\": \"c++ " + flags + " -I" + tree / "tools" + " -I" + tree / "ui" +
                      " -o a.o -c " + tree / "app/a.cpp" + "\",\n");
    }

    std::string tidy(const TempFolder& tree) const {
        const std::string script = "source $0/packages.sh; source $0/tidy.sh; tidy_build .";
        const Outcome outcome =
            run({"bash", "-euo", "pipefail", "-c", script, sourceFile("scripts/lib")},
                {"source_dir=" + tree.path(), "build_dir=" + tree / "build",
                 "cache_dir=" + cache.path()});
        if (outcome.status != 0)
            return contains(outcome.out, "[modernize-") ? "failed" : outcome.err;
        return contains(outcome.err, "checked 0 of 1") ? "remembered" : "passed";
    }

    TempFolder cache;
};

TEST_F(TidyCache, APassServesAnyCheckoutUntilSomethingThatItDependsOnChanges) {
    const TempFolder first;
    fill(first);
    EXPECT_EQ(tidy(first), "passed");
    for (const auto& [file, text] :
         {std::pair{"ui/a.hpp", "int* a = 0;\n#ifdef MORE\nint* b = 0;\n#endif\n"},
          {"tools/a.hpp", "int* hiding = 0;\n"},
          {".clang-tidy", "{Checks: '-*,modernize-use-using', WarningsAsErrors: '*'}"}}) {
        const TempFolder other;
        fill(other);
        EXPECT_EQ(tidy(other), "remembered");
        writeText(other / file, text);
        EXPECT_EQ(tidy(other), "failed") << file;
    }
    fill(first, "-DMORE");
    EXPECT_EQ(tidy(first), "failed");
    EXPECT_EQ(tidy(first), "failed") << "only a pass is remembered";
}

}  // namespace
}  // namespace hdrlab::test
