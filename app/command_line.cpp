#include "app/command_line.hpp"

#include <algorithm>

#include <fmt/core.h>
#include <CLI/CLI.hpp>

#include "app/setting_flags.hpp"
#include "app/settings_table.hpp"
#include "renderer/error.hpp"

namespace hdrlab {
namespace {

// Breaks lines to fit the right-hand column of the help.
std::string wrapped(std::string text) {
    constexpr size_t kColumns = 68;
    for (size_t start = 0; start + kColumns < text.size();) {
        size_t end = text.find('\n', start);
        if (end > start + kColumns) end = text.rfind(' ', start + kColumns);
        text[end] = '\n';
        start = end + 1;
    }
    return text;
}

// Flags for every row of the table. They are kept as text until the whole line is known.
void addSettings(CLI::App& command, SettingFlags& flags) {
    for (const Setting& row : settingsTable()) {
        const std::string byDefault = row.text({});
        const std::string help =
            fmt::format("{}\nValues: {}.{}", row.help, row.allowedValues(),
                        byDefault.empty() ? "" : fmt::format(" Default: {}.", byDefault));
        command
            .add_option_function<std::string>(
                fmt::format("--{}", row.name),
                [&flags, &row](const std::string& text) { flags.set(row.name, text); },
                wrapped(help))
            ->type_name("VALUE")
            ->group("Settings");
    }
}

void addSize(CLI::App& command, std::optional<glm::ivec2>& size, const std::string& help) {
    command
        .add_option_function<std::string>(
            "--size", [&size](const std::string& text) { size = parseSize(text); }, help)
        ->type_name("WxH");
}

void addGlDebug(CLI::App& command, bool& glDebug) {
    command.add_flag("--gl-debug", glDebug, "Print the driver's KHR_debug messages.");
}

// Each of these declares one command's flags, parses, and returns its options.
using Parse = std::function<void()>;

Command window(CLI::App& app, const Parse& parse) {
    WindowOptions options;
    SettingFlags flags;
    app.add_option_function<std::string>(
           "FILE", [&](const std::string& path) { flags.set("image", path); }, "An image to open.")
        ->type_name("");
    addSize(app, options.size, "The window's size. Default: 1280x720.");
    app.add_flag("--fullscreen", options.fullscreen, "Fill the screen. F11 switches.");
    app.add_flag("!--no-panel", options.panel, "Start with the panel hidden. H shows it.");
    app.add_option("--frames", options.frames, "Draw this many frames, then exit.")
        ->type_name("N")
        ->check(CLI::Range(1, 1'000'000'000).description(""));
    app.add_option("--screenshot", options.screenshot,
                   "Save the last frame's backbuffer, and exit.")
        ->type_name("OUT");
    app.add_flag("--cycle-modes", options.cycleModes,
                 "Swap to the next mode on every frame, to test a compositor.");
    addGlDebug(app, options.glDebug);
    addSettings(app, flags);
    parse();
    options.settings = flags.appliedTo({});
    return options;
}

Command render(CLI::App& app, const Parse& parse) {
    RenderOptions options;
    SettingFlags flags;
    app.add_option("--out", options.out, "The file to write: .exr for scrgb, .png for the others.")
        ->type_name("OUT")
        ->required();
    addSize(app, options.size, "Default: the image's own size, or 1280x720.");
    app.add_flag("--panel", options.panel, "Draw the panel too.");
    addGlDebug(app, options.glDebug);
    addSettings(app, flags);
    parse();
    options.settings = flags.appliedTo({});
    return options;
}

Command info(CLI::App& app, const Parse& parse) {
    InfoOptions options;
    app.add_flag("--json", options.json, "Print JSON.");
    parse();
    return options;
}

struct Subcommand {
    std::string_view name;
    std::string_view summary;
    Command (*declare)(CLI::App&, const Parse&);
};

constexpr Subcommand kWindow{"", "See HDR output done right, and check your own.", window};
constexpr std::array kSubcommands = std::to_array<Subcommand>({
    {"render", "Draw one frame to a file. Needs no display.", render},
    {"info", "Say which modes this display takes, and why.", info},
});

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
    app.option_defaults()->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
    app.footer("Exit status: 0 done, 2 bad usage or input, 3 no usable GL or display.");
    if (isWindow) app.set_version_flag("--version", "hdrlab " HDRLAB_VERSION);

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
