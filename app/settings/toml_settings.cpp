#include "app/settings/toml_settings.hpp"

#include <algorithm>
#include <sstream>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "renderer/settings/table.hpp"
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
        result += line.substr(0, line.size() - value.size());
        result += word == "true" || word == "false" ? lowerCase(value) : std::string(value);
        result += '\n';
    }
    return result;
}

// The length of the string or comment that `text` starts with. Otherwise 1.
size_t tokenLength(std::string_view text) {
    const char first = text.front();
    if (first == '#') return std::min(text.find('\n'), text.size());
    if (first != '"' && first != '\'') return 1;
    const std::string quotes(text.starts_with(std::string(3, first)) ? 3 : 1, first);
    size_t end = quotes.size();
    while (end < text.size() && !text.substr(end).starts_with(quotes))
        end += first == '"' && text[end] == '\\' ? 2 : 1;
    // A string of several lines may end in quotes of its own.
    end = quotes.size() == 3 ? text.find_first_not_of(first, end) : end + 1;
    return std::min(end, text.size());
}

// toml++ limits the depth of brackets but not of dotted keys, and walks its tables recursively.
void checkDepth(std::string_view text) {
    constexpr ptrdiff_t kMostDots = 2000;
    constexpr std::string_view kSeparators = ",=[]{}#\n";
    ptrdiff_t dots = 0;
    std::string part;  // A key or a value, with only the first character of each string.
    for (size_t at = 0; at < text.size(); at += tokenLength(text.substr(at))) {
        if (kSeparators.find(text[at]) == std::string_view::npos) {
            part += text[at];
            continue;
        }
        if (!parseNumber(trimmed(part))) dots += std::ranges::count(part, '.');
        part.clear();
        if (dots > kMostDots) {
            throw UnknownFormat(
                fmt::format("line {}: its keys are nested too deeply, or are too many",
                            1 + std::ranges::count(text.substr(0, at), '\n')));
        }
    }
}

std::string keyText(std::string_view key) {
    const bool isBare = !key.empty() && key.find_first_not_of("abcdefghijklmnopqrstuvwxyz-") ==
                                            std::string_view::npos;
    return isBare ? std::string(key) : tomlString(key);
}

// On one line, so that it can stand anywhere. toml++ would print 1.17 as 1.1699999999999999.
std::string valueText(const toml::node& node) {
    std::vector<std::string> parts;
    if (const auto* table = node.as_table()) {
        for (const auto& [key, value] : *table)
            parts.push_back(keyText(key) + " = " + valueText(value));
        return fmt::format("{{{}}}", fmt::join(parts, ", "));
    }
    if (const auto* array = node.as_array()) {
        for (const toml::node& value : *array) parts.push_back(valueText(value));
        return fmt::format("[{}]", fmt::join(parts, ", "));
    }
    if (const auto* number = node.as_floating_point()) {
        const std::string text = fmt::format("{}", number->get());
        return text.find_first_of(".en") == std::string::npos ? text + ".0" : text;
    }
    std::ostringstream text;
    text << toml::toml_formatter(node, toml::format_flags::allow_unicode_strings);
    return text.str();
}

}  // namespace

toml::table parseToml(std::string_view text) {
    checkDepth(text);
    try {
        return toml::parse(text);
    } catch (const toml::parse_error&) {  // NOLINT(bugprone-empty-catch): the next try reports it.
    }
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
        const bool isPlain = value.is_number() || value.is_string();
        const float version = isPlain ? parseNumber(flagText(value)).value_or(0) : 0;
        if (version > static_cast<float>(newest)) {
            throw UnknownFormat(
                fmt::format("line {}: version {} is from a newer hdrlab; this one reads up to {}",
                            value.source().begin.line, version, newest));
        }
        if (version < 1) {
            throw UnknownFormat(fmt::format("line {}: the version must be a number from 1 up",
                                            value.source().begin.line));
        }
    }
}

std::string normalisedKey(std::string_view key) {
    std::string name = lowerCase(trimmed(key));
    std::ranges::replace(name, '_', '-');
    return name;
}

void applyKey(Overrides& overrides, std::string_view key, const toml::node& value) {
    const std::string text = flagText(value);
    try {
        overrides.setByName(normalisedKey(key), text);
    } catch (const InputError& error) {
        failAt(value, error.what());
    }
}

std::string tomlString(std::string_view text) {
    return valueText(toml::value(validUtf8(text)));
}

std::string tomlText(const toml::table& table) {
    const auto line = [](std::string_view key, const toml::node& value) {
        return fmt::format("{} = {}\n", keyText(key), valueText(value));
    };
    std::string lines;
    std::string sections;
    for (const auto& [key, value] : table) {
        if (!value.is_table()) {
            lines += line(key, value);
            continue;
        }
        sections += fmt::format("\n[{}]\n", tomlString(key));
        for (const auto& [name, inner] : *value.as_table()) sections += line(name, inner);
    }
    return lines + sections;
}

}  // namespace hdrlab
