// Each command's flags.
#pragma once

#include "app/cli/command_line.hpp"
#include "app/cli/parser/flag_kinds.hpp"

namespace hdrlab {

// Each of these declares one command's flags, parses, and returns its options.
using Parse = std::function<void()>;

Command window(CLI::App& app, const Parse& parse);
Command render(CLI::App& app, const Parse& parse);
Command compare(CLI::App& app, const Parse& parse);
Command analyze(CLI::App& app, const Parse& parse);
Command probe(CLI::App& app, const Parse& parse);
Command exportCommand(CLI::App& app, const Parse& parse);
Command bench(CLI::App& app, const Parse& parse);
Command info(CLI::App& app, const Parse& parse);

}  // namespace hdrlab
