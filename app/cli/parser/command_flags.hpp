// Each command's flags.
#pragma once

#include "app/cli/command_line.hpp"
#include "app/cli/parser/flag.hpp"

namespace hdrlab {

using Parse = std::function<void(const Flags&)>;

// Each of these gives `parse` the flags that fill in its options, and then returns the options.
Command parseWindow(const Parse& parse);
Command parseRender(const Parse& parse);
Command parseCapture(const Parse& parse);
Command parseCompare(const Parse& parse);
Command parseAnalyze(const Parse& parse);
Command parseProbe(const Parse& parse);
Command parseExport(const Parse& parse);
Command parseBench(const Parse& parse);
Command parseInfo(const Parse& parse);

}  // namespace hdrlab
