#include "app/cli/output_file.hpp"

#include <fmt/core.h>

#include "app/settings/frame_plan.hpp"
#include "renderer/image/write.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

std::string extensionOf(const std::string& path) {
    return lowerCase(std::filesystem::path(path).extension().string());
}

}  // namespace

std::optional<Mode> adaptedMode(std::optional<Mode> mode, const SettingFlags& flags,
                                const std::string& path) {
    if (flags.has("mode") || !mode || !infoOf(*mode).hdr) return mode;
    return extensionOf(path) == ".exr" ? Mode::scrgb : Mode::pq;
}

Mode modeForFile(std::optional<Mode> mode, const std::string& path, std::string_view flag) {
    const std::string extension = extensionOf(path);
    if (extension != ".exr" && extension != ".png") {
        throw InputError(fmt::format("{} {}: the name must end in .png or .exr", flag, path));
    }
    const Mode chosen = mode.value_or(extension == ".exr" ? Mode::scrgb : Mode::sdr8);
    if (extension != extensionFor(chosen)) {
        throw InputError(fmt::format("{} {}: mode {} is saved as {}, not {}", flag, path,
                                     infoOf(chosen).name, extensionFor(chosen), extension));
    }
    return chosen;
}

void refuseToReplace(const std::vector<std::string>& inputs, const std::string& path,
                     std::string_view flag) {
    std::error_code absent;
    if (!std::filesystem::exists(path, absent)) return;
    for (const std::string& input : inputs) {
        if (std::filesystem::equivalent(input, path, absent))
            throw InputError(fmt::format(
                "{} would replace {}, which is an input; give another name", flag, input));
    }
}

std::vector<std::string> inputsOf(const SettingFlags& flags, const Settings& settings) {
    const Settings b = versusSettings(settings);  // Its files count even if they are not shown.
    return {flags.preset.value_or(""),
            settings.image,
            settings.lut,
            settings.versusImage,
            b.image,
            b.lut,
            b.versusImage};
}

std::string writeUnderNewName(const std::string& source, const Signal& signal) {
    // Windows allows no colon in a name.
    const std::string stem =
        source == kSampleImage ? "sample" : std::filesystem::path(source).stem().string();
    const Bytes bytes = encodeSignal(signal);
    for (int attempt = 1;; ++attempt) {
        std::string name =
            fmt::format("{}-{}{}{}", stem, infoOf(signal.mode).name,
                        attempt == 1 ? "" : fmt::format("-{}", attempt), extensionFor(signal.mode));
        // Looking first saves writing a draft for each name that is taken.
        std::error_code absent;
        if (!std::filesystem::exists(name, absent) && writeNewFile(name, bytes)) return name;
    }
}

}  // namespace hdrlab
