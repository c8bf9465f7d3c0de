#include "app/cli/parser/flag_kinds.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/settings/loaded_files.hpp"
#include "renderer/settings/table.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

constexpr std::array kInputSettings{"input-transfer", "input-primaries", "input-nits"};

std::vector<Flag::Choice> choicesOf(const std::vector<std::string>& words) {
    std::vector<Flag::Choice> choices;
    choices.reserve(words.size());
    for (const std::string& word : words) choices.push_back({word});
    return choices;
}

void offerValues(Flag& flag, const NumberSetting& /*number*/) {
    flag.valueName = "N";
}

void offerValues(Flag& flag, const ChoiceSetting& choice) {
    for (const ChoiceSetting::Option& option : choice.options)
        flag.choices.push_back({std::string(option.name), std::string(option.title)});
}

void offerValues(Flag& flag, const SwitchSetting& /*toggle*/) {
    flag.choices = choicesOf({"on", "off"});
}

void offerValues(Flag& /*flag*/, const OverridesSetting& /*side*/) {}

void offerValues(Flag& flag, const TextSetting& text) {
    if (text.isPath == nullptr) return;
    flag.valueName = "FILE";
    flag.paths = Flag::Paths::files;
    // The row knows which of the built-in names it takes in place of a file.
    std::vector<std::string> builtIn = shippedLookNames();
    builtIn.emplace_back(kSampleImage);
    std::erase_if(builtIn, text.isPath);
    flag.choices = choicesOf(builtIn);
}

// The value is kept as text until the whole line is known.
Flag settingFlag(const Setting& row, SettingFlags& flags) {
    Flag flag{.name = fmt::format("--{}", row.name),
              .valueName = "VALUE",
              .help = std::string(row.help),
              .values = row.allowedValues(),
              .byDefault = row.text({}),
              .isSetting = true,
              .take = [&flags, &row](const std::string& text) { flags.set(row.name, text); }};
    if (row.field.allowsAuto) flag.choices = {{"auto"}};
    std::visit([&](const auto& kind) { offerValues(flag, kind); }, row.kind);
    return flag;
}

Flag presetFlag(SettingFlags& flags) {
    const std::vector<std::string> names = shippedPresetNames();
    return {.name = "--preset",
            .valueName = "NAME",
            .help = "The settings to start from. Other flags override them.",
            .values = fmt::format("a TOML file, a screenshot that hdrlab saved, {}",
                                  fmt::join(names, ", ")),
            .choices = choicesOf(names),
            .paths = Flag::Paths::files,
            .isSetting = true,
            .take = [&flags](const std::string& text) { flags.preset = text; }};
}

}  // namespace

Flag switchFlag(const char* name, const char* help, bool& value) {
    return {.name = name, .help = help, .turn = [&value](bool on) { value = on; }};
}

Flag fileFlag(const char* name, const char* valueName, const char* help, std::string& path) {
    return {.name = name,
            .valueName = valueName,
            .help = help,
            .paths = Flag::Paths::files,
            .take = [&path](const std::string& text) { path = text; }};
}

Flag numberFlag(const char* name, const char* help, float& value, glm::vec2 range) {
    const auto take = [&value, range](const std::string& text) {
        const std::optional<float> number = parseNumber(text);
        if (!number || *number < range.x || *number > range.y) {
            throw InputError(
                fmt::format("\"{}\" is not a number from {:g} to {:g}", text, range.x, range.y));
        }
        value = *number;
    };
    return {.name = name, .valueName = "N", .help = help, .take = take};
}

Flag countFlag(const char* name, const char* help, glm::ivec2 range,
               const std::function<void(int)>& take) {
    const auto read = [range, take](const std::string& text) {
        char* end = nullptr;
        const long long count = std::strtoll(text.c_str(), &end, 0);
        if (*end != '\0' || count < range.x || count > range.y) {
            throw InputError(
                fmt::format("\"{}\" is not a whole number from {} to {}", text, range.x, range.y));
        }
        take(static_cast<int>(count));
    };
    return {.name = name, .valueName = "N", .help = help, .take = read};
}

Flag sizeFlag(const char* help, std::optional<glm::ivec2>& size) {
    const auto take = [&size](const std::string& text) { size = parseSize(text); };
    return {.name = "--size", .valueName = "WxH", .help = help, .take = take};
}

Flag choiceFlag(const char* name, const char* help, const std::vector<std::string>& words,
                const std::function<void(size_t)>& take) {
    const std::string values = fmt::format("{}", fmt::join(words, ", "));
    const auto read = [words, values, take](const std::string& text) {
        const auto word = std::ranges::find(words, text);
        if (word == words.end())
            throw InputError(fmt::format("\"{}\" is not one of {}", text, values));
        take(static_cast<size_t>(word - words.begin()));
    };
    return {.name = name,
            .valueName = "VALUE",
            .help = help,
            .values = values,
            .byDefault = words.front(),
            .choices = choicesOf(words),
            .take = read};
}

Flags settingFlags(SettingFlags& flags, const std::vector<std::string_view>& common) {
    Flags all{presetFlag(flags)};
    for (const Setting& row : settingsTable()) {
        all.push_back(settingFlag(row, flags));
        all.back().isRare = std::ranges::count(common, row.name) == 0;
    }
    return all;
}

Flags readFlags(SettingFlags& flags) {
    Flags all{settingFlag(rowNamed("layer"), flags)};
    for (const char* name : kInputSettings) all.push_back(settingFlag(rowNamed(name), flags));
    return all;
}

Flags sideFlags(char side, SettingFlags& flags) {
    Flags all;
    for (const char* name : kInputSettings) {
        const Setting& row = rowNamed(name);
        const Flag both = settingFlag(row, flags);
        const auto take = [&flags, &row](const std::string& text) {
            row.parse(text);  // Later, an error would not name this flag.
            flags.set(row.name, text);
        };
        all.push_back(
            {.name = fmt::format("{}-{}", both.name, side),
             .valueName = both.valueName,
             .help = fmt::format("The same as {}, for {} only.", both.name, upperCase({&side, 1})),
             .choices = both.choices,
             .isRare = true,
             .take = take});
    }
    return all;
}

Flag argument(const char* valueName, Flag flag) {
    flag.valueName = valueName;
    flag.isPositional = true;
    return flag;
}

Flag required(Flag flag) {
    flag.isRequired = true;
    return flag;
}

Flag rare(Flag flag) {
    flag.isRare = true;
    return flag;
}

}  // namespace hdrlab
