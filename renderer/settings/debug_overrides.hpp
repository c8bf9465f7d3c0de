// Bypasses and mistakes that need no shader: they are the real pipeline with other settings.
#pragma once

#include "renderer/settings/settings.hpp"

namespace hdrlab {

// The conditions that show a mistake off. The right picture beside it gets them too.
Settings stagedFor(Mistake mistake, Settings settings);

// The settings that the pipeline is really set up with.
Settings withDebugOverrides(Settings settings);

// The view of all tone mappers has no one picture to split, measure, follow or spoil.
Settings withoutHiddenViews(Settings settings);

}  // namespace hdrlab
