#include "app/settings/preset.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/settings/flags.hpp"
#include "app/settings/toml_settings.hpp"
#include "renderer/image/read.hpp"
#include "renderer/settings/table.hpp"
#include "renderer/support/embedded.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

namespace fs = std::filesystem;

// Applies `change` to each value that names a file.
template <typename Change>
Overrides withPaths(const Overrides& overrides, Change change) {
    Overrides changed = overrides;
    for (const auto& [row, value] : overrides) {
        const auto* kind = std::get_if<TextSetting>(&row->kind);
        if (kind == nullptr || kind->isPath == nullptr) continue;
        const auto& text = std::get<std::string>(value);
        if (!text.empty() && kind->isPath(text)) changed.set({*row, change(text).string()});
    }
    return changed;
}

template <typename Change>
Overrides withPathsOnBothSides(const Overrides& overrides, Change change) {
    Overrides changed = withPaths(overrides, change);
    if (const SettingValue* sideB = overrides.find(rowOf(&Settings::versus)))
        changed.set({&Settings::versus, withPaths(std::get<Overrides>(*sideB), change)});
    return changed;
}

// A preset from the other system has its kind of path. The file is then looked for by that path
// with this system's slashes, and last by its name alone, beside the preset.
fs::path fromFolder(const fs::path& folder, const fs::path& path) {
    std::string text = path.string();
    const bool isFromWindows = text.find('\\') != std::string::npos || text.find(":/") == 1;
    const bool isForeign = kIsWeb || (kIsWindows ? text.starts_with('/') : isFromWindows);
    std::ranges::replace(text, '\\', '/');
    if (kIsWindows && text.starts_with("//")) return path;  // A share on the network.
    std::error_code absent;
    for (const fs::path& guess : {path, fs::path(text), fs::path(text).filename()}) {
        if (isForeign && fs::exists(folder / guess, absent)) return folder / guess;
    }
    return folder / path;
}

std::string textOfFile(const fs::path& path) {
    if (!looksLikeImage(path)) return decodeText(asText(readFile(path, kMaxPresetBytes)));
    std::string text = readImage(path).settings;
    if (text.empty())
        throw InputError(fmt::format("{}: this image has no hdrlab settings in it", path.string()));
    return text;
}

}  // namespace

Overrides withFullPaths(const Overrides& overrides) {
    return withPathsOnBothSides(overrides, fullPath);
}

Overrides withPathsFrom(const fs::path& folder, const Overrides& overrides) {
    return withPathsOnBothSides(overrides,
                                [&](const fs::path& path) { return fromFolder(folder, path); });
}

Preset parsePreset(std::string_view text, const fs::path& folder) {
    const toml::table table = parseToml(text);
    // First, because a newer version explains any unknown key.
    checkVersion(table, kPresetVersion);

    Preset preset;
    std::set<std::string> seen;
    for (const auto& [key, value] : table) {
        const std::string name = normalisedKey(key);
        if (!seen.insert(name).second) failAt(value, fmt::format("{} is set twice", name));
        if (name == "size") {
            const std::string size = flagText(value);
            try {
                preset.size = parseSize(size);
            } catch (const InputError& error) {
                failAt(value, error.what());
            }
        } else if (name != "version" && name != "title") {
            applyKey(preset.overrides, name, value);
            if (isPaperWhiteAbovePeak(preset.settings()))
                failAt(value, "paper-white can be at most peak-nits");
        }
    }
    preset.overrides = withPaths(withImplied(preset.overrides),
                                 [&](const fs::path& path) { return fromFolder(folder, path); });
    return preset;
}

std::vector<std::string> shippedPresetNames() {
    return embeddedNames("assets/presets/");
}

Preset loadPreset(const std::string& nameOrPath) {
    const std::vector<std::string> names = shippedPresetNames();
    if (std::ranges::count(names, lowerCase(nameOrPath)) != 0) {
        return parsePreset(
            embeddedFile(fmt::format("assets/presets/{}.toml", lowerCase(nameOrPath))));
    }
    std::error_code absent;
    if (nameOrPath.find_first_of("./\\") == std::string::npos && !fs::exists(nameOrPath, absent)) {
        throw InputError(fmt::format("preset \"{}\" is neither a file nor one of {}", nameOrPath,
                                     fmt::join(names, ", ")));
    }
    const std::string text = textOfFile(nameOrPath);
    if (trimmed(text).empty()) throw InputError(fmt::format("{}: the file is empty", nameOrPath));
    try {
        Preset preset = parsePreset(text, fs::path(nameOrPath).parent_path());
        // A screenshot that names no quality was taken when draft was the only one.
        if (looksLikeImage(nameOrPath))
            preset.overrides = Overrides{{&Settings::quality, Quality::draft}} + preset.overrides;
        return preset;
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", nameOrPath, error.what()));
    }
}

bool isPresetFile(const std::string& path) {
    try {
        return !parsePreset(decodeText(asText(readFile(path, kMaxPresetBytes)))).overrides.empty();
    } catch (const InputError&) {
        return false;
    }
}

std::string presetText(const Preset& preset) {
    const Overrides overrides = withFullPaths(preset.overrides);
    std::string text = fmt::format("# hdrlab settings\nversion = {}\n", kPresetVersion);
    if (preset.size) text += fmt::format("size = \"{}x{}\"\n", preset.size->x, preset.size->y);
    for (const Setting& row : settingsTable()) {
        const SettingValue* value = overrides.find(row);
        const std::string word = value != nullptr ? row.textOf(*value) : "";
        if (word.empty()) continue;
        const bool isNumber = std::holds_alternative<float>(*value);
        text += fmt::format("{} = {}\n", row.name, isNumber ? word : tomlString(word));
    }
    return text;
}

Signal withSettings(Signal signal, const Frame& frame) {
    signal.settings = presetText(presetOfFrame(frame));
    return signal;
}

Preset presetOfFrame(const Frame& frame) {
    const PipelineSetup& setup = frame.a.setup;
    Settings s = frame.asked;
    s.mode = setup.mode;
    s.animate = false;
    s.quality = setup.quality;
    if (!s.gamma && setup.options.gamma != 1) s.gamma = setup.options.gamma;
    // A display can report levels that no flag takes.
    s.paperWhiteNits = std::clamp(setup.paperWhiteNits, kMinPaperWhiteNits, kMaxPaperWhiteNits);
    // A peak that a mistake has set comes back with that mistake, and is not the user's.
    if (infoOf(setup.mode).hdr && frame.a.settings.peakNits == s.peakNits)
        s.peakNits = std::clamp(setup.displayPeakNits, kMinPeakNits, kMaxPeakNits);
    if (isPaperWhiteAbovePeak(s)) s.peakNits.reset();
    return {overridesOf(s, kAllGroups), frame.viewport.size};
}

}  // namespace hdrlab
