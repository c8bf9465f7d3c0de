// Printing. Names come from users and from files, so their control codes are shown and not sent.
// A stream that cannot be written, such as a closed pipe, never stops the work.
#pragma once

#include <string_view>

namespace hdrlab {

// One line on standard output. A line break in it is escaped too, so a name cannot forge a line.
void printLine(std::string_view line);

// One line on standard error, after the program's name.
void printNote(std::string_view line);

// Text for standard output that holds no names, or has escaped them in its own way.
void printText(std::string_view text);

// Throws InputError if some output was lost, unless that is because nobody was reading it.
// False if nobody reads it any more, as after `| head`.
bool finishPrinting();

}  // namespace hdrlab
