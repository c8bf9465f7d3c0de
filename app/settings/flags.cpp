#include "app/settings/flags.hpp"

#include <charconv>

#include <fmt/core.h>

#include "renderer/image/read.hpp"
#include "renderer/settings/table.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {

Settings SettingFlags::appliedTo(Settings settings) const {
    if (texts_.contains("scene") && texts_.contains("image")) {
        throw InputError("--scene and --image (or a FILE) both say what to show; give only one");
    }
    if (texts_.contains("scene")) settings.image.clear();
    if (has("image") && settings.image != texts_.at("image")) resetImageView(settings);
    // Asking for a moment means wanting to see that moment.
    if (texts_.contains("time")) settings.animate = false;

    for (const auto& [name, text] : texts_) {
        try {
            findSetting(settingsTable(), name)->parse(settings, text);
        } catch (const InputError& error) {
            throw InputError(fmt::format("--{}: {}", name, error.what()));
        }
    }
    if ((has("versus") || has("versus-image")) && !has("split")) settings.split = Split::wipe;
    if (isPaperWhiteAbovePeak(settings)) {
        if (has("paper-white") && has("peak-nits")) {
            throw InputError(
                fmt::format("--paper-white {} is above --peak-nits {}; it can be at most the peak",
                            texts_.at("paper-white"), texts_.at("peak-nits")));
        }
        // A flag wins over what a preset or the window's memory says of the other.
        if (has("paper-white")) settings.peakNits = settings.paperWhiteNits;
        settings.paperWhiteNits = settings.peakNits;
    }
    return settings;
}

Preset SettingFlags::resolve(const Settings& base) const {
    Preset result = preset ? loadPreset(*preset) : Preset{base};
    result.settings = appliedTo(result.settings);
    return result;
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
