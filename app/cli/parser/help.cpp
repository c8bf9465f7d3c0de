#include "app/cli/parser/help.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

constexpr size_t kHelpWidth = 80;
constexpr size_t kFlagColumn = 22;
constexpr size_t kCommandColumn = 11;

// `head`, and then `text` in a column that starts at `indent`.
std::string helpRow(const std::string& head, size_t indent, std::string_view text) {
    std::string rows;
    std::string line = head;
    const auto endLine = [&] {
        rows += line + '\n';
        line.clear();
    };
    if (line.size() + 2 > indent && !line.empty()) endLine();
    for (const std::string_view paragraph : splitLines(text)) {
        for (const std::string_view word : splitWords(paragraph)) {
            if (line.size() > indent && line.size() + 1 + word.size() > kHelpWidth) endLine();
            line.resize(line.size() > indent ? line.size() + 1 : indent, ' ');
            line += word;
        }
        endLine();
    }
    return rows;
}

std::string introductionOf(const CommandSpec& command) {
    if (!command.isWindow())
        return fmt::format("{}\n\nUsage: {}\n", command.summary, usageOf(command));
    std::string text = fmt::format(
        "See HDR output done right, and check your own.\n\n"
        "Usage: {}, or hdrlab COMMAND ...\n\nCommands, each with its own --help:\n",
        usageOf(command));
    for (const CommandSpec& each : commandTable()) {
        text += helpRow(fmt::format("  {}", each.isWindow() ? "(none)" : each.name), kCommandColumn,
                        each.summary);
    }
    return text;
}

}  // namespace

std::string firstSentence(const std::string& text) {
    const size_t end = text.find(". ");
    return end == std::string::npos ? text : text.substr(0, end + 1);
}

std::string usageOf(const CommandSpec& command) {
    std::string usage = command.invocation();
    std::string last;
    for (const Flag& flag : command.flags()) {
        if (flag.isAfterDashes) last = " -- " + flag.valueName + " [ARGUMENTS]";
        if (flag.isPositional)
            usage += flag.isRequired ? " " + flag.valueName : " [" + flag.valueName + "]";
    }
    return usage + " [FLAGS]" + last;
}

std::string usageOf(const Flag& flag) {
    return flag.name.empty() || flag.isSwitch() ? flag.title() : flag.name + " " + flag.valueName;
}

std::string helpOf(const Flag& flag, Detail detail) {
    std::string text = detail == Detail::brief ? firstSentence(flag.help) : flag.help;
    if (!flag.values.empty()) text += fmt::format("\nValues: {}.", flag.values);
    if (!flag.byDefault.empty()) text += fmt::format(" Default: {}.", flag.byDefault);
    return text;
}

std::string helpOf(const CommandSpec& command, Detail detail) {
    std::string text = introductionOf(command) + "\nExamples:\n";
    for (const auto& [purpose, line] : command.examples)
        text += fmt::format("  # {}\n  {}\n", purpose, line);

    std::string own;
    std::string settings;
    int leftOut = 0;
    for (const Flag& flag : command.flags()) {
        if (detail == Detail::brief && flag.isRare) {
            ++leftOut;
        } else {
            (flag.isSetting ? settings : own) +=
                helpRow("  " + usageOf(flag), kFlagColumn, helpOf(flag, detail));
        }
    }
    text += (command.isWindow() ? "\nThe window's flags:\n" : "\nFlags:\n") + own;
    if (!settings.empty()) text += "\nSettings:\n" + settings;

    if (detail == Detail::full)
        return text + '\n' + helpRow("", 0, fmt::format("Exit status: {}", kExitStatusHelp));
    return text + fmt::format("\n`{} --help-all` has {}, and the exit statuses.\n",
                              command.invocation(),
                              leftOut > 1 ? fmt::format("{} more flags", leftOut) : "every detail");
}

}  // namespace hdrlab
