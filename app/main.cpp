#include <fmt/core.h>

#include "app/cli/command_line.hpp"
#include "app/settings/shell_command.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"
#include "renderer/support/terminal.hpp"
#include "renderer/support/text.hpp"

#ifdef _WIN32
// On a laptop with two GPUs, NVIDIA's and AMD's drivers give the fast one to a program that exports
// these. They look in the executable only.
extern "C" {
__declspec(dllexport) unsigned long NvOptimusEnablement = 1;
__declspec(dllexport) unsigned long AmdPowerXpressRequestHighPerformance = 1;
}
#endif

namespace hdrlab {
namespace {

int run(const PrintText& answer) {
    printText(answer.text);
    return kExitDone;
}

int fail(const std::vector<std::string_view>& lines, int status) {
    std::string message;
    for (const std::string_view line : lines)
        message += (message.empty() ? "" : "\n") + printable(line);
    showError(message.c_str());
    return status;
}

int runCommandLine(std::vector<std::string> arguments) {
    try {
        const Command command = parseCommandLine(unescaped(std::move(arguments)));
        const int status = std::visit([](const auto& options) { return run(options); }, command);
        finishPrinting();
        return status;
    } catch (const DisplayError& error) {
        return fail(splitLines(error.what()), kExitNoDisplay);
    } catch (const UsageError& error) {
        return fail({error.what(), fmt::format("See `{} --help`.", error.command)}, kExitBadInput);
    } catch (const InputError& error) {
        return fail({error.what()}, kExitBadInput);
    } catch (const std::bad_alloc&) {
        return fail({"there is not enough memory"}, kExitBadInput);
    } catch (const std::exception& error) {
        return fail(splitLines(error.what()), kExitBadInput);
    }
}

}  // namespace
}  // namespace hdrlab

int main(int argc, char** argv) {
    return hdrlab::runCommandLine(hdrlab::startProcess(argc, argv));
}
