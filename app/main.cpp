#include <fmt/core.h>

#include "app/cli/command_line.hpp"
#include "app/settings/shell_command.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"

namespace hdrlab {
namespace {

int run(const PrintText& answer) {
    fmt::print("{}", answer.text);
    return kExitDone;
}

int fail(const char* message, int status) {
    showError(message);
    return status;
}

int runCommandLine(std::vector<std::string> arguments) {
    try {
        const Command command = parseCommandLine(unescaped(std::move(arguments)));
        const int status = std::visit([](const auto& options) { return run(options); }, command);
        if (std::fflush(stdout) != 0) throw InputError("cannot write to standard output");
        return status;
    } catch (const DisplayError& error) {
        return fail(error.what(), kExitNoDisplay);
    } catch (const std::bad_alloc&) {
        return fail("there is not enough memory", kExitBadInput);
    } catch (const std::exception& error) {
        return fail(error.what(), kExitBadInput);
    }
}

}  // namespace
}  // namespace hdrlab

int main(int argc, char** argv) {
    return hdrlab::runCommandLine(hdrlab::startProcess(argc, argv));
}
