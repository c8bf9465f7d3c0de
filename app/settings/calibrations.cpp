#include "app/settings/calibrations.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "app/json.hpp"
#include "app/settings/toml_settings.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {
namespace {

constexpr int kCalibrationVersion = 1;

// A rehearsal has a name of its own, so that it never reaches a real HDR picture.
std::string monitorKey(const ModeChoice& choice, const DisplayInfo& display) {
    if (!choice.support.native) return "simulated";
    return monitorOf(display).empty() ? nameOf(display) : monitorOf(display);
}

constexpr std::array kKeys{"peak-nits", "paper-white", "gamma"};
constexpr std::string_view kReportedPeakKey = "reported-peak-nits";

bool isLevel(std::string_view key) {
    return std::ranges::count(kKeys, normalisedKey(key)) != 0;
}

bool isReportedPeak(std::string_view key) {
    return normalisedKey(key) == kReportedPeakKey;
}

float reportedPeakIn(const toml::node& value) {
    const double nits = value.value_or(0.0);
    if (nits >= 1 && nits <= kMaxPeakNits) return static_cast<float>(nits);
    failAt(value, fmt::format("{} must be a number from 1 to {}", kReportedPeakKey, kMaxPeakNits));
}

toml::table parseCalibrations(std::string_view text) {
    toml::table table = parseToml(text);
    checkVersion(table, kCalibrationVersion);
    return table;
}

// Empty for a section that is about something else. Throws InputError for a level that is no good.
std::optional<Calibration> calibrationIn(const toml::table& section) {
    Calibration calibration;
    Overrides levels;
    for (const auto& [key, value] : section) {
        if (isLevel(key)) applyKey(levels, key, value);
        if (isReportedPeak(key)) calibration.reportedPeakNits = reportedPeakIn(value);
    }
    const Settings s = levels.appliedTo({});
    if (s == Settings{}) return {};
    if (!s.peakNits || !s.paperWhiteNits || !s.gamma)
        failAt(section, "a monitor needs peak-nits, paper-white and gamma");
    calibration.levels = {*s.peakNits, *s.paperWhiteNits, *s.gamma};
    return calibration;
}

}  // namespace

std::optional<float> movingPeakOf(const ModeChoice& choice, const DisplayInfo& display) {
    const bool moves =
        choice.support.native && display.builtIn && display.peakNits.origin != Origin::fallback;
    return moves ? std::optional(display.peakNits.value) : std::nullopt;
}

Calibrations::Calibrations(ui::Notices& notices) {
    toml::table table;
    file_.read([&](std::string_view text) { table = parseCalibrations(text); }, notices);
    for (const auto& [monitor, node] : table) {
        try {
            const auto found = node.is_table() ? calibrationIn(*node.as_table()) : std::nullopt;
            if (found) byMonitor_[std::string(monitor)] = *found;
        } catch (const InputError& error) {
            notices.warn(
                fmt::format("The calibration of {} is left out: {}", monitor.str(), error.what()));
        }
    }
}

bool Calibrations::applyTo(ModeChoice& choice, const DisplayInfo& display) const {
    const auto found = byMonitor_.find(monitorKey(choice, display));
    // With HDR turned off, the same monitor is another display.
    if (found == byMonitor_.end() || !infoOf(choice.mode).hdr ||
        (choice.support.native && !display.hdr))
        return false;
    const std::optional<float> then = found->second.reportedPeakNits;
    const std::optional<float> now = movingPeakOf(choice, display);
    DisplayLevels& levels = choice.levels = found->second.levels;
    if (then && now) {
        // Paper white needs no scaling: the desktop dims it along with its own white.
        levels.peakNits = std::clamp(levels.peakNits * (*now / *then), kMinPeakNits, kMaxPeakNits);
        levels.paperWhiteNits = std::min(levels.paperWhiteNits, levels.peakNits);
    }
    return true;
}

std::optional<Calibration> Calibrations::store(std::optional<Calibration> calibration,
                                               const ModeChoice& choice, const DisplayInfo& display,
                                               ui::Notices& notices) {
    // Another window may have added a monitor, and another release keys of its own.
    toml::table table;
    file_.read([&](std::string_view text) { table = parseCalibrations(text); }, notices);
    const std::string monitor = monitorKey(choice, display);
    toml::table section;
    if (const toml::table* old = table[monitor].as_table()) {
        for (const auto& [key, value] : *old) {
            if (!isLevel(key) && !isReportedPeak(key)) section.insert(key, value);
        }
    }

    const auto replaced = byMonitor_.extract(monitor);
    if (calibration) {
        auto& [levels, reported] = *calibration;
        levels.peakNits = std::clamp(levels.peakNits, kMinPeakNits, kMaxPeakNits);
        levels.paperWhiteNits =
            std::clamp(levels.paperWhiteNits, kMinPaperWhiteNits, kMaxPaperWhiteNits);
        byMonitor_[monitor] = *calibration;
        const std::array values{levels.peakNits, levels.paperWhiteNits, levels.gamma};
        for (size_t i = 0; i < kKeys.size(); ++i) section.insert(kKeys[i], tidy(values[i]));
        if (reported) section.insert(kReportedPeakKey, tidy(*reported));
    }
    table.erase(monitor);
    if (!section.empty()) table.insert(monitor, std::move(section));
    table.insert("version", kCalibrationVersion);
    file_.write("# hdrlab calibration, by monitor\n" + tomlText(table), notices);
    return replaced ? std::optional(replaced.mapped()) : std::nullopt;
}

}  // namespace hdrlab
