// The settings named on a command line.
#pragma once

#include <map>

#include "app/settings/preset.hpp"

namespace hdrlab {

class SettingFlags {
public:
    void set(std::string_view name, std::string text) {
        texts_[std::string(name)] = std::move(text);
    }

    bool has(const std::string& name) const { return texts_.contains(name); }

    // The flags as a layer over `base`. With --preset, that comes between them, and hides all of
    // `base` but the preferences other than the mode. Throws InputError naming the flag and the
    // cause.
    Preset resolve(const Settings& base = {}) const;
    Settings appliedTo(const Settings& base) const {
        return resolve(base).overrides.appliedTo(base);
    }

    std::optional<std::string> preset;

private:
    std::map<std::string, std::string> texts_;
};

// The same picture, without the settings whose flags would contradict each other or turn the wipe
// on.
Settings withoutUnusedFlags(Settings settings);

// Reads "1280x720". Throws InputError.
glm::ivec2 parseSize(std::string_view text);

}  // namespace hdrlab
