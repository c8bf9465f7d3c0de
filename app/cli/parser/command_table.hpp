// The commands: their names, what they are for, and examples.
#pragma once

#include <span>

#include "app/cli/parser/command_flags.hpp"

namespace hdrlab {

struct CommandSpec {
    struct Example {
        std::string_view purpose;
        std::string_view line;  // The tests run it.
    };

    std::string_view name;  // Empty for the window.
    std::string_view summary;
    Command (*parse)(const Parse&);
    std::vector<Example> examples;

    bool isWindow() const { return name.empty(); }
    // "hdrlab render"
    std::string invocation() const;
    // --help and the like come last. They are only for reading: none has a `turn` or a `take`.
    Flags flags() const;
};

// The window is first.
std::span<const CommandSpec> commandTable();

// The flags that ask about the command, and do not run it. Each stores its name in `asked`.
Flags questionFlags(const CommandSpec& command, std::string& asked);

}  // namespace hdrlab
