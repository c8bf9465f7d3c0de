#include "renderer/support/terminal.hpp"

#include <cerrno>
#include <cstdio>

#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

bool hasLostOutput = false;

void noteFailedWrite() {
    // Windows's C runtime calls a closed pipe an invalid argument.
    hasLostOutput |= errno != EPIPE && !(kIsWindows && errno == EINVAL);
}

}  // namespace

void printLine(std::string_view line) {
    printText(printable(line) + '\n');
}

void printNote(std::string_view line) {
    std::fputs(("hdrlab: " + printable(line) + '\n').c_str(), stderr);
}

void printText(std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) noteFailedWrite();
}

bool finishPrinting() {
    if (std::fflush(stdout) != 0) noteFailedWrite();
    if (hasLostOutput) throw InputError("cannot write to standard output");
    return std::ferror(stdout) == 0;
}

}  // namespace hdrlab
