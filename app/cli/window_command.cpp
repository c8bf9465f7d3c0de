#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/cli/output_file.hpp"
#include "app/window/window_run.hpp"
#include "renderer/support/system.hpp"
#include "renderer/support/terminal.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

// The mode for --screenshot, which must be one that its file can hold.
std::optional<Mode> screenshotMode(const WindowOptions& options, const Settings& given) {
    const std::optional<Mode> mode = adaptedMode(given.mode, options.flags, options.screenshot);
    // Only scRGB can be saved as EXR. Any mode that auto may pick can be saved as PNG.
    return modeForFile(mode, options.screenshot, "--screenshot") == Mode::scrgb ? Mode::scrgb
                                                                                : mode;
}

// With no panel, nothing else would show that the picture is not as the flags say.
void mentionRememberedLook(const Overrides& remembered, const Overrides& given) {
    std::vector<std::string> parts;
    for (const auto& [row, value] : remembered) {
        if (row->field.group == Group::look && !given.has(*row) && value != row->byDefault())
            parts.push_back(describeSetting(*row, value));
    }
    if (parts.empty()) return;
    printNote(fmt::format("remembered from last time, unless you give --preset default: {}",
                          fmt::join(parts, "; ")));
}

PatchRun startPatches(const std::string& name, const WindowOptions& options, Overrides& given) {
    // With nothing that is remembered, so that a command line always plays the same.
    const Settings start = given.appliedTo({});
    PatchList list = loadPatches(
        name, start,
        options.flags.has("window-nits") ? std::optional(start.windowNits) : std::nullopt);
    for (const std::string& note : list.notes) printNote(fmt::format("{}: {}", name, note));
    given = given + showingPatch(list.patches.front());
    const float seconds = options.patchSeconds;
    return {{std::move(list.patches), seconds > 0 ? std::optional(seconds) : std::nullopt},
            PatchLog(list.dialect)};
}

}  // namespace

int run(const WindowOptions& options) {
    const bool isWatched = !options.frames && options.screenshot.empty();
    if (isWatched) becomeWindowProgram();
    ui::Notices notices;
    SavedSettings saved(notices);
    Preset given = options.flags.resolve(saved.remembered().appliedTo({}));
    std::optional<PatchRun> patches;
    if (options.patches) patches = startPatches(*options.patches, options, given.overrides);
    // A script's preset must give the same picture whatever is remembered.
    if (const auto& preset = options.flags.preset;
        preset && (!isWatched || lowerCase(*preset) == "default"))
        given.overrides = defaultsOf(kAllGroups) + given.overrides;
    WindowOptions plan = options;
    if (!plan.size) plan.size = given.size;
    if (!plan.screenshot.empty()) {
        // It hides a remembered mode, which could make the file's name wrong.
        given.overrides.set({&Settings::mode, screenshotMode(options, given.settings())});
        plan.frames = plan.frames.value_or(4);
    }
    if (!options.panel && !patches) mentionRememberedLook(saved.remembered(), given.overrides);
    std::vector<std::string> inputs =
        inputsOf(options.flags, (saved.remembered() + given.overrides).appliedTo({}));
    inputs.push_back(options.patches.value_or(""));
    refuseToReplace(inputs, plan.screenshot, "--screenshot");

    WindowRun window(plan, given.overrides, saved, notices, patches ? &*patches : nullptr);
    for (std::optional<double> seconds = 0; !window.isFinished();) seconds = window.step(seconds);
    return kExitDone;
}

}  // namespace hdrlab
