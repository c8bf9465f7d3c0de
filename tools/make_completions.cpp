// Prints a shell's completion script: its file in tools/completions/, with the parser's own tables
// in place of the marker.
//   make_completions bash | zsh TEMPLATE
//
// The tables are three shell functions, each of which sets the array `choices`:
//   _hdrlab_commands
//   _hdrlab_flags COMMAND                    The window's COMMAND is empty.
//   _hdrlab_values COMMAND FLAG_OR_POSITION  It also sets `paths`, and fails if no value is taken.
#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/cli/parser/help.hpp"
#include "app/settings/shell_command.hpp"
#include "renderer/support/file.hpp"

namespace hdrlab {
namespace {

enum class Shell { bash, zsh };

constexpr std::string_view kTablesMarker = "# @TABLES@\n";

// Zsh's completion functions read punctuation in a word even after the shell has unquoted it.
std::string zshText(std::string_view text) {
    std::string escaped;
    for (const char c : text) {
        if (std::string_view("\\[]:").find(c) != std::string_view::npos) escaped += '\\';
        escaped += c;
    }
    return escaped;
}

std::string choiceWord(Shell shell, std::string_view word, std::string_view meaning) {
    if (shell == Shell::bash) return shellWord(word);
    return shellWord(zshText(word) + (meaning.empty() ? "" : ":" + zshText(meaning)));
}

// These two are in the language of zsh's _arguments.
std::string zshValue(const Flag& flag, const std::string& key) {
    return fmt::format(":{}: _hdrlab_offer {}",
                       zshText(flag.values.empty() ? flag.valueName : flag.values), key);
}

std::string zshFlag(const Flag& flag) {
    const std::string help = "[" + zshText(firstSentence(flag.help)) + "]";
    if (flag.isSwitch()) return flag.name + help;
    return fmt::format("{}{}={}{}", flag.isRepeated ? "*" : "", flag.name, help,
                       zshValue(flag, flag.name));
}

std::string commandsFunction(Shell shell) {
    std::vector<std::string> words;
    for (const CommandSpec& command : commandTable().subspan(1))
        words.push_back(choiceWord(shell, command.name, command.summary));
    return fmt::format("_hdrlab_commands() {{\n    choices=({})\n}}\n", fmt::join(words, " "));
}

std::string flagsFunction(Shell shell) {
    std::string cases;
    for (const CommandSpec& command : commandTable()) {
        std::vector<std::string> words;
        int position = 0;
        for (const Flag& flag : command.flags()) {
            if (!flag.name.empty())
                words.push_back(shellWord(shell == Shell::zsh ? zshFlag(flag) : flag.name));
            if (flag.isPositional && shell == Shell::zsh)
                words.push_back(shellWord(zshValue(flag, std::to_string(++position))));
        }
        cases += fmt::format("    {}) choices=({}) ;;\n", shellWord(command.name),
                             fmt::join(words, shell == Shell::zsh ? "\n        " : " "));
    }
    return fmt::format("_hdrlab_flags() {{\n    case $1 in\n{}    esac\n}}\n", cases);
}

std::string valuesOf(Shell shell, const Flag& flag) {
    constexpr std::array kPaths{"''", "files", "folders"};
    std::vector<std::string> words;
    words.reserve(flag.choices.size());
    for (const auto& [word, meaning] : flag.choices)
        words.push_back(choiceWord(shell, word, meaning));
    return fmt::format("choices=({}) paths={}", fmt::join(words, " "),
                       kPaths.at(static_cast<size_t>(flag.paths)));
}

std::string valuesFunction(Shell shell) {
    // Most commands take the same settings, so flags with the same values share a case.
    std::map<std::string, std::vector<std::string>> patternsByValues;
    for (const CommandSpec& command : commandTable()) {
        int position = 0;
        for (const Flag& flag : command.flags()) {
            if (flag.isSwitch()) continue;
            std::vector<std::string>& patterns = patternsByValues[valuesOf(shell, flag)];
            if (!flag.name.empty())
                patterns.push_back(shellWord(fmt::format("{},{}", command.name, flag.name)));
            if (flag.isPositional)
                patterns.push_back(shellWord(fmt::format("{},{}", command.name, ++position)));
        }
    }
    std::string cases;
    for (const auto& [values, patterns] : patternsByValues)
        cases += fmt::format("    {})\n        {} ;;\n", fmt::join(patterns, " | "), values);
    return fmt::format(
        "_hdrlab_values() {{\n    case $1,$2 in\n{}    *) return 1 ;;\n    esac\n}}\n", cases);
}

void printScript(Shell shell, const char* templatePath) {
    std::string script(asText(readFile(templatePath, 1 << 20)));
    const size_t marker = script.find(kTablesMarker);
    if (marker == std::string::npos) throw std::runtime_error("the template has no marker");
    script.replace(marker, kTablesMarker.size(),
                   commandsFunction(shell) + flagsFunction(shell) + valuesFunction(shell));
    fmt::print("{}", script);
}

}  // namespace
}  // namespace hdrlab

int main(int argc, char** argv) try {
    using namespace hdrlab;
    const std::string_view shell = argc == 3 ? argv[1] : "";
    if (shell != "bash" && shell != "zsh")
        throw std::runtime_error("usage: make_completions bash|zsh TEMPLATE");
    printScript(shell == "zsh" ? Shell::zsh : Shell::bash, argv[2]);
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
}
