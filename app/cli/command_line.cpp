#include "app/cli/command_line.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "app/cli/parser/help.hpp"
#include "app/cli/parser/misspelling.hpp"
#include "app/cli/parser/read_arguments.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"

namespace hdrlab {
namespace {

std::string versionText() {
    const std::string leftOut = leftOutFormats();
    return fmt::format(
        "hdrlab " HDRLAB_VERSION "\nReads {}.\n{}", supportedFormats(),
        leftOut.empty() ? "" : fmt::format("Left out of this build: {}.\n", leftOut));
}

// A missing photo.exr is left to the reader, whose message has the system's reason.
bool isMeantAsCommand(const std::string& word) {
    std::error_code absent;
    return !word.empty() && word.front() != '-' &&
           word.find_first_of("./\\:") == std::string::npos &&
           !std::filesystem::exists(std::filesystem::symlink_status(word, absent));
}

// Takes the command's name off the arguments. If there is none, it is the window.
const CommandSpec& takeCommand(std::vector<std::string>& arguments) {
    const CommandSpec& window = commandTable().front();
    if (arguments.empty()) return window;
    std::vector<std::string_view> names;
    for (const CommandSpec& command : commandTable().subspan(1)) {
        names.push_back(command.name);
        if (command.name != arguments.front()) continue;
        arguments.erase(arguments.begin());
        return command;
    }
    if (!isMeantAsCommand(arguments.front())) return window;
    throw UsageError(fmt::format("there is no command or file \"{}\"{}", arguments.front(),
                                 didYouMean(arguments.front(), names)),
                     "hdrlab");
}

}  // namespace

Command parseCommandLine(std::vector<std::string> arguments) {
    // `hdrlab help render` is `hdrlab render --help`.
    if (!arguments.empty() && arguments.front() == "help" && isMeantAsCommand("help")) {
        arguments.erase(arguments.begin());
        arguments.emplace_back("--help");
    }
    const CommandSpec& command = takeCommand(arguments);
    if (kIsWindows && arguments == std::vector<std::string>{"/?"}) arguments = {"--help"};

    std::string asked;
    Command options = command.parse([&](const Flags& flags) {
        readArguments(command, flags + questionFlags(command, asked), arguments);
    });
    if (asked.empty()) return options;
    if (asked == "--version") return PrintText{versionText()};
    return PrintText{helpOf(command, asked == "--help" ? Detail::brief : Detail::full)};
}

}  // namespace hdrlab
