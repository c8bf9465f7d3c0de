// --help, --help-all and the man page.
#include <gtest/gtest.h>

#include "app/cli/parser/command_table.hpp"
#include "renderer/settings/table.hpp"
#include "renderer/support/text.hpp"
#include "tests/support/desktop.hpp"

namespace hdrlab::test {
namespace {

std::string answerTo(const CommandSpec& command, const std::string& question) {
    const Words name = command.isWindow() ? Words{} : Words{std::string(command.name)};
    return std::get<PrintText>(parseCommandLine(name + Words{question})).text;
}

// With one space between words, so that it does not matter where the lines broke.
std::string unwrapped(std::string_view text) {
    std::string words;
    for (const std::string_view line : splitLines(text)) {
        for (const std::string_view word : splitWords(line)) words.append(word) += ' ';
    }
    return words;
}

void expectEveryFlagIn(const std::string& text, const CommandSpec& command) {
    for (const Flag& flag : command.flags()) {
        EXPECT_TRUE(contains(text, " " + flag.title() + " ")) << flag.title();
        EXPECT_TRUE(contains(text, unwrapped(flag.help))) << flag.help;
    }
}

void expectEverySettingIn(const std::string& text) {
    for (const Setting& row : settingsTable()) {
        EXPECT_TRUE(contains(text, " --" + std::string(row.name) + " ")) << row.name;
        EXPECT_TRUE(contains(text, row.allowedValues())) << row.name;
    }
}

TEST(Help, IsWithin60LinesOf80ColumnsAndPointsToTheRest) {
    for (const CommandSpec& command : commandTable()) {
        const std::string help = answerTo(command, "--help");
        EXPECT_LE(splitLines(help).size(), 60U) << help;
        EXPECT_CONTAINS(help, "Examples:\n  # ");
        EXPECT_CONTAINS(help, command.invocation() + " --help-all");
        EXPECT_EQ(answerTo(command, "-h"), help);
        const std::string both = help + answerTo(command, "--help-all");
        for (const std::string_view line : splitLines(both)) EXPECT_LE(line.size(), 80U) << line;
    }
}

TEST(Help, WinsOverAWrongOrUnfinishedCommandLine) {
    const Outcome outcome = runHdrlab({"compare", "--shiny", "--help"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_CONTAINS(outcome.out, "Usage: hdrlab compare A B");
    EXPECT_TRUE(runHdrlab({"--version"}).out.starts_with("hdrlab "));
}

TEST(Help, AllHasEveryFlagInFull) {
    for (const CommandSpec& command : commandTable())
        expectEveryFlagIn(unwrapped(answerTo(command, "--help-all")), command);
    expectEverySettingIn(unwrapped(runHdrlab({"--help-all"}).out));
}

TEST(Help, TheManPageHasEveryFlagAndExample) {
    SKIP_WITHOUT("groff");
    const Outcome man =
        run({"sh", "-c", R"(zcat "$0" | groff -man -ww -Kutf8 -Tutf8 -P-cbou -rLL=999n)",
             builtFile("tools/hdrlab.1.gz")});
    EXPECT_EQ(man.err, "");
    const std::string page = unwrapped(man.out);
    expectEverySettingIn(page);
    for (const CommandSpec& command : commandTable()) {
        expectEveryFlagIn(page, command);
        for (const auto& example : command.examples)
            EXPECT_TRUE(contains(page, example.line)) << example.line;
    }
}

TEST(Help, EveryExampleRuns) {
    SKIP_WITHOUT_X();
    const XServer server(24, {320, 240});
    const TempFolder folder;
    for (const char* name : {"photo.exr", "dump.exr", "expected.exr", "expected/shot.exr"}) {
        std::filesystem::create_directory(folder / "expected");
        writeExr(folder / name, Grid<glm::vec3>({16, 16}, glm::vec3(2)));
    }
    std::filesystem::copy(folder / "expected", folder / "actual");
    runTool(hdrlabCommand({"render", "--image", folder / "expected.exr", "--mode", "pq",
                           "--tonemap", "none", "--out", folder / "actual.png"}));

#ifdef HDRLAB_HAS_CAPTURE
    writeText(folder / "my-game",
              "#!/bin/sh\nexec '" + builtFile("tests/capture_client") + "' draw=XR24,1,1,1,0\n");
    std::filesystem::permissions(folder / "my-game", std::filesystem::perms::owner_all);
    constexpr int kCaptureStatus = 0;
#else
    constexpr int kCaptureStatus = 3;
#endif

    // So that the window closes, and nothing is slow.
    const std::string prelude = R"(cd "$1" && hdrlab() {
        case $1 in
        render | bench) "$0" "$@" --size 32x32 ;;
        -* | *.*) "$0" "$@" --size 32x32 --frames 1 ;;
        *) "$0" "$@" ;;
        esac
    }; )";
    int count = 0;
    for (const CommandSpec& command : commandTable()) {
        const std::string help = answerTo(command, "--help");
        for (const std::string_view line : splitLines(help)) {
            if (!line.starts_with("  hdrlab ")) continue;
            const Outcome outcome =
                run({"sh", "-c", prelude + std::string(line), builtFile("hdrlab"), folder.path()},
                    server.environment());
            EXPECT_EQ(outcome.status, command.name == "capture" ? kCaptureStatus : 0)
                << line << '\n'
                << outcome.out << outcome.err;
            ++count;
        }
    }
    EXPECT_GT(count, 15);
}

}  // namespace
}  // namespace hdrlab::test
