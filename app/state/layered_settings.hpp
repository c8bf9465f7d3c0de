// The window's settings as layers of overrides, and the history of the user's edits.
//
//     defaults ◄─ the user's own ◄─ this run's ◄─ a lesson's or the calibration's
#pragma once

#include "renderer/settings/table.hpp"

namespace hdrlab {

class LayeredSettings {
public:
    // `forThisRun` is what flags and a preset gave.
    explicit LayeredSettings(Overrides remembered = {}, Overrides forThisRun = {});

    // What all the layers come to. The reference stays valid, and follows every change.
    const Settings& get() const { return settings_; }
    // What was remembered, with the user's edits. It is the only layer that is ever stored.
    const Overrides& own() const { return layers_.own; }
    // Whether any layer has this setting, even if it gives the default.
    bool isSet(const Setting& row) const { return layers_.has(row); }

    struct EditOptions {
        int gesture = 0;  // Edits in a row with the same number, other than 0, share a step.
        bool preferencesAreForThisRun = false;
        // For a step that also changed something else. Both undo and redo call it, to swap that.
        std::function<void()> swapTheRest;
    };
    // One step to undo, unless nothing changes. A setting that the guide has changes in its layer,
    // and any other becomes the user's own.
    void edit(const Overrides& changes, const EditOptions& options);
    void edit(const Overrides& changes);
    // Adds to the latest step that changed `cause`, or to the latest of all if that is null.
    void amend(const Overrides& changes, const Setting* cause = nullptr);
    // These return what they changed.
    Overrides undo();
    Overrides redo();
    bool canUndo() const { return undo_.size() > stepsBeforeGuide_; }
    bool canRedo() const { return !redo_.empty(); }

    // The program's own change, such as the clock's. It is neither undone nor remembered.
    void impose(const Overrides& changes);
    // For a value that turned out not to work. Its edit is taken back as if it had never been
    // made, and if that does not give the value in `instead`, that value is imposed.
    void refuse(const Overrides& instead);

    // Replaces the guide's layer, and with it the edits that were made there. Empty for no guide.
    void setGuide(Overrides layer);

private:
    struct Layers {
        Overrides own;
        Overrides run;
        Overrides guide;
        bool has(const Setting& row) const {
            return own.has(row) || run.has(row) || guide.has(row);
        }
        Settings resolved() const { return guide.appliedTo(run.appliedTo(own.appliedTo({}))); }
    };
    // Undoing or redoing it swaps these rows between `other` and the present layers.
    struct Step {
        std::vector<const Setting*> rows;
        Layers other;
        EditOptions options;
    };

    void addToStep(Step& step, const Overrides& changes);
    void swapRow(Step& step, const Setting& row);
    Overrides moveStep(std::vector<Step>& from, std::vector<Step>& to);
    void takeBack(const Setting& row);
    void resolve() { settings_ = layers_.resolved(); }

    Layers layers_;
    Settings settings_;
    std::vector<Step> undo_;
    std::vector<Step> redo_;
    size_t stepsBeforeGuide_ = 0;  // A guide hides their effect, so they are not undone under it.
};

}  // namespace hdrlab
