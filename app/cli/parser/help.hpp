// The text of --help and --help-all, and the parts of it that the man page shares.
#pragma once

#include "app/cli/parser/command_table.hpp"

namespace hdrlab {

inline constexpr std::string_view kExitStatusHelp =
    "0 done, 1 compare found a difference, the self-test failed or capture --strict had a warning, "
    "2 bad usage or input, 3 no usable GL or display. A captured program: 4 crashed or failed, 5 "
    "showed no window, 6 hung, 7 ignored SIGTERM, 8 shrank its shared memory, 9 asked for a huge "
    "buffer, 10 sent what hdrlab cannot decode, 11 never reached --frame.";

// Brief help has the first sentence of each common flag, and fits on a screen or so.
enum class Detail { brief, full };

std::string helpOf(const CommandSpec& command, Detail detail);

// "hdrlab compare A B [FLAGS]"
std::string usageOf(const CommandSpec& command);
// "--size WxH"
std::string usageOf(const Flag& flag);
// Its help, and on a second line its values.
std::string helpOf(const Flag& flag, Detail detail);

std::string firstSentence(const std::string& text);

}  // namespace hdrlab
