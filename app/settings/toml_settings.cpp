#include "app/settings/toml_settings.hpp"

#include <algorithm>
#include <sstream>

#include <fmt/core.h>

#include "app/settings/table.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

// TOML wants `true` in lower case, and people and spreadsheets write TRUE.
std::string withLowerCaseBooleans(std::string_view text) {
    std::string result;
    for (const std::string_view line : splitLines(text)) {
        const size_t equals = line.find('=');
        const std::string_view value =
            equals == std::string_view::npos ? "" : line.substr(equals + 1);
        const std::string word = lowerCase(trimmed(value.substr(0, value.find('#'))));
        result += word == "true" || word == "false" ? lowerCase(line) : std::string(line);
        result += '\n';
    }
    return result;
}

}  // namespace

toml::table parseToml(std::string_view text) {
    try {
        return toml::parse(withLowerCaseBooleans(text));
    } catch (const toml::parse_error& error) {
        const size_t number = error.source().begin.line;
        const std::vector<std::string_view> lines = splitLines(text);
        const std::string_view line =
            number >= 1 && number <= lines.size() ? lines[number - 1] : "";
        throw InputError(fmt::format(
            "line {}: cannot read `{}`: {}. Lines look like: tonemap = \"gt7\" or exposure = 0.5",
            number, excerpt(line), error.description()));
    }
}

void failAt(const toml::node& node, std::string_view cause) {
    throw InputError(fmt::format("line {}: {}", node.source().begin.line, cause));
}

std::string flagText(const toml::node& value) {
    if (const auto* text = value.as_string()) return text->get();
    if (const auto* whole = value.as_integer()) return fmt::format("{}", whole->get());
    if (const auto* number = value.as_floating_point()) return fmt::format("{}", number->get());
    if (const auto* truth = value.as_boolean()) return truth->get() ? "on" : "off";
    failAt(value,
           "a value must be a number, true, false or text in quotes, and there are no sections or "
           "lists");
}

void checkVersion(const toml::table& table, int newest) {
    for (const auto& [key, value] : table) {
        if (normalisedKey(key) != "version") continue;
        const float version = parseNumber(flagText(value)).value_or(0);
        if (version > static_cast<float>(newest)) {
            throw NewerFormat(
                fmt::format("line {}: version {} is from a newer hdrlab; this one reads up to {}",
                            value.source().begin.line, version, newest));
        }
        if (version < 1) failAt(value, "the version must be a number from 1 up");
    }
}

std::string normalisedKey(std::string_view key) {
    std::string name = lowerCase(trimmed(key));
    std::ranges::replace(name, '_', '-');
    return name;
}

void applyKey(Settings& settings, std::string_view key, const toml::node& value) {
    const std::string text = flagText(value);
    try {
        setByName(settingsTable(), settings, normalisedKey(key), text);
    } catch (const InputError& error) {
        failAt(value, error.what());
    }
}

std::string tomlString(std::string_view text) {
    std::ostringstream quoted;
    quoted << toml::toml_formatter(toml::value(validUtf8(text)),
                                   toml::format_flags::allow_unicode_strings);
    return quoted.str();
}

}  // namespace hdrlab
