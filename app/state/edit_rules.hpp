// What an edit brings with it, wherever in the window it was made. These are pure functions.
#pragma once

#include "renderer/settings/table.hpp"

namespace hdrlab {

// `edit`, and the changes that follow from it. `shown` is the mode that the window is in.
Overrides withConsequences(const Overrides& edit, const Settings& before, Mode shown);

// Two of those, which hold for flags too.
// Paper white can be at most the peak. Whichever of the two was moved pushes the other.
Overrides keepingWhiteUnderPeak(const Look& before, const Look& after);
// Picking a source closes those that would hide it, and a new image starts with a fresh view.
Overrides changingSource(const Overrides& edit, const Settings& before);

// No zoom and no pan.
Overrides fittedImage();

// A mistake goes beside the right picture, in a mode that can show it.
Overrides showingMistake(Mistake mistake, Mode shown);

// Closes a scope that is open. Another takes a free place, or else the second. Every plot comes
// with the numbers, so those alone share with none.
Overrides togglingScope(const Inspection& settings, Scope scope);

// The look, and the mode that it was made in: what a preset saves, and what side B can hold.
Overrides lookOf(const Settings& settings, Mode shown);

}  // namespace hdrlab
