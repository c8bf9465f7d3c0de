// The one table of settings, and overrides that are made from its rows.
#pragma once

#include <span>

#include "renderer/settings/setting_spec.hpp"

namespace hdrlab {

std::span<const Setting> settingsTable();

// Null if there is none.
const Setting* findSetting(std::string_view name);
// Throws InputError with the nearest right name.
const Setting& rowNamed(std::string_view name);
const Setting& rowOf(const SettingField& field);

template <typename T, typename Owner>
Override::Override(T Owner::*field, const std::type_identity_t<T>& newValue)
    : Override(rowOf(field), SettingField::valueOf(newValue)) {}

// As Setting::parse(), except that `scene` also takes a pattern's name, and then sets `pattern`.
Override parseSetting(const Setting& row, std::string_view text);

// The defaults of what can be said about a LUT image, which holds for that one file.
Overrides lutAsDetected();

// With what a flag or a key implies: a scene means no pattern, a time means a still picture, and a
// LUT is as detected.
Overrides withImplied(const Overrides& named);

inline constexpr std::array kAllGroups{Group::preferences, Group::look,    Group::source,
                                       Group::image,       Group::framing, Group::inspection};
// A lesson, a calibration or a screenshot's settings replace these, and leave the preferences.
inline constexpr std::array kPictureGroups{Group::look, Group::source, Group::image, Group::framing,
                                           Group::inspection};

// Every setting of these groups, as `settings` has it.
Overrides overridesOf(const Settings& settings, std::span<const Group> groups);
inline Overrides defaultsOf(std::span<const Group> groups) {
    return overridesOf({}, groups);
}
// The settings in which `after` differs from `before`.
Overrides changesBetween(const Settings& before, const Settings& after);

// For people: "Tone mapper: AgX".
std::string describeSetting(const Setting& row, const SettingValue& value);

// Whether the window keeps it from one run to the next.
bool isRemembered(const Setting& row);
// Whether side B can have a value of its own, while the two sides show this kind of source.
bool canDifferOnB(const Setting& row, SourceKind source);
// Whether it is away from its default, and so changes the picture just now.
bool altersPicture(const Setting& row, const Settings& settings, const PipelineSetup& setup);

// The built-in LUTs, which the `lut` setting takes in place of a file.
std::vector<std::string> shippedLookNames();
bool isShippedLook(const std::string& name);

}  // namespace hdrlab
