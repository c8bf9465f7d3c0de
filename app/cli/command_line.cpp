#include "app/cli/command_line.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <CLI/CLI.hpp>

#include "app/cli/parser/command_flags.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"

namespace hdrlab {
namespace {

struct Subcommand {
    std::string_view name;
    std::string_view summary;
    Command (*declare)(CLI::App&, const Parse&);
};

constexpr Subcommand kWindow{"", "See HDR output done right, and check your own.", window};
constexpr std::array kSubcommands = std::to_array<Subcommand>({
    {"render", "Draw one frame to a file. Needs no display.", render},
    {"compare", "Compare two images or folders in ΔE ITP, and name the likely mistake.", compare},
    {"analyze", "Measure an image's light levels and gamut.", analyze},
    {"probe", "Follow one colour through the pipeline.", probe},
    {"export", "Write the grade, tone map and encoding as GLSL or a LUT.", exportCommand},
    {"bench", "Time the passes.", bench},
    {"info", "Say which modes this display takes, and why.", info},
});

std::string versionText() {
    const std::string leftOut = leftOutFormats();
    return fmt::format(
        "hdrlab " HDRLAB_VERSION "\nReads {}.{}", supportedFormats(),
        leftOut.empty() ? "" : fmt::format("\nLeft out of this build: {}.", leftOut));
}

std::string overview() {
    std::string text = "Commands (hdrlab COMMAND --help says more):\n";
    text += fmt::format("  {:<10}{}\n", "(none)", "Open the window.");
    for (const Subcommand& command : kSubcommands) {
        text += fmt::format("  {:<10}{}\n", command.name, command.summary);
    }
    return text;
}

}  // namespace

Command parseCommandLine(std::vector<std::string> arguments) {
    const auto* named = std::ranges::find(kSubcommands, arguments.empty() ? "" : arguments.front(),
                                          &Subcommand::name);
    const bool isWindow = named == kSubcommands.end();
    const Subcommand& command = isWindow ? kWindow : *named;
    if (!isWindow) arguments.erase(arguments.begin());

    const std::string name = isWindow ? "hdrlab" : fmt::format("hdrlab {}", command.name);
    CLI::App app(fmt::format("{}\n{}", command.summary, isWindow ? "\n" + overview() : ""), name);
    app.allow_windows_style_options(false);  // It would take /folder/file.png for a flag.
    app.option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
    app.footer(
        "Exit status: 0 done, 1 compare found a difference or the self-test failed, 2 bad usage or "
        "input, 3 no usable GL "
        "or display.");
    if (isWindow) app.set_version_flag("--version", versionText());

    if (kIsWindows && arguments == std::vector<std::string>{"/?"}) arguments = {"--help"};
    std::ranges::reverse(arguments);  // CLI11 takes them from the back.
    try {
        return command.declare(app, [&] { app.parse(arguments); });
    } catch (const CLI::CallForHelp&) {
        return PrintText{app.help()};
    } catch (const CLI::CallForVersion& version) {
        return PrintText{fmt::format("{}\n", version.what())};
    } catch (const CLI::ParseError& error) {
        throw InputError(fmt::format("{}\nSee `{} --help`.", error.what(), name));
    }
}

}  // namespace hdrlab
