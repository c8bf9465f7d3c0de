// From the program's arguments to a command.
#pragma once

#include <variant>
#include <vector>

#include "app/cli/commands.hpp"

namespace hdrlab {

// The answer to --help or --version.
struct PrintText {
    std::string text;
};

using Command =
    std::variant<PrintText, WindowOptions, RenderOptions, CaptureOptions, CompareOptions,
                 AnalyzeOptions, ProbeOptions, ExportOptions, BenchOptions, InfoOptions>;

// `arguments` leaves out the program's name. Throws InputError naming the flag and the cause.
Command parseCommandLine(std::vector<std::string> arguments);

}  // namespace hdrlab
