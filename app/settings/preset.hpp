// Presets: settings as TOML, in a file of their own or embedded in a screenshot.
#pragma once

#include <filesystem>

#include <glm/vec2.hpp>

#include "renderer/image/signal.hpp"
#include "renderer/settings/frame.hpp"
#include "renderer/settings/table.hpp"

namespace hdrlab {

// Raise this only with a migration in parsePreset(), and a test that opens a file of the old
// version.
inline constexpr int kPresetVersion = 1;

inline constexpr size_t kMaxPresetBytes = 1 << 20;

struct Preset {
    Overrides overrides;
    std::optional<glm::ivec2> size;

    Settings settings() const { return overrides.appliedTo({}); }
};

// Relative paths start at `folder`. Throws InputError with the line and the cause.
Preset parsePreset(std::string_view text, const std::filesystem::path& folder = {});

// From a shipped name, a TOML file or a screenshot. Throws InputError naming it.
Preset loadPreset(const std::string& nameOrPath);
std::vector<std::string> shippedPresetNames();
// Whether it is a TOML file that reads as a preset.
bool isPresetFile(const std::string& path);

Overrides withFullPaths(const Overrides& overrides);
// Relative paths, on both sides, start at `folder`.
Overrides withPathsFrom(const std::filesystem::path& folder, const Overrides& overrides);

std::string presetText(const Preset& preset);

// The preset that makes this very frame again, with the automatic levels fixed at what they came
// to. It has every setting, so a later change of a default cannot change what it means.
Preset presetOfFrame(const Frame& frame);

// Embeds that preset.
Signal withSettings(Signal signal, const Frame& frame);

}  // namespace hdrlab
