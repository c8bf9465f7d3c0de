// Reading settings from TOML, for presets, calibration and lessons.
#pragma once

#include <toml++/toml.h>

#include "renderer/settings/settings.hpp"

namespace hdrlab {

// All of these throw InputError with the line and the cause.

toml::table parseToml(std::string_view text);
[[noreturn]] void failAt(const toml::node& node, std::string_view cause);

// A missing version is 1. One that is not from 1 to `newest` throws UnknownFormat.
void checkVersion(const toml::table& table, int newest);

// A string, number or boolean, as it would be written in a flag.
std::string flagText(const toml::node& value);

// Keys may be in any letter case, with underscores for dashes.
std::string normalisedKey(std::string_view key);
void applyKey(Overrides& overrides, std::string_view key, const toml::node& value);

// A TOML string, with its quotes.
std::string tomlString(std::string_view text);

// A whole file, with a section for each table at the top.
std::string tomlText(const toml::table& table);

}  // namespace hdrlab
