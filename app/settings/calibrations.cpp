#include "app/settings/calibrations.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "app/settings/toml_settings.hpp"

namespace hdrlab {
namespace {

constexpr int kCalibrationVersion = 1;

// A rehearsal has a name of its own, so that it never reaches a real HDR picture.
std::string monitorKey(const ModeChoice& choice, const DisplayInfo& display) {
    if (!choice.support.native) return "simulated";
    return monitorOf(display).empty() ? nameOf(display) : monitorOf(display);
}

std::map<std::string, DisplayLevels> parseCalibrations(std::string_view text) {
    const toml::table table = parseToml(text);
    checkVersion(table, kCalibrationVersion);
    std::map<std::string, DisplayLevels> all;
    for (const auto& [key, node] : table) {
        if (key == "version") continue;
        if (!node.is_table()) failAt(node, "each monitor's values go under its [\"name\"]");
        Settings s;
        for (const auto& [name, value] : *node.as_table()) applyKey(s, name, value);
        if (!s.peakNits || !s.paperWhiteNits || !s.gamma)
            failAt(node, "a monitor needs peak-nits, paper-white and gamma");
        all[std::string(key)] = {*s.peakNits, *s.paperWhiteNits, *s.gamma};
    }
    return all;
}

}  // namespace

Calibrations::Calibrations(ui::Notices& notices) {
    read(notices);
}

void Calibrations::read(ui::Notices& notices) {
    file_.read([&](std::string_view text) { byMonitor_ = parseCalibrations(text); }, notices);
}

bool Calibrations::applyTo(ModeChoice& choice, const DisplayInfo& display) const {
    const auto found = byMonitor_.find(monitorKey(choice, display));
    // With HDR turned off, the same monitor is another display.
    if (found == byMonitor_.end() || !infoOf(choice.mode).hdr ||
        (choice.support.native && !display.hdr))
        return false;
    choice.levels = found->second;
    return true;
}

void Calibrations::store(std::optional<DisplayLevels> levels, const ModeChoice& choice,
                         const DisplayInfo& display, ui::Notices& notices) {
    read(notices);  // Another window may have added a monitor.
    byMonitor_.erase(monitorKey(choice, display));
    if (levels) {
        byMonitor_[monitorKey(choice, display)] = {
            std::clamp(levels->peakNits, kMinPeakNits, kMaxPeakNits),
            std::clamp(levels->paperWhiteNits, kMinPaperWhiteNits, kMaxPaperWhiteNits),
            levels->gamma};
    }
    std::string text =
        fmt::format("# hdrlab calibration, by monitor\nversion = {}\n", kCalibrationVersion);
    for (const auto& [monitor, stored] : byMonitor_) {
        text +=
            fmt::format("\n[{}]\npeak-nits = {}\npaper-white = {}\ngamma = {}\n",
                        tomlString(monitor), stored.peakNits, stored.paperWhiteNits, stored.gamma);
    }
    file_.write(text, notices);
}

}  // namespace hdrlab
