// The installed completions, tried by typing at real shells on a terminal.
#include <set>
#include <sstream>

#include <gtest/gtest.h>

#include "app/cli/parser/command_table.hpp"
#include "app/settings/preset.hpp"
#include "renderer/settings/table.hpp"
#include "renderer/support/text.hpp"
#include "tests/support/process.hpp"

namespace hdrlab::test {
namespace {

// Escape and * put every match on the line. Bash has that, and zsh is given it below.
constexpr const char* kAllMatches = "\x1b*";

// All but plain bash must find the script by themselves, as they would after an install.
constexpr const char* kBashStart = R"(export XDG_DATA_DIRS=$ROOT/usr/local/share INPUTRC=/dev/null
echo '. /usr/share/bash-completion/bash_completion; . $ROOT/record; unset HISTFILE' >"$ROOT/rc"
exec bash --rcfile "$ROOT/rc" -i)";
constexpr const char* kPlainBashStart = R"(export INPUTRC=/dev/null
echo '. $ROOT/usr/local/share/bash-completion/completions/hdrlab; . $ROOT/record' >"$ROOT/rc"
HISTFILE= exec bash --rcfile "$ROOT/rc" -i)";
constexpr const char* kZshStart = R"(export ZDOTDIR=$ROOT
echo 'fpath=($ROOT$^fpath $fpath); autoload compinit; compinit -u -D; . $ROOT/record
all() { _main_complete; compstate[insert]=all }
zle -C all complete-word all; bindkey -e; bindkey "\e*" all' >"$ROOT/.zshrc"
exec zsh -d -i)";

const std::map<std::string, const char*> kStarts{
    {"bash", kBashStart}, {"plainBash", kPlainBashStart}, {"zsh", kZshStart}};

void installCompletions(const std::string& root, const std::string& prefix) {
    runTool({HDRLAB_CMAKE, "--install", builtFile("."), "--component", "completions", "--prefix",
             prefix},
            {"DESTDIR=" + root});
}

class Completions : public testing::TestWithParam<std::string> {
protected:
    void SetUp() override {
        SKIP_WITHOUT("script");
        SKIP_WITHOUT(GetParam() == "zsh" ? "zsh" : "bash");
        if (GetParam() == "bash" && readText("/usr/share/bash-completion/bash_completion").empty())
            GTEST_SKIP() << "bash-completion is not installed";
        installCompletions(root.path(), "/usr/local");
        std::filesystem::create_directory(root / "work");
    }

    // Types each line after `hdrlab `, and returns the arguments that each then ran with.
    std::vector<Words> type(const Words& lines) {
        std::string keys;
        for (const std::string& line : lines) keys += "hdrlab " + line + "\n";
        writeText(root / "keys", keys + "exit\n");
        writeText(root / "start", kStarts.at(GetParam()));
        writeText(root / "record", R"(hdrlab() { { printf '%s|' "$@"; echo; } >>"$ROOT/ran"; })");
        const Outcome shell =
            Process(
                {"sh", "-c", R"(cd "$ROOT/work" && script -qc 'sh ../start' /dev/null <../keys)"},
                {"ROOT=" + root.path(), "HOME=" + root / "work", "TERM=xterm", "SHELL=/bin/sh"})
                .finish();
        EXPECT_FALSE(contains(shell.out, "_hdrlab") || contains(shell.out, "_arguments"))
            << shell.out;

        std::vector<Words> ran;
        const std::string record = readText(root / "ran");
        for (const std::string_view line : splitLines(record)) {
            std::istringstream words{std::string(line)};
            ran.emplace_back();
            for (std::string word; std::getline(words, word, '|');) ran.back().push_back(word);
        }
        EXPECT_EQ(ran.size(), lines.size()) << shell.out;
        ran.resize(lines.size());
        return ran;
    }

    TempFolder root;
};

TEST_P(Completions, OfferEveryCommandFlagChoiceAndPreset) {
    Words lines;
    std::vector<Words> expected;
    const auto expectAll = [&](const std::string& before, const std::string& start, Words words) {
        lines.push_back(before + " " + start + kAllMatches);
        for (const std::string_view word : splitWords(before)) words.emplace_back(word);
        expected.push_back(words);
    };
    Words commands;
    for (const CommandSpec& command : commandTable()) {
        if (!command.isWindow()) commands.emplace_back(command.name);
        Words flags;
        for (const Flag& flag : command.flags()) {
            if (!flag.name.empty()) flags.push_back(flag.name);
        }
        expectAll(std::string(command.name), "--", flags);
    }
    expectAll("", "", commands);
    expectAll("--preset", "", shippedPresetNames());
    for (const Setting& row : settingsTable()) {
        if (!std::holds_alternative<ChoiceSetting>(row.kind)) continue;
        std::string values = row.allowedValues();
        std::erase(values, ',');
        const std::vector<std::string_view> words = splitWords(values);
        expectAll("render --" + std::string(row.name), "", {words.begin(), words.end()});
    }

    const std::vector<Words> ran = type(lines);
    const auto asSet = [](const Words& words) {
        std::set<std::string> set;
        // Zsh puts = after a flag that takes a value.
        for (const std::string& word : words) set.insert(word.substr(0, word.find('=')));
        return set;
    };
    for (size_t i = 0; i < lines.size(); ++i)
        EXPECT_EQ(asSet(ran[i]), asSet(expected[i])) << lines[i];
}

TEST_P(Completions, FinishWordsAndKeepFileNamesWhole) {
    for (const char* name : {"my photo.exr", "it's $(touch x).png", "shots/a b.png", "shot.txt",
                             "film look.toml", "pq.txt"})
        writeText(root / "work/" + name, "");
    const std::vector<std::pair<std::string, Words>> cases{
        {"rend\t--tonemap pb\t", {"render", "--tonemap", "pbr-neutral"}},
        {"--mode=sc\t--dither of\t", {"--mode=scrgb", "--dither", "off"}},
        {"--mode p\t", {"--mode", "pq"}},
        {"--peak-nits a\t--lesson tone\t", {"--peak-nits", "auto", "--lesson", "tone-mapping"}},
        {"--lut te\t--image sample:g\t", {"--lut", "teal-orange", "--image", "sample:gain-map"}},
        {"my\t", {"my photo.exr"}},
        {"render my\\ p\t", {"render", "my photo.exr"}},
        {"analyze \"my p\t", {"analyze", "my photo.exr"}},
        {"render --versus mode=pq it\t", {"render", "--versus", "mode=pq", "it's $(touch x).png"}},
        {"compare --json my\tshots/a\t", {"compare", "--json", "my photo.exr", "shots/a b.png"}},
        {"render --out=my\t", {"render", "--out=my photo.exr"}},
        {"--preset fil\t\\ \t", {"--preset", "film look.toml"}},
        {"--capture-dir sh\ta", {"--capture-dir", "shots/a"}},
        // Nothing fits these.
        {"--exposure my\t", {"--exposure", "my"}},
        {"analyze a my\t", {"analyze", "a", "my"}},
        {"render comp\t", {"render", "comp"}},
    };
    Words lines;
    for (const auto& [keys, words] : cases) lines.push_back(keys);
    const std::vector<Words> ran = type(lines);
    for (size_t i = 0; i < cases.size(); ++i) EXPECT_EQ(ran[i], cases[i].second) << lines[i];
    EXPECT_FALSE(std::filesystem::exists(root / "work/x"));
}

INSTANTIATE_TEST_SUITE_P(Shell, Completions, testing::Values("bash", "plainBash", "zsh"),
                         [](const auto& shell) { return shell.param; });

TEST(CompletionsUnderUsr, AreWhereTheShellsLook) {
    SKIP_WITHOUT("zsh");
    const TempFolder root;
    installCompletions(root.path(), "/usr");
    EXPECT_TRUE(std::filesystem::exists(root / "usr/share/bash-completion/completions/hdrlab"));
    EXPECT_EQ(run({"zsh", "-fc", "found=($0$^fpath/_hdrlab(N)); echo $#found", root.path()}).out,
              "1\n");
}

}  // namespace
}  // namespace hdrlab::test
