#include "renderer/settings/setting_spec.hpp"

#include <algorithm>
#include <filesystem>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

constexpr std::string_view kAuto = "auto";

std::string allowed(const NumberSetting& number) {
    return fmt::format("{} to {}{}{}", number.min, number.max, number.unit.empty() ? "" : " ",
                       number.unit);
}

std::string allowed(const ChoiceSetting& choice) {
    std::vector<std::string_view> names;
    names.reserve(choice.options.size());
    for (const auto& option : choice.options) names.push_back(option.name);
    return fmt::format("{}", fmt::join(names, ", "));
}

std::string allowed(const SwitchSetting& /*toggle*/) {
    return "on, off";
}

std::string allowed(const TextSetting& entry) {
    return std::string(entry.takes);
}

std::string allowed(const OverridesSetting& /*side*/) {
    return "name=value ...";
}

[[noreturn]] void failAsNoOption(const Setting& row, std::string_view text) {
    throw InputError(fmt::format("\"{}\" is not one of {}", text, row.allowedValues()));
}

SettingValue read(const Setting& row, const NumberSetting& number, std::string_view text) {
    const std::optional<float> value = parseNumber(text);
    if (!value) {
        throw InputError(
            fmt::format("\"{}\" is not a number; it takes {}", text, row.allowedValues()));
    }
    if (*value < number.min || *value > number.max)
        throw InputError(fmt::format("{} is out of range; it takes {}", text, row.allowedValues()));
    return *value + 0.0f;  // Adding zero turns -0 into 0.
}

SettingValue read(const Setting& row, const ChoiceSetting& choice, std::string_view text) {
    const std::string name = lowerCase(text);
    const auto option = std::ranges::find(choice.options, name, &ChoiceSetting::Option::name);
    if (option == choice.options.end()) failAsNoOption(row, text);
    return static_cast<int>(option - choice.options.begin());
}

SettingValue read(const Setting& row, const SwitchSetting& /*toggle*/, std::string_view text) {
    const std::string name = lowerCase(text);
    const bool on = name == "on" || name == "true";
    if (!on && name != "off" && name != "false") failAsNoOption(row, text);
    return on;
}

SettingValue read(const Setting& /*row*/, const TextSetting& /*entry*/, std::string_view text) {
    return std::string(text);
}

SettingValue read(const Setting& /*row*/, const OverridesSetting& /*side*/, std::string_view text) {
    // B's own `versus` has no effect, but it is read too, and that is recursion.
    constexpr int kDeepest = 8;
    int depth = 0;
    for (size_t at = 0; (at = text.find("versus=", at)) != std::string_view::npos; ++at) {
        if (++depth > kDeepest)
            throw InputError("it is nested too deeply; B cannot have a B of its own");
    }
    return Overrides::parse(text);
}

}  // namespace

const Settings& defaultSettings() {
    static const Settings defaults;
    return defaults;
}

std::string Setting::textOf(const SettingValue& value) const {
    if (const auto* on = std::get_if<bool>(&value)) return *on ? "on" : "off";
    if (const auto* index = std::get_if<int>(&value)) return std::string(option(*index).name);
    if (const auto* number = std::get_if<float>(&value)) return fmt::format("{}", *number);
    if (const auto* words = std::get_if<std::string>(&value)) return *words;
    if (const auto* side = std::get_if<Overrides>(&value)) return side->text();
    return std::string(kAuto);
}

std::string Setting::titleOf(const SettingValue& value) const {
    if (const auto* index = std::get_if<int>(&value)) return std::string(option(*index).title);
    if (const auto* amount = std::get_if<float>(&value)) {
        const auto& number = std::get<NumberSetting>(kind);
        return fmt::format("{:.{}f}{}{}", *amount, number.decimals, number.unit.empty() ? "" : " ",
                           number.unit);
    }
    if (const auto* path = std::get_if<std::string>(&value))
        return path->empty() ? "none" : std::filesystem::path(*path).filename().string();
    if (const auto* side = std::get_if<Overrides>(&value)) {
        std::vector<std::string_view> labels;
        for (const Override& entry : *side) labels.push_back(entry.row->label);
        return labels.empty() ? "nothing" : fmt::format("{}", fmt::join(labels, ", "));
    }
    return textOf(value);
}

SettingValue Setting::effective(const SettingValue& value, const PipelineSetup& setup) const {
    if (!std::holds_alternative<Auto>(value)) return value;
    const auto* number = std::get_if<NumberSetting>(&kind);
    if (number != nullptr && number->effective != nullptr) return number->effective(setup);
    const auto* choice = std::get_if<ChoiceSetting>(&kind);
    if (choice != nullptr && choice->effective != nullptr) return choice->effective(setup);
    return value;
}

SettingValue Setting::parse(std::string_view text) const {
    if (!std::holds_alternative<TextSetting>(kind)) text = trimmed(text);
    if (field.allowsAuto && lowerCase(text) == kAuto) return Auto();
    return std::visit([&](const auto& k) { return read(*this, k, text); }, kind);
}

std::string Setting::allowedValues() const {
    return (field.allowsAuto ? "auto, " : "") +
           std::visit([](const auto& k) { return allowed(k); }, kind);
}

}  // namespace hdrlab
