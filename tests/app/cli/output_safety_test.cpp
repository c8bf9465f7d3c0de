// What a command prints and writes does no harm, whatever its inputs are called and however it
// ends.
#include <csignal>

#include <fmt/core.h>

#include "tests/app/cli/compare_fixture.hpp"

namespace hdrlab::test {
namespace {

using OutputSafety = CompareTest;

TEST_F(OutputSafety, ControlCodesInNamesNeverReachATerminal) {
    const std::string name = "\x1b[2J\a\r\x7f\xc2\x9b\x9b\xe2\x80\xae\nPASS é.exr";
    const std::string a = image("a/" + name);
    image("b/" + name, 2);
    writeText(folder / ("b/" + name + ".txt"), "words");
    writeText(folder / (name + ".cube"), "LUT_1D_SIZE 2\n0 0 0\n1 1 1\n");
    const std::string layers = caseFile("escape-layer.exr");
    for (const Words& arguments :
         {Words{"compare", folder / "a", folder / "b"},
          {"compare", folder / "a", folder / "b", "--json"},
          {"compare", folder / "a", folder / "b", "--junit", "/dev/stderr", "--update"},
          {"compare", layers, a},
          {"analyze", a},
          {"analyze", layers},
          {"analyze", layers, "--layer", name},
          {"analyze", a + "x"},
          {"render", a, "--out", folder / "out.png"},
          {"export", "--glsl", "--lut", folder / (name + ".cube")},
          {"probe", "--" + name},
          {"render", "--tonemap", name}}) {
        const Outcome outcome = runHdrlab(arguments);
        const std::string shown = outcome.out + outcome.err;
        SCOPED_TRACE(testing::PrintToString(arguments));
        EXPECT_TRUE(contains(shown, "\\x1b") || contains(shown, "\\u001b") || outcome.status == 2)
            << shown;
        for (const char* code : {"\x1b", "\a", "\r", "\x7f", "\x9b", "\nPASS é"})
            EXPECT_FALSE(contains(shown, code)) << shown;
    }
    EXPECT_CONTAINS(runHdrlab({"analyze", a}).err,
                    R"(\x1b[2J\x07\x0d\x7f\xc2\x9b\x9b\xe2\x80\xae\x0aPASS é.exr)");
}

TEST_F(OutputSafety, NoOutputReplacesAnInput) {
    const std::string picture = image("a/x.exr");
    const std::string other = image("b/x.exr", 2);
    const std::string mask = image("mask.exr", 0);
    const std::string lut = folder / "look.cube";
    writeText(lut, "LUT_1D_SIZE 2\n0 0 0\n1 1 1\n");
    const std::string preset = folder / "look.toml";
    writeText(preset, "version = 1\nimage = 'a/x.exr'\n");
    std::filesystem::create_symlink(picture, folder / "alias.exr");

    for (const Words& arguments :
         {Words{"render", "--image", picture, "--out", folder / "alias.exr"},
          {"render", "--preset", preset, "--out", picture},
          {"render", picture, "--versus-image", other, "--out", other},
          {"render", "--lut", picture, "--out", picture},
          {"render", "--versus", "lut=" + other, "--out", other},
          {"render", "--versus", "image=" + other, "--out", other},
          {"render", "--versus", "versus-image=" + other, "--out", other},
          {"export", "--cube", "--lut", lut, "--out", lut},
          {"export", "--glsl", "--preset", preset, preset},
          {picture, "--screenshot", picture},
          {"compare", picture, other, "--mask", mask, "--junit", mask},
          {"compare", folder / "a", folder / "b", "--report", other}}) {
        const std::string before = readText(arguments.back());
        const Outcome outcome = runHdrlab(arguments);
        EXPECT_EQ(outcome.status, 2);
        EXPECT_CONTAINS(outcome.err, "which is an input") << testing::PrintToString(arguments);
        EXPECT_EQ(readText(arguments.back()), before);
    }
}

TEST_F(OutputSafety, AClosedPipeStopsNoFileAndAFullDiskIsAnError) {
    // This is more than the C library holds back.
    for (int i = 0; i < 40; ++i) image(fmt::format("a/{:0>200}.exr", i));
    image("a/x.exr");
    image("b/x.exr");
    const auto compareInto = [&](const std::string& redirection) {
        return run(Words{"sh", "-c", redirection, folder / "pipe"} +
                   hdrlabCommand({"compare", folder / "a", folder / "b", "--junit",
                                  folder / "r.xml", "--report", folder / "r.html"}));
    };
    EXPECT_EQ(compareInto(R"(mkfifo "$0"; exec 3<>"$0" >"$0" 2>&1 3<&-; exec "$@")").status, 1);
    EXPECT_CONTAINS(readText(folder / "r.xml"), "</testsuites>");
    EXPECT_CONTAINS(readText(folder / "r.html"), "40 of 41 failed");
    const Outcome full = compareInto(R"(exec "$@" >/dev/full)");
    EXPECT_EQ(full.status, 2);
    EXPECT_CONTAINS(full.err, "cannot write to standard output");
}

TEST_F(OutputSafety, AnInterruptInTheMiddleOfAWriteLeavesNoTemporaryFile) {
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        const TempFolder out;
        const Outcome outcome =
            run(Words{"env", "--default-signal", "ASAN_OPTIONS=verify_asan_link_order=0",
                      "LD_PRELOAD=" + builtFile("tests/libinterrupted_write.so"),
                      fmt::format("INTERRUPT={}", number)} +
                hdrlabCommand({"export", "--glsl", out / "x.glsl"}));
        EXPECT_EQ(outcome.status, 128 + number) << outcome.err;
        for (const auto& entry : std::filesystem::directory_iterator(out.path()))
            EXPECT_EQ(entry.path().filename(), "x.glsl");
    }
}

}  // namespace
}  // namespace hdrlab::test
