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

Mode modeForFile(std::optional<Mode> mode, const std::string& path, std::string_view flag,
                 std::string_view endings) {
    const std::string extension = extensionOf(path);
    if (extension != ".exr" && extension != ".png") {
        throw InputError(fmt::format("{} {}: the name must end in {}", flag, path, endings));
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

bool isJpegName(const std::string& path) {
    return extensionOf(path) == ".jpg" || extensionOf(path) == ".jpeg";
}

std::string stemFor(const std::string& source, std::string_view kind) {
    // Windows allows no colon in a name.
    const std::string stem =
        source == kSampleImage ? "sample" : std::filesystem::path(source).stem().string();
    return fmt::format("{}-{}", stem, kind);
}

std::vector<std::string> writeUnderNewName(const std::string& stem,
                                           std::span<const NewFile> files) {
    for (int attempt = 1;; ++attempt) {
        const auto nameOf = [&](const NewFile& file) {
            return stem + (attempt == 1 ? "" : fmt::format("-{}", attempt)) + file.ending;
        };
        // Looking first saves writing a draft for each name that is taken.
        const auto isTaken = [&](const NewFile& file) {
            std::error_code absent;
            return std::filesystem::exists(nameOf(file), absent);
        };
        if (std::ranges::any_of(files, isTaken)) continue;
        std::vector<std::string> names;
        for (const NewFile& file : files) {
            if (!writeNewFile(nameOf(file), file.bytes)) break;
            names.push_back(nameOf(file));
        }
        if (names.size() == files.size()) return names;
    }
}

}  // namespace hdrlab
