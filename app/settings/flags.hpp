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

    // These throw InputError naming the flag and the cause.
    Settings appliedTo(Settings settings) const;
    // On top of --preset if it was given, else on top of `base`.
    Preset resolve(const Settings& base = {}) const;

    std::optional<std::string> preset;

private:
    std::map<std::string, std::string> texts_;
};

// Reads "1280x720". Throws InputError.
glm::ivec2 parseSize(std::string_view text);

}  // namespace hdrlab
