#include "app/state/edit_rules.hpp"

#include <algorithm>

#include "renderer/settings/debug_overrides.hpp"

namespace hdrlab {
namespace {

using S = Settings;

Overrides changingTools(const Overrides& edit, const Settings& before, const Settings& after,
                        Mode shown) {
    Overrides changes;
    const bool namesFile = edit.has(rowOf(&S::versusImage)) && !after.versusImage.empty();
    // Settings that were picked for another B would grade the file.
    if (namesFile && after.versusImage != before.versusImage) changes.set({&S::versus, {}});
    const bool namesB = namesFile || (edit.has(rowOf(&S::versus)) && !after.versus.empty());
    if (namesB && after.split == Split::off) changes.set({&S::split, Split::wipe});
    if (after.mistake != before.mistake) changes = changes + showingMistake(after.mistake, shown);
    // The pixel card has the switches for the stages, so none stays off once it is closed.
    if (before.follow && !after.follow) changes = changes + wholePipeline();
    return changes;
}

// Whether the grid of all tone mappers would hide what was just asked for.
bool isHiddenByGrid(const Overrides& edit, const Settings& after) {
    const Settings visible = withoutHiddenViews(after);
    return std::ranges::any_of(edit, [&](const Override& change) {
        return change.row->field.get(visible) != change.value;
    });
}

}  // namespace

Overrides keepingWhiteUnderPeak(const Look& before, const Look& after) {
    if (!isPaperWhiteAbovePeak(after)) return {};
    if (after.peakNits != before.peakNits) return {{&S::paperWhiteNits, after.peakNits}};
    return {{&S::peakNits, after.paperWhiteNits}};
}

Overrides changingSource(const Overrides& edit, const Settings& before) {
    Overrides changes;
    const bool picksScene = edit.has(rowOf(&S::scene));
    if (picksScene) changes.set({&S::pattern, TestPattern::off});
    if (picksScene || edit.has(rowOf(&S::pattern))) changes.set({&S::image, ""});
    if (edit.appliedTo(before).image == before.image) return changes;
    // A layer, zoom and pan belong to the image that they were picked for.
    return changes + Overrides{{&S::layer, ""}} + fittedImage();
}

Overrides withConsequences(const Overrides& edit, const Settings& before, Mode shown) {
    const Settings after = edit.appliedTo(before);
    Overrides all = changingSource(edit, before) + changingTools(edit, before, after, shown) +
                    edit + keepingWhiteUnderPeak(before, after);
    if (after.lut != before.lut) all = lutAsDetected() + all;
    // The shipped LUTs are made for LogC.
    if (edit.has(rowOf(&S::lut)) && isShippedLook(after.lut))
        all = Overrides{{&S::lutSpace, LutSpace::logC}} + all;
    if (before.allToneMappers && isHiddenByGrid(all, all.appliedTo(before)))
        all.set({&S::allToneMappers, false});
    return all;
}

Overrides fittedImage() {
    return {{&S::zoom, std::nullopt}, {&S::panXPixels, 0}, {&S::panYPixels, 0}};
}

Overrides showingMistake(Mistake mistake, Mode shown) {
    const bool isOn = mistake != Mistake::none;
    Overrides changes{
        {&S::split, isOn ? Split::wipe : Split::off}, {&S::versus, {}}, {&S::versusImage, ""}};
    if (isOn && !infoOf(shown).hdr) changes.set({&S::mode, Mode::pq});
    return changes;
}

Overrides togglingScope(const Inspection& settings, Scope scope) {
    std::array<Scope, 2> shown = scopesOf(settings);
    if (shown[0] == scope || shown[1] == scope) {
        shown[shown[0] == scope ? 0 : 1] = Scope::off;
    } else if (scope == Scope::numbers || shown[0] == Scope::numbers ||
               shown[1] == Scope::numbers) {
        shown = {scope, Scope::off};
    } else {
        shown[shown[0] == Scope::off ? 0 : 1] = scope;
    }
    return {{&S::scope, shown[0]}, {&S::secondScope, shown[1]}};
}

Overrides lookOf(const Settings& settings, Mode shown) {
    return Overrides{{&S::mode, shown}} + overridesOf(settings, std::array{Group::look});
}

}  // namespace hdrlab
