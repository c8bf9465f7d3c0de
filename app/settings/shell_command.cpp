#include "app/settings/shell_command.hpp"

#include <algorithm>

#include <fmt/core.h>
#include <glm/common.hpp>

#include "app/settings/preset.hpp"
#include "app/settings/table.hpp"
#include "renderer/image/write.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"

namespace hdrlab {
namespace {

bool isPlain(std::string_view text, std::string_view allowed) {
    return !text.empty() && std::ranges::all_of(text, [&](char c) {
        return std::isalnum(static_cast<unsigned char>(c)) != 0 ||
               allowed.find(c) != std::string_view::npos;
    });
}

// Double quotes are all that cmd and PowerShell share. PowerShell still needs --% before them.
std::string windowsWord(std::string_view text) {
    if (isPlain(text, "-_./=+:\\")) return std::string(text);
    if (text.find_first_of("\"\r\n") != std::string_view::npos)
        throw InputError(fmt::format("cmd and PowerShell have no common way to quote {}", text));
    std::string quoted = "\"";
    const auto close = [&] {
        // Backslashes would escape the quote, unless they are doubled.
        quoted.append(quoted.size() - 1 - quoted.find_last_not_of('\\'), '\\').push_back('"');
    };
    for (const char c : text) {
        // Both expand %NAME% even in quotes, but no variable has a quote in its name.
        if (c == '%') close();
        quoted += c;
        if (c == '%') quoted += '"';
    }
    close();
    return quoted;
}

}  // namespace

std::string shellWord(std::string_view text) {
    if (kIsWindows) return windowsWord(text);
    if (isPlain(text, "-_./=+,")) return std::string(text);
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
    const std::string flags = flagsOf(settings);
    const bool stopsParsing = kIsWindows && flags.find('"') != std::string::npos;
    return fmt::format("{}{} render{} --size {}x{} --out picture{}", programWord(),
                       stopsParsing ? " --%" : "", flags, size.x, size.y,
                       extensionFor(frame.a.setup.mode));
}

}  // namespace hdrlab
