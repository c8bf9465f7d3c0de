#include "app/state/layered_settings.hpp"

#include <algorithm>

namespace hdrlab {

LayeredSettings::LayeredSettings(Overrides remembered, Overrides forThisRun)
    : layers_{std::move(remembered), std::move(forThisRun)} {
    resolve();
}

void LayeredSettings::addToStep(Step& step, const Overrides& changes) {
    for (const Override& change : changes) {
        const Setting& row = *change.row;
        if (std::ranges::count(step.rows, &row) == 0) step.rows.push_back(&row);
        if (layers_.guide.has(row)) {
            layers_.guide.set(change);
        } else if (step.options.preferencesAreForThisRun && row.field.group == Group::preferences) {
            layers_.run.set(change);
        } else {
            layers_.run.erase(row);
            layers_.own.set(change);
        }
    }
    resolve();
}

void LayeredSettings::edit(const Overrides& changes, const EditOptions& options) {
    if (options.gesture == 0 || !canUndo() || undo_.back().options.gesture != options.gesture)
        undo_.push_back({{}, layers_, options});
    addToStep(undo_.back(), changes);
    const Layers& before = undo_.back().other;
    const Setting& mode = rowOf(&Settings::mode);
    // Under a flag, an edit may change only what is remembered. Picking auto is a change if no mode
    // had been picked, as the window then stops simulating PQ.
    const bool isChange = before.resolved() != settings_ ||
                          before.own.appliedTo({}) != own().appliedTo({}) ||
                          before.has(mode) != isSet(mode) || options.swapTheRest;
    if (!isChange) return undo_.pop_back();
    redo_.clear();
}

void LayeredSettings::edit(const Overrides& changes) {
    edit(changes, {});
}

void LayeredSettings::amend(const Overrides& changes, const Setting* cause) {
    for (size_t index = undo_.size(); index-- > stepsBeforeGuide_;) {
        if (cause == nullptr || std::ranges::count(undo_[index].rows, cause) != 0)
            return addToStep(undo_[index], changes);
    }
    impose(changes);
}

void LayeredSettings::swapRow(Step& step, const Setting& row) {
    const auto copyRow = [&](const Overrides& from, Overrides& to) {
        const SettingValue* value = from.find(row);
        value != nullptr ? to.set({row, *value}) : to.erase(row);
    };
    for (const auto layer : {&Layers::own, &Layers::run, &Layers::guide}) {
        const Overrides present = layers_.*layer;
        copyRow(step.other.*layer, layers_.*layer);
        copyRow(present, step.other.*layer);
    }
}

Overrides LayeredSettings::moveStep(std::vector<Step>& from, std::vector<Step>& to) {
    const Settings before = settings_;
    Step& step = to.emplace_back(std::move(from.back()));
    from.pop_back();
    step.options.gesture = 0;
    if (step.options.swapTheRest) step.options.swapTheRest();
    for (const Setting* row : step.rows) swapRow(step, *row);
    resolve();
    return changesBetween(before, settings_);
}

Overrides LayeredSettings::undo() {
    return canUndo() ? moveStep(undo_, redo_) : Overrides();
}

Overrides LayeredSettings::redo() {
    return canRedo() ? moveStep(redo_, undo_) : Overrides();
}

void LayeredSettings::impose(const Overrides& changes) {
    for (const Override& change : changes)
        (layers_.guide.has(*change.row) ? layers_.guide : layers_.run).set(change);
    resolve();
}

void LayeredSettings::takeBack(const Setting& row) {
    for (size_t index = undo_.size(); index-- > stepsBeforeGuide_;) {
        Step& step = undo_[index];
        if (std::erase(step.rows, &row) == 0) continue;
        swapRow(step, row);
        resolve();
        // If what is left of the step changes nothing, it goes too.
        const Overrides left = changesBetween(step.other.resolved(), settings_);
        const auto isChanged = [&](const Setting* each) { return left.has(*each); };
        if (step.options.swapTheRest || std::ranges::any_of(step.rows, isChanged)) return;
        for (const Setting* each : step.rows) swapRow(step, *each);
        undo_.erase(undo_.begin() + static_cast<ptrdiff_t>(index));
        return;
    }
}

void LayeredSettings::refuse(const Overrides& instead) {
    for (const Override& entry : instead) {
        // If the value came from an undo, no step that is left has set it.
        if (!canRedo()) takeBack(*entry.row);
        if (entry.row->field.get(settings_) != entry.value) impose({entry});
    }
}

void LayeredSettings::setGuide(Overrides layer) {
    const auto isGuides = [&](const Setting* row) { return layers_.guide.has(*row); };
    for (size_t index = stepsBeforeGuide_; index < undo_.size(); ++index)
        std::erase_if(undo_[index].rows, isGuides);
    std::erase_if(undo_,
                  [](const Step& step) { return step.rows.empty() && !step.options.swapTheRest; });
    redo_.clear();
    stepsBeforeGuide_ = layer.empty() ? 0 : undo_.size();
    layers_.guide = std::move(layer);
    resolve();
}

}  // namespace hdrlab
