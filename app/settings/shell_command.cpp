#include "app/settings/shell_command.hpp"

#include <algorithm>

#include <fmt/core.h>
#include <glm/common.hpp>

#include "app/settings/preset.hpp"
#include "app/settings/table.hpp"
#include "renderer/image/write.hpp"

namespace hdrlab {

std::string shellWord(std::string_view text) {
    const auto isPlain = [](unsigned char c) {
        return std::isalnum(c) != 0 ||
               std::string_view("-_./=+,").find(static_cast<char>(c)) != std::string_view::npos;
    };
    if (!text.empty() && std::ranges::all_of(text, isPlain)) return std::string(text);
    std::string quoted = "'";
    for (const char c : text) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return quoted + "'";
}

std::string flagsOf(const Settings& settings) {
    std::string flags;
    for (const Setting& row : settingsTable()) {
        if (!row.isDefault(settings))
            flags += fmt::format(" --{} {}", row.name, shellWord(row.text(settings)));
    }
    return flags;
}

std::string renderCommandOf(const Frame& frame) {
    Settings settings = withFullPaths(presetOfFrame(frame).settings);
    settings.animate = true;
    glm::ivec2 size = frame.viewport.size;
    const auto left = static_cast<float>(frame.viewport.left());
    if (frame.a.setup.kind == SourceKind::scene) {
        settings.wipe = glm::mix(left / static_cast<float>(size.x), 1.0f, settings.wipe);
    } else {
        // These keep clear of the panel.
        size.x = frame.a.picture ? size.x - frame.viewport.left() : frame.viewport.patternWidth();
    }
    // Flags for these would contradict each other, or turn the wipe on.
    if (!settings.image.empty()) settings.scene = Settings{}.scene;
    if (settings.split == Split::off) {
        settings.versus.clear();
        settings.versusImage.clear();
    }
    return fmt::format("hdrlab render{} --size {}x{} --out picture{}", flagsOf(settings), size.x,
                       size.y, extensionFor(frame.a.setup.mode));
}

}  // namespace hdrlab
