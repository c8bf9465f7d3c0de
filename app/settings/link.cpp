#include "app/settings/link.hpp"

#include <algorithm>
#include <charconv>

#include <fmt/core.h>

#include "app/settings/lessons.hpp"
#include "app/settings/loaded_files.hpp"
#include "app/settings/toml_settings.hpp"
#include "app/state/edit_rules.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

// As a browser does it: + is a space, and a % without two hex digits stays.
std::string percentDecoded(std::string_view text) {
    std::string decoded;
    for (size_t at = 0; at < text.size(); ++at) {
        const std::string_view digits = text.substr(at + 1, 2);
        unsigned char byte = 0;
        const char* end = digits.data() + digits.size();
        if (text[at] == '%' && digits.size() == 2 &&
            std::from_chars(digits.data(), end, byte, 16).ptr == end) {
            decoded += static_cast<char>(byte);
            at += 2;
        } else {
            decoded += text[at] == '+' ? ' ' : text[at];
        }
    }
    return printable(decoded);
}

std::string percentEncoded(std::string_view text) {
    std::string encoded;
    for (const unsigned char byte : text) {
        const bool isPlain =
            byte < 128 &&
            (std::isalnum(byte) != 0 ||
             std::string_view("-._:").find(static_cast<char>(byte)) != std::string_view::npos);
        encoded += isPlain ? std::string(1, static_cast<char>(byte)) : fmt::format("%{:02X}", byte);
    }
    return encoded;
}

// Mail and social sites add these to the links that pass through them.
bool isForTracking(std::string_view key) {
    return key.starts_with("utm-") || key.ends_with("clid");
}

Overrides layerOf(const SettingFlags& flags) {
    return defaultsOf(kPictureGroups) + flags.resolve().overrides;
}

}  // namespace

Link parseLink(std::string_view query) {
    Link link;
    LoadedFiles files;
    const auto take = [&](const std::string& key, const std::string& value) {
        if (key == "lesson") {
            link.lesson = findLesson(value);
            return;
        }
        if (key == "present") {
            link.presents = std::get<bool>(rowOf(&Settings::animate).parse(value));
            return;
        }
        SettingFlags more = link.flags;
        if (key == "preset") {
            more.preset = value;
        } else {
            parseSetting(rowNamed(key), value);
            more.set(key, value);
        }
        // One bad part must not cost the rest, so each is tried with those before it.
        const Overrides layer = layerOf(more);
        files = loadFiles(filePathsOf(layer.appliedTo({})), files);
        link.overrides = layer;
        link.flags = more;
    };
    while (!query.empty()) {
        const std::string_view part = query.substr(0, query.find('&'));
        query.remove_prefix(std::min(part.size() + 1, query.size()));
        const size_t equals = part.find('=');
        const std::string key = normalisedKey(percentDecoded(part.substr(0, equals)));
        if (key.empty() || isForTracking(key)) continue;
        try {
            take(key, equals == std::string_view::npos
                          ? "on"
                          : percentDecoded(part.substr(equals + 1).substr(0, 2000)));
        } catch (const InputError& error) {
            link.complaints.push_back(
                fmt::format("The link's \"{}\" is left out: {}", excerpt(key),
                            validUtf8(std::string_view(error.what()).substr(0, 400))));
        }
    }
    return link;
}

Settings withoutOwnFiles(const Settings& settings) {
    const auto isOwnImage = [](const std::string& name) {
        return !name.empty() && name != kSampleImage;
    };
    const auto isOwnLut = [](const std::string& name) {
        return !name.empty() && !isShippedLook(name);
    };
    Settings kept = settings;
    if (isOwnImage(kept.image))
        kept = (defaultsOf(std::array{Group::image}) + fittedImage()).appliedTo(kept);
    if (isOwnImage(kept.versusImage)) kept.versusImage.clear();
    if (isOwnLut(kept.lut)) kept.lut.clear();
    if (isOwnLut(kept.versus.appliedTo({}).lut)) kept.versus.erase(rowOf(&Settings::lut));
    return kept;
}

std::string queryOf(const Settings& settings) {
    Settings shown = withoutUnusedFlags(settings);
    if (shown.animate) shown.timeSeconds = Settings().timeSeconds;
    std::string query;
    for (const Setting& row : settingsTable()) {
        const bool isCarried =
            row.field.group != Group::preferences || &row == &rowOf(&Settings::mode);
        // With no setting at all, a link would show whatever its reader has remembered.
        const bool namesScene = &row == &rowOf(&Settings::scene) && showsScene(shown);
        // A mistake would otherwise turn the wipe on.
        const bool namesSplit = &row == &rowOf(&Settings::split) && shown.mistake != Mistake::none;
        if (namesScene || namesSplit || (isCarried && !row.isDefault(shown)))
            query += fmt::format("&{}={}", row.name, percentEncoded(row.text(shown)));
    }
    return query.substr(1);
}

std::string queryOf(const LessonPlace& place) {
    return fmt::format("lesson={}:{}", percentEncoded(place.lesson->name), place.index + 1);
}

}  // namespace hdrlab
