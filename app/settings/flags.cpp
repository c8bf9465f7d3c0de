#include "app/settings/flags.hpp"

#include <charconv>

#include <fmt/core.h>

#include "app/state/edit_rules.hpp"
#include "renderer/image/read.hpp"
#include "renderer/settings/table.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {

Preset SettingFlags::resolve(const Settings& base) const {
    Preset result = preset ? loadPreset(*preset) : Preset();
    if (preset)
        result.overrides = defaultsOf(kPictureGroups) + Overrides{{&Settings::mode, std::nullopt}} +
                           result.overrides;
    const Settings before = result.overrides.appliedTo(base);

    Overrides given;
    for (const auto& [name, text] : texts_) {
        try {
            given.set(parseSetting(rowNamed(name), text));
        } catch (const InputError& error) {
            throw InputError(fmt::format("--{}: {}", name, error.what()));
        }
    }
    if (has("image") && (has("scene") || given.appliedTo({}).pattern != TestPattern::off)) {
        throw InputError(
            fmt::format("--{} and --image (or a FILE) both say what to show; give only one",
                        has("scene") ? "scene" : "pattern"));
    }
    Overrides& layer = result.overrides;
    layer = layer + changingSource(given, before) + withImplied(given);
    if ((has("versus") || has("versus-image")) && !has("split"))
        layer.set({&Settings::split, Split::wipe});

    const Settings after = layer.appliedTo(base);
    if (!isPaperWhiteAbovePeak(after)) return result;
    if (has("paper-white") && has("peak-nits")) {
        throw InputError(
            fmt::format("--paper-white {} is above --peak-nits {}; it can be at most the peak",
                        texts_.at("paper-white"), texts_.at("peak-nits")));
    }
    // A flag wins over what a preset or the window's memory says of the other.
    layer = layer + keepingWhiteUnderPeak(before, after);
    return result;
}

Settings withoutUnusedFlags(Settings settings) {
    settings.pattern = shownPattern(settings);
    if (!showsScene(settings)) settings.scene = Source().scene;
    if (settings.split == Split::off) {
        settings.versus = {};
        settings.versusImage.clear();
    }
    return settings;
}

glm::ivec2 parseSize(std::string_view text) {
    const auto side = [&](std::string_view digits) {
        int64_t value = 0;
        const char* end = digits.data() + digits.size();
        const std::from_chars_result result = std::from_chars(digits.data(), end, value);
        if (result.ec != std::errc() || result.ptr != end) {
            throw InputError(fmt::format("\"{}\" is not a size like 1280x720", text));
        }
        return value;
    };
    const size_t cross = std::min(text.find_first_of("xX"), text.size());
    return checkedSize(side(text.substr(0, cross)),
                       side(text.substr(std::min(cross + 1, text.size()))));
}

}  // namespace hdrlab
