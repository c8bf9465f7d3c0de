#include "app/cli/command_line.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "app/cli/parser/help.hpp"
#include "app/cli/parser/read_arguments.hpp"
#include "renderer/support/system.hpp"

namespace hdrlab {
namespace {

std::string versionText() {
    const std::string leftOut = leftOutFormats();
    return fmt::format(
        "hdrlab " HDRLAB_VERSION "\nReads {}.\n{}", supportedFormats(),
        leftOut.empty() ? "" : fmt::format("Left out of this build: {}.\n", leftOut));
}

// Takes the command's name off the arguments. If there is none, it is the window.
const CommandSpec& takeCommand(std::vector<std::string>& arguments) {
    const CommandSpec& window = commandTable().front();
    if (arguments.empty()) return window;
    for (const CommandSpec& command : commandTable().subspan(1)) {
        if (command.name != arguments.front()) continue;
        arguments.erase(arguments.begin());
        return command;
    }
    return window;
}

}  // namespace

Command parseCommandLine(std::vector<std::string> arguments) {
    const CommandSpec& command = takeCommand(arguments);
    if (kIsWindows && arguments == std::vector<std::string>{"/?"}) arguments = {"--help"};

    std::string asked;
    Command options = command.parse([&](const Flags& flags) {
        readArguments(flags + questionFlags(command, asked), arguments, command.invocation());
    });
    if (asked.empty()) return options;
    if (asked == "--version") return PrintText{versionText()};
    return PrintText{helpOf(command, asked == "--help" ? Detail::brief : Detail::full)};
}

}  // namespace hdrlab
