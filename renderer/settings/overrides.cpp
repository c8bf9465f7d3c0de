#include "renderer/settings/overrides.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "renderer/settings/table.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {

Overrides::Overrides() = default;

Overrides::Overrides(std::initializer_list<Override> list) {
    for (const Override& entry : list) set(entry);
}

Overrides Overrides::parse(std::string_view text) {
    const std::vector<std::string_view> words = splitWords(text);
    const auto isChange = [](std::string_view word) {
        return word.find('=') != std::string_view::npos;
    };
    Overrides overrides;
    for (auto word = words.begin(); word != words.end();) {
        if (!isChange(*word))
            throw InputError(fmt::format("\"{}\" is not like name=value", excerpt(*word)));
        // A path may have spaces, so a value runs up to the next change.
        const auto next = std::find_if(word + 1, words.end(), isChange);
        const std::string_view change(word->begin(), (next - 1)->end());
        overrides.setByName(change.substr(0, change.find('=')),
                            change.substr(change.find('=') + 1));
        word = next;
    }
    return overrides;
}

std::string Overrides::text() const {
    std::string text;
    for (const auto& [row, value] : entries_)
        text += fmt::format("{}{}={}", text.empty() ? "" : " ", row->name, row->textOf(value));
    return text;
}

const SettingValue* Overrides::find(const Setting& row) const {
    const auto entry = std::ranges::find(entries_, &row, &Override::row);
    return entry != entries_.end() ? &entry->value : nullptr;
}

bool Overrides::empty() const {
    return entries_.empty();
}

const Override* Overrides::begin() const {
    return entries_.data();
}

const Override* Overrides::end() const {
    return entries_.data() + entries_.size();
}

void Overrides::set(Override entry) {
    const auto earlier = std::ranges::find(entries_, entry.row, &Override::row);
    (earlier != entries_.end() ? *earlier : entries_.emplace_back(*entry.row, Auto())) =
        std::move(entry);
}

void Overrides::setByName(std::string_view name, std::string_view text) {
    const Setting& row = rowNamed(name);
    try {
        set(parseSetting(row, text));
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", name, error.what()));
    }
}

void Overrides::erase(const Setting& row) {
    std::erase_if(entries_, [&](const Override& entry) { return entry.row == &row; });
}

Settings Overrides::appliedTo(Settings settings) const {
    for (const auto& [row, value] : entries_) row->field.set(settings, value);
    return settings;
}

Overrides Overrides::operator+(const Overrides& later) const {
    Overrides both = *this;
    for (const Override& entry : later) both.set(entry);
    return both;
}

bool Overrides::operator==(const Overrides& other) const {
    return entries_ == other.entries_;
}

}  // namespace hdrlab
