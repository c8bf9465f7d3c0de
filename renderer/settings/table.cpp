#include "renderer/settings/table.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "renderer/settings/table_rows.hpp"
#include "renderer/support/embedded.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {

std::span<const Setting> settingsTable() {
    static const std::vector<Setting> table = [] {
        std::vector<Setting> all;
        for (const auto part : {rows::color, rows::source, rows::output, rows::tools})
            std::ranges::move(part(), std::back_inserter(all));
        return all;
    }();
    return table;
}

const Setting* findSetting(std::string_view name) {
    const auto row = std::ranges::find(settingsTable(), name, &Setting::name);
    return row != settingsTable().end() ? &*row : nullptr;
}

const Setting& rowNamed(std::string_view name) {
    if (const Setting* row = findSetting(name)) return *row;
    std::vector<std::string_view> names;
    for (const Setting& each : settingsTable()) names.push_back(each.name);
    throw InputError(fmt::format("there is no setting \"{}\"; did you mean {}?", excerpt(name),
                                 nearest(name, names)));
}

const Setting& rowOf(const SettingField& field) {
    for (const Setting& row : settingsTable()) {
        if (row.field.identity == field.identity) return row;
    }
    throw std::logic_error("a member of Settings has no row in the table");
}

Override parseSetting(const Setting& row, std::string_view text) {
    if (&row == &rowOf(&Settings::scene)) {
        const Setting& pattern = rowOf(&Settings::pattern);
        const auto& options = std::get<ChoiceSetting>(pattern.kind).options;
        const std::string name = lowerCase(trimmed(text));
        if (std::ranges::count(options.begin() + 1, options.end(), name,
                               &ChoiceSetting::Option::name) != 0)
            return {pattern, pattern.parse(name)};
    }
    return {row, row.parse(text)};
}

Overrides lutAsDetected() {
    return {{&Settings::lutLayout, std::nullopt},
            {&Settings::lutGreen, std::nullopt},
            {&Settings::lutIndex, 1}};
}

Overrides withImplied(const Overrides& named) {
    Overrides implied = named.has(rowOf(&Settings::lut)) ? lutAsDetected() : Overrides();
    if (named.has(rowOf(&Settings::scene))) implied.set({&Settings::pattern, TestPattern::off});
    if (named.has(rowOf(&Settings::timeSeconds))) implied.set({&Settings::animate, false});
    return implied + named;
}

Overrides overridesOf(const Settings& settings, std::span<const Group> groups) {
    Overrides overrides;
    for (const Setting& row : settingsTable()) {
        if (std::ranges::count(groups, row.field.group) != 0)
            overrides.set({row, row.field.get(settings)});
    }
    return overrides;
}

Overrides changesBetween(const Settings& before, const Settings& after) {
    Overrides changes;
    for (const Setting& row : settingsTable()) {
        if (row.field.get(before) != row.field.get(after)) changes.set({row, row.field.get(after)});
    }
    return changes;
}

std::string describeSetting(const Setting& row, const SettingValue& value) {
    return fmt::format("{}: {}", row.label, row.titleOf(value));
}

bool isRemembered(const Setting& row) {
    const Group group = row.field.group;
    return group == Group::preferences || group == Group::look || group == Group::source;
}

bool canDifferOnB(const Setting& row, SourceKind source) {
    switch (row.field.group) {
    case Group::look: return true;
    // An image hides the scene and the patterns, and both sides share the clock.
    case Group::source: return source != SourceKind::image && &row != &rowOf(&Settings::animate);
    // B has a setting of its own for its file.
    case Group::image: return &row != &rowOf(&Settings::image);
    default: return &row == &rowOf(&Settings::mode) || row.name.starts_with("display-");
    }
}

bool altersPicture(const Setting& row, const Settings& settings, const PipelineSetup& setup) {
    // Dither changes only how values are rounded.
    if (row.isDefault(settings) || &row == &rowOf(&Settings::dither)) return false;
    if (row.whyUnused != nullptr && row.whyUnused(settings, setup) != nullptr) return false;
    const bool saysHowToRead =
        row.field.group == Group::image && !std::holds_alternative<TextSetting>(row.kind);
    return row.field.group == Group::look || saysHowToRead || &row == &rowOf(&Settings::quality);
}

std::vector<std::string> shippedLookNames() {
    return embeddedNames("assets/looks/");
}

bool isShippedLook(const std::string& name) {
    return std::ranges::count(shippedLookNames(), name) != 0;
}

}  // namespace hdrlab
