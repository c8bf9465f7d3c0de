#include "app/state/session.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/settings/preset.hpp"
#include "app/state/edit_rules.hpp"
#include "renderer/image/read.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {

Session::Session(LayeredSettings start, ui::Notices& notices)
    : settings(std::move(start)), notices_(notices), calibrations_(notices), progress_(notices) {
    peakOffer_.read([&](std::string_view /*text*/) { isPeakOfferAnswered_ = true; }, notices);
}

void Session::execute(const ui::SessionCommand& command, const Display& display) {
    if (!std::holds_alternative<ui::Edit>(command)) drag_ = {};
    try {
        std::visit([&, this](const auto& each) { this->on(each, display); }, command);
    } catch (const InputError& error) {
        notices_.warn(error.what());
    }
}

void Session::on(const ui::Edit& edit, const Display& display) {
    // The consequences are those of the whole drag so far, so that dragging back takes them back.
    if (edit.gesture == 0 || edit.gesture != drag_.gesture) drag_ = {edit.gesture, settings.get()};
    drag_.asked = drag_.asked + edit.changes;
    const Overrides changes =
        drag_.startValues + withConsequences(drag_.asked, drag_.start, display.choice.mode);
    for (const Override& change : changes)
        drag_.startValues.set({*change.row, change.row->field.get(drag_.start)});
    settings.edit(changes, {.gesture = edit.gesture});
}

void Session::on(const ui::FollowUp& followUp, const Display& /*display*/) {
    settings.amend(followUp.changes);
}

// The control may be on another tab, so the change is put in words.
void Session::sayWhatChanged(std::string_view verb, const Overrides& changes) {
    constexpr size_t kMostNamed = 3;
    std::vector<std::string> parts;
    for (const auto& [row, value] : changes) parts.push_back(describeSetting(*row, value));
    if (parts.size() > kMostNamed) {
        parts[kMostNamed - 1] = fmt::format("and {} more", parts.size() - kMostNamed + 1);
        parts.resize(kMostNamed);
    }
    notices_.withdraw(historyNotice_);
    if (parts.empty()) return;
    historyNotice_ = fmt::format("{} {}.", verb, fmt::join(parts, "; "));
    notices_.inform(historyNotice_);
}

void Session::on(ui::Undo /*command*/, const Display& /*display*/) {
    sayWhatChanged("Undone.", settings.undo());
}

void Session::on(ui::Redo /*command*/, const Display& /*display*/) {
    sayWhatChanged("Redone.", settings.redo());
}

void Session::on(ui::ResetAll /*command*/, const Display& /*display*/) {
    settings.edit(defaultsOf(std::array{Group::look, Group::framing, Group::inspection}));
}

void Session::on(ui::ResetFraming /*command*/, const Display& /*display*/) {
    // A lesson has a view of its own to go back to.
    const Settings start = lesson_ ? lesson_->step().settings.appliedTo({}) : Settings();
    Overrides changes = overridesOf(start, std::array{Group::framing});
    changes.erase(rowOf(&Settings::timeSeconds));
    settings.edit(settings.get().image.empty() ? changes : fittedImage());
}

void Session::on(ui::ToggleScope toggle, const Display& display) {
    on(ui::Edit{togglingScope(settings.get(), toggle.scope)}, display);
}

void Session::on(ui::Compare comparison, const Display& display) {
    const Settings& now = settings.get();
    Overrides changes{{&Settings::versusImage, ""}};
    // These two promise both sides at once.
    if (comparison != ui::Compare::withPresentLook && now.split == Split::flip)
        changes.set({&Settings::split, Split::wipe});
    switch (comparison) {
    case ui::Compare::hdrWithSdr:
        changes.set({&Settings::versus, {{&Settings::mode, Mode::sdr8}}});
        if (!infoOf(display.choice.mode).hdr) changes.set({&Settings::mode, Mode::pq});
        // The two differ most in the sun and its glitter, so the line starts through them.
        if (showsScene(now) && now.wipe == Inspection().wipe)
            changes.set({&Settings::wipe, 0.561f});
        break;
    case ui::Compare::scrgbWithPq:
        changes.set({&Settings::versus, {{&Settings::mode, Mode::pq}}});
        changes.set({&Settings::mode, Mode::scrgb});
        break;
    case ui::Compare::withPresentLook:
        changes.set({&Settings::versus, lookOf(now, display.choice.mode)});
        break;
    }
    on(ui::Edit{changes}, display);
}

void Session::on(ui::FlipSides /*command*/, const Display& display) {
    const Settings& now = settings.get();
    if (now.split == Split::off && now.versus.empty() && now.versusImage.empty())
        return notices_.inform("There is no side B to flip to. The Compare tab sets one up.");
    const bool showsB = now.split == Split::flip && now.side == SideName::b;
    on(ui::Edit{{{&Settings::split, Split::flip},
                 {&Settings::side, showsB ? SideName::a : SideName::b}}},
       display);
}

void Session::on(const ui::FileToOpen& file, const Display& display) {
    switch (file.use) {
    case ui::OpenAs::image: return on(ui::Edit{{{&Settings::image, file.path}}}, display);
    case ui::OpenAs::lut: return on(ui::Edit{{{&Settings::lut, file.path}}}, display);
    case ui::OpenAs::preset: return loadPresetFile(file.path);
    case ui::OpenAs::sideB: return on(ui::Edit{{{&Settings::versusImage, file.path}}}, display);
    }
}

void Session::loadPresetFile(const std::string& nameOrPath) {
    // A preset replaces the look, and a screenshot the whole picture. The preferences in either
    // hold for this run only.
    Overrides base = looksLikeImage(nameOrPath) ? defaultsOf(kPictureGroups)
                                                : defaultsOf(std::array{Group::look});
    const Preset preset = loadPreset(nameOrPath);
    // An open image would hide its pattern.
    if (preset.settings().pattern != TestPattern::off)
        base = base + changingSource(preset.overrides, settings.get());
    settings.edit(base + preset.overrides, {.preferencesAreForThisRun = true});
    notices_.inform(fmt::format("Loaded {}.", nameOrPath));
}

void Session::on(const ui::SavePreset& save, const Display& display) {
    presetToReplace_.clear();
    if (save.path.empty()) throw InputError("Type a name for the preset first.");
    if (std::ranges::count(shippedPresetNames(), lowerCase(save.path)) != 0)
        throw InputError(fmt::format("{0} is a shipped preset's name. Try {0}.toml.", save.path));
    Overrides look = lookOf(settings.get(), display.choice.mode);
    if (!settings.get().mode && !display.choice.isUnpicked)
        look.set({&Settings::mode, std::nullopt});
    const std::string text = presetText({look});
    if (!writeNewFile(save.path, asBytes(text))) {
        if (!isPresetFile(save.path)) {
            throw InputError(fmt::format(
                "{} exists, and is not a preset that this hdrlab can read, so it is left as it is. "
                "Pick another name.",
                save.path));
        }
        if (!save.mayReplace) {
            presetToReplace_ = save.path;
            return;
        }
        writeFile(save.path, asBytes(text));
    }
    notices_.inform(fmt::format("Saved {}.", fullPath(save.path).string()));
}

void Session::on(ui::CancelSave /*command*/, const Display& /*display*/) {
    presetToReplace_.clear();
}

}  // namespace hdrlab
