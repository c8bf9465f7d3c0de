#include "app/cli/parser/flag_kinds.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/settings/table.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {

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

}  // namespace hdrlab
