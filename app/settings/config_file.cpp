#include "app/settings/config_file.hpp"

#include <fmt/core.h>

#include "app/settings/preset.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/file.hpp"
#include "renderer/support/system.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {

namespace fs = std::filesystem;

ConfigFile::ConfigFile(std::string_view name) {
    if (const fs::path folder = configFolder(); !folder.empty()) path_ = folder / name;
    writable_ = !path_.empty();
}

void ConfigFile::keepAside(std::string_view cause, ui::Notices& notices) {
    std::error_code error;
    fs::path aside = path_.string() + ".damaged";
    for (int number = 2; fs::exists(aside, error); ++number)
        aside = fmt::format("{}.damaged-{}", path_.string(), number);
    fs::rename(path_, aside, error);
    writable_ = !error;
    notices.warn(fmt::format("{} is damaged ({}). {}", path_.string(), cause,
                             error ? "It is left as it is."
                                   : fmt::format("It is kept as {}.", aside.filename().string())));
}

void ConfigFile::read(const std::function<void(std::string_view)>& parse, ui::Notices& notices) {
    std::error_code reportedWhenReading;
    writable_ = !path_.empty();
    if (!writable_ ||
        fs::symlink_status(path_, reportedWhenReading).type() == fs::file_type::not_found)
        return;
    const auto leaveAlone = [&](std::string_view cause) {
        writable_ = false;
        notices.warn(fmt::format("{}. It is left as it is, and changes are not saved.", cause));
    };

    Bytes bytes;
    try {
        bytes = readFile(path_, kMaxPresetBytes);
    } catch (const InputError& error) {
        return leaveAlone(error.what());
    }
    try {
        parse(decodeText(asText(bytes)));
    } catch (const UnknownFormat& error) {
        leaveAlone(fmt::format("{}: {}", path_.string(), error.what()));
    } catch (const InputError& error) {
        keepAside(error.what(), notices);
    }
}

void ConfigFile::write(std::string_view text, ui::Notices& notices) {
    if (!writable_) return;
    try {
        std::error_code reportedWhenWriting;
        fs::create_directories(path_.parent_path(), reportedWhenWriting);
        writeFile(path_, asBytes(text));
    } catch (const InputError& error) {
        writable_ = false;
        notices.warn(error.what());
    }
}

}  // namespace hdrlab
