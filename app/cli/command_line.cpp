#include "app/cli/command_line.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <CLI/CLI.hpp>

#include "app/settings/flags.hpp"
#include "app/settings/loaded_files.hpp"
#include "app/settings/table.hpp"
#include "renderer/image/cube.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"
#include "renderer/support/text.hpp"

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

// Declares a flag whose text `take` reads. An InputError from it gets the flag's name.
CLI::Option* addFlag(CLI::App& command, const std::string& flag, const char* valueName,
                     const std::string& help, const std::function<void(const std::string&)>& take) {
    const auto named = [flag, take](const std::string& text) {
        try {
            // An unset shell variable must not pass for "none".
            if (text.empty()) throw InputError("the value is empty");
            take(text);
        } catch (const InputError& error) {
            throw InputError(fmt::format("{}: {}", flag, error.what()));
        }
    };
    return command.add_option_function<std::string>(flag, named, wrapped(help))
        ->type_name(valueName);
}

CLI::Option* addText(CLI::App& command, const std::string& flag, const char* valueName,
                     const std::string& help, std::string& value) {
    return addFlag(command, flag, valueName, help,
                   [&value](const std::string& text) { value = text; });
}

CLI::Option* addNumber(CLI::App& command, const std::string& flag, const std::string& help,
                       float& value, glm::vec2 range) {
    return addFlag(command, flag, "N", help, [&value, range](const std::string& text) {
        const std::optional<float> number = parseNumber(text);
        if (!number || *number < range.x || *number > range.y) {
            throw InputError(
                fmt::format("\"{}\" is not a number from {:g} to {:g}", text, range.x, range.y));
        }
        value = *number;
    });
}

// The value is kept as text until the whole line is known.
void addSetting(CLI::App& command, const Setting& row, SettingFlags& flags) {
    const std::string byDefault = row.text({});
    addFlag(command, fmt::format("--{}", row.name), "VALUE",
            fmt::format("{}\nValues: {}.{}", row.help, row.allowedValues(),
                        byDefault.empty() ? "" : fmt::format(" Default: {}.", byDefault)),
            [&flags, &row](const std::string& text) { flags.set(row.name, text); })
        ->group("Settings");
}

void addSettings(CLI::App& command, SettingFlags& flags) {
    addFlag(command, "--preset", "NAME",
            fmt::format("Start from a TOML file, a screenshot that hdrlab saved, or one of {}. "
                        "Other flags override it.",
                        fmt::join(shippedPresetNames(), ", ")),
            [&flags](const std::string& text) { flags.preset = text; })
        ->group("Settings");
    for (const Setting& row : settingsTable()) addSetting(command, row, flags);
}

// The settings that say how to read a file's numbers.
constexpr std::array kInputSettings{"input-transfer", "input-primaries", "input-nits"};

void addReadFlags(CLI::App& command, SettingFlags& flags) {
    addSetting(command, *findSetting(settingsTable(), "layer"), flags);
    for (const char* name : kInputSettings)
        addSetting(command, *findSetting(settingsTable(), name), flags);
}

// Declares --input-transfer-a and the like, which override the flags that are for both sides.
void addSideFlags(CLI::App& command, char side, SettingFlags& flags) {
    for (const char* name : kInputSettings) {
        addFlag(command, fmt::format("--{}-{}", name, side), "VALUE",
                fmt::format("The same as --{}, for {} only.", name, upperCase({&side, 1})),
                [&flags, name](const std::string& text) {
                    Settings checked;
                    findSetting(settingsTable(), name)->parse(checked, text);
                    flags.set(name, text);
                })
            ->group("Settings");
    }
}

void addSize(CLI::App& command, std::optional<glm::ivec2>& size, const std::string& help) {
    addFlag(command, "--size", "WxH", help,
            [&size](const std::string& text) { size = parseSize(text); });
}

void addGlDebug(CLI::App& command, bool& glDebug) {
    command.add_flag("--gl-debug", glDebug,
                     wrapped("Print the driver's KHR_debug messages, and on Windows those of "
                             "Direct3D's debug layer."));
}

void addRoute(CLI::App& command, FrameRoute& route) {
    addFlag(command, "--route", "VALUE",
            "On Windows, how frames cross from GL to Direct3D: auto, interop or read-back. "
            "Default: auto.",
            [&route](const std::string& text) {
                constexpr std::array<std::string_view, 3> kNames{"auto", "interop", "read-back"};
                const auto index =
                    static_cast<size_t>(std::ranges::find(kNames, text) - kNames.begin());
                if (index == kNames.size())
                    throw InputError(
                        fmt::format("\"{}\" is not one of {}", text, fmt::join(kNames, ", ")));
                route = static_cast<FrameRoute>(index);
                if (!kIsWindows && route != FrameRoute::automatic)
                    throw InputError("it is only for Windows");
            });
}

void addJson(CLI::App& command, bool& json) {
    command.add_flag("--json", json, "Print JSON.");
}

// Each of these declares one command's flags, parses, and returns its options.
using Parse = std::function<void()>;

Command window(CLI::App& app, const Parse& parse) {
    WindowOptions options;
    addFlag(app, "FILE", "", "An image to open.",
            [&](const std::string& path) { options.flags.set("image", path); });
    addSize(app, options.size, "The window's size. Default: 1280x720.");
    app.add_flag("--fullscreen", options.fullscreen, "Fill the screen. F11 switches.");
    app.add_flag("!--no-panel", options.panel, "Start with the panel hidden. H shows it.");
    app.add_option("--frames", options.frames, "Draw this many frames, then exit.")
        ->type_name("N")
        ->check(CLI::Range(1, 1'000'000'000).description(""));
    addText(app, "--screenshot", "OUT", "Save the last frame's backbuffer, and exit.",
            options.screenshot);
    addFlag(app, "--lesson", "NAME",
            "Open a lesson, by name or number; NAME:2 starts at its second step.",
            [&](const std::string& text) { options.lesson = findLesson(text); });
    addText(app, "--capture-dir", "DIR", "Where F12 saves. Default: the current folder.",
            options.captureFolder);
    app.add_flag("--cycle-modes", options.cycleModes,
                 "Swap to the next mode on every frame, to test a compositor.");
    addRoute(app, options.route);
    addGlDebug(app, options.glDebug);
    addSettings(app, options.flags);
    parse();
    return options;
}

Command render(CLI::App& app, const Parse& parse) {
    RenderOptions options;
    addText(app, "--out", "OUT", "The file to write: .exr for scrgb, .png for the others.",
            options.out)
        ->required();
    addSize(app, options.size, "Default: the image's own size, or 1280x720.");
    app.add_flag("--panel", options.panel, "Draw the panel too.");
    addGlDebug(app, options.glDebug);
    addSettings(app, options.flags);
    parse();
    return options;
}

Command compare(CLI::App& app, const Parse& parse) {
    CompareOptions options;
    addText(app, "A", "", "The expected image, or a folder of them.", options.a)->required();
    addText(app, "B", "", "The image or folder to check.", options.b)->required();
    addNumber(app, "--max-delta-e", "The largest ΔE ITP that passes. Default: 3.",
              options.maxDeltaE, {0, 10000});
    app.add_flag("--allow-jitter", options.allowJitter,
                 wrapped("Pass what two correct GPUs differ by: shifts under half a pixel, edge "
                         "pixels, dither and rounding."));
    addNumber(app, "--allow-percent", "Let this percentage of pixels differ. Default: 0.",
              options.allowPercent, {0, 100});
    addFlag(app, "--alpha", "VALUE", "compare, where both have alpha, or ignore. Default: compare.",
            [&](const std::string& text) {
                if (text != "compare" && text != "ignore")
                    throw InputError(fmt::format("\"{}\" is not one of compare, ignore", text));
                options.comparesAlpha = text == "compare";
            });
    app.add_option("--mask", options.masks,
                   wrapped("Leave out a box, given as X,Y,W,H, or wherever an image of the same "
                           "size is not black. It can be repeated."))
        ->type_name("MASK")
        ->allow_extra_args(false)
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
    app.add_flag("--update", options.update, "Copy each B that fails over its A.");
    addText(app, "--diff", "OUT", "Write a heat map: a PNG, or for folders a folder of them.",
            options.diff);
    addText(app, "--report", "OUT.html", "Write one page on which to look at the differences.",
            options.report);
    addText(app, "--junit", "OUT.xml", "Write JUnit XML.", options.junit);
    addJson(app, options.json);
    SettingFlags both;
    SettingFlags onlyA;
    SettingFlags onlyB;
    addReadFlags(app, both);
    addSideFlags(app, 'a', onlyA);
    addSideFlags(app, 'b', onlyB);
    parse();
    options.readA = readOptionsOf(onlyA.appliedTo(both.appliedTo({})));
    options.readB = readOptionsOf(onlyB.appliedTo(both.appliedTo({})));
    return options;
}

Command analyze(CLI::App& app, const Parse& parse) {
    AnalyzeOptions options;
    addText(app, "FILE", "", "An image.", options.file)->required();
    addJson(app, options.json);
    SettingFlags flags;
    addReadFlags(app, flags);
    parse();
    options.read = readOptionsOf(flags.appliedTo({}));
    return options;
}

Command probe(CLI::App& app, const Parse& parse) {
    ProbeOptions options;
    int channel = 0;
    for (const char* name : {"R", "G", "B"}) {
        addNumber(app, name, "Linear Rec.709, where 1 is paper white.", options.rgb[channel++],
                  {-1e30f, 1e30f})
            ->required();
    }
    addJson(app, options.json);
    addSettings(app, options.flags);
    parse();
    return options;
}

Command exportCommand(CLI::App& app, const Parse& parse) {
    ExportOptions options;
    bool glsl = false;
    app.add_flag("--glsl", glsl, "One self-contained GLSL function.");
    app.add_flag("--cube", options.cube, "A 3D LUT that takes LogC with Rec.2020 primaries.");
    app.add_option("--cube-size", options.cubeSize, "Its size. Default: 65.")
        ->type_name("N")
        ->check(CLI::Range(2, kMaxCubeSize).description(""));
    addText(app, "OUT,--out", "", "The file to write. Default: standard output.", options.out);
    addSettings(app, options.flags);
    parse();
    if (glsl == options.cube) throw InputError("export needs one of --glsl and --cube");
    return options;
}

Command bench(CLI::App& app, const Parse& parse) {
    BenchOptions options;
    addSize(app, options.size, "Default: 1920x1080.");
    addJson(app, options.json);
    addSettings(app, options.flags);
    parse();
    return options;
}

Command info(CLI::App& app, const Parse& parse) {
    InfoOptions options;
    app.add_flag("--self-test", options.selfTest,
                 wrapped("Present each native mode, check known colours in it, and print a report "
                         "to paste into a bug report. Exits with 1 if one fails."));
    addRoute(app, options.route);
    addJson(app, options.json);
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
