#include "renderer/settings/setting_spec.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

constexpr std::string_view kAuto = "auto";

std::string textOf(const NumberSetting& number, const Settings& settings) {
    const std::optional<float> value = number.get(settings);
    return value ? fmt::format("{}", *value) : std::string(kAuto);
}

std::string textOf(const ChoiceSetting& choice, const Settings& settings) {
    const std::optional<int> index = choice.get(settings);
    return std::string(index ? choice.options[static_cast<size_t>(*index)].name : kAuto);
}

std::string textOf(const SwitchSetting& toggle, const Settings& settings) {
    return settings.*toggle.field ? "on" : "off";
}

std::string textOf(const TextSetting& entry, const Settings& settings) {
    return settings.*entry.field;
}

std::string allowed(const NumberSetting& number) {
    return fmt::format("{}{} to {}{}{}", number.allowsAuto() ? "auto, " : "", number.min,
                       number.max, number.unit.empty() ? "" : " ", number.unit);
}

std::string allowed(const ChoiceSetting& choice) {
    std::vector<std::string_view> names;
    if (choice.allowsAuto) names.push_back(kAuto);
    for (const auto& option : choice.options) names.push_back(option.name);
    return fmt::format("{}", fmt::join(names, ", "));
}

std::string allowed(const SwitchSetting& /*toggle*/) {
    return "on, off";
}

std::string allowed(const TextSetting& entry) {
    return std::string(entry.takes);
}

void read(const NumberSetting& number, Settings& settings, std::string_view text) {
    if (number.allowsAuto() && lowerCase(text) == kAuto) return number.set(settings, std::nullopt);
    const std::optional<float> value = parseNumber(text);
    if (!value) {
        throw InputError(fmt::format("\"{}\" is not a number; it takes {}", text, allowed(number)));
    }
    if (*value < number.min || *value > number.max) {
        throw InputError(fmt::format("{} is out of range; it takes {}", text, allowed(number)));
    }
    number.set(settings, *value + 0.0f);  // Adding zero turns -0 into 0.
}

void read(const ChoiceSetting& choice, Settings& settings, std::string_view text) {
    const std::string name = lowerCase(text);
    if (choice.allowsAuto && name == kAuto) return choice.set(settings, std::nullopt);
    const auto option = std::ranges::find(choice.options, name, &ChoiceSetting::Option::name);
    if (option == choice.options.end()) {
        throw InputError(fmt::format("\"{}\" is not one of {}", text, allowed(choice)));
    }
    choice.set(settings, static_cast<int>(option - choice.options.begin()));
}

void read(const SwitchSetting& toggle, Settings& settings, std::string_view text) {
    const std::string name = lowerCase(text);
    const bool on = name == "on" || name == "true";
    if (!on && name != "off" && name != "false") {
        throw InputError(fmt::format("\"{}\" is not one of {}", text, allowed(toggle)));
    }
    settings.*toggle.field = on;
}

void read(const TextSetting& entry, Settings& settings, std::string_view text) {
    if (entry.check != nullptr) entry.check(std::string(text));
    settings.*entry.field = text;
}

}  // namespace

std::optional<float> NumberSetting::get(const Settings& settings) const {
    return std::visit([&](auto member) { return std::optional<float>(settings.*member); }, field);
}

void NumberSetting::set(Settings& settings, std::optional<float> value) const {
    if (allowsAuto()) {
        settings.*std::get<1>(field) = value;
    } else if (value) {
        settings.*std::get<0>(field) = *value;
    }
}

std::string Setting::text(const Settings& settings) const {
    return std::visit([&](const auto& k) { return textOf(k, settings); }, kind);
}

void Setting::parse(Settings& settings, std::string_view text) const {
    std::visit([&](const auto& k) { read(k, settings, text); }, kind);
}

std::string Setting::allowedValues() const {
    return std::visit([](const auto& k) { return allowed(k); }, kind);
}

const Setting* findSetting(SettingsTable table, std::string_view name) {
    const auto row = std::ranges::find(table, name, &Setting::name);
    return row != table.end() ? &*row : nullptr;
}

void setByName(SettingsTable table, Settings& settings, std::string_view name,
               std::string_view text) {
    const Setting* row = findSetting(table, name);
    if (row == nullptr) {
        std::vector<std::string_view> names;
        for (const Setting& each : table) names.push_back(each.name);
        throw InputError(fmt::format("there is no setting \"{}\"; did you mean {}?", excerpt(name),
                                     nearest(name, names)));
    }
    try {
        row->parse(settings, std::holds_alternative<TextSetting>(row->kind) ? text : trimmed(text));
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", name, error.what()));
    }
}

void applyChanges(SettingsTable table, Settings& settings, std::string_view changes) {
    const std::vector<std::string_view> words = splitWords(changes);
    const auto isChange = [](std::string_view word) {
        return word.find('=') != std::string_view::npos;
    };
    for (auto word = words.begin(); word != words.end();) {
        if (!isChange(*word))
            throw InputError(fmt::format("\"{}\" is not like name=value", excerpt(*word)));
        // A path may have spaces, so a value runs up to the next change.
        const auto next = std::find_if(word + 1, words.end(), isChange);
        const std::string_view change(word->begin(), (next - 1)->end());
        setByName(table, settings, change.substr(0, change.find('=')),
                  change.substr(change.find('=') + 1));
        word = next;
    }
}

}  // namespace hdrlab
