// The settings named on a command line.
#pragma once

#include <map>

#include <glm/vec2.hpp>

#include "renderer/settings.hpp"

namespace hdrlab {

class SettingFlags {
public:
    void set(std::string_view name, std::string text) {
        texts_[std::string(name)] = std::move(text);
    }

    // Throws InputError naming the flag and the cause.
    Settings appliedTo(Settings settings) const;

private:
    std::map<std::string, std::string> texts_;
};

// Reads "1280x720". Throws InputError.
glm::ivec2 parseSize(std::string_view text);

}  // namespace hdrlab
