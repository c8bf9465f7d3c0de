// Presets: settings as TOML, in a file of their own or embedded in a screenshot.
#pragma once

#include <filesystem>
#include <set>

#include <glm/vec2.hpp>

#include "renderer/image/signal.hpp"
#include "renderer/settings/frame.hpp"
#include "renderer/settings/setting_spec.hpp"

namespace hdrlab {

// Raise this only with a migration in parsePreset(), and a test that opens a file of the old
// version.
inline constexpr int kPresetVersion = 1;

inline constexpr size_t kMaxPresetBytes = 1 << 20;

struct Preset {
    Settings settings;
    std::optional<glm::ivec2> size;
};

// Keys that are left out keep their value in `base`. Relative paths start at `folder`. Throws
// InputError with the line and the cause.
Preset parsePreset(std::string_view text, const Settings& base = {},
                   const std::filesystem::path& folder = {});

// From a shipped name, a TOML file or a screenshot. Throws InputError naming it.
Preset loadPreset(const std::string& nameOrPath, const Settings& base = {});
std::vector<std::string> shippedPresetNames();

Settings withFullPaths(Settings settings);

// Writes every setting that lasts at least as long as `least`, so that a later change of a default
// cannot change what the preset means.
std::string presetText(const Preset& preset, Keep least, const std::set<std::string>& leftOut = {});

// The preset that makes this very frame again, with the automatic levels fixed at what they came
// to.
Preset presetOfFrame(const Frame& frame);

// Embeds that preset.
Signal withSettings(Signal signal, const Frame& frame);

}  // namespace hdrlab
