// Bypasses and mistakes that need no shader: they are the real pipeline with other settings.
#pragma once

#include "renderer/settings/settings.hpp"

namespace hdrlab {

// The conditions under which a mistake is easy to see. The right picture beside it gets them too.
Settings stagedFor(Mistake mistake, Settings settings);

// The settings that the pipeline is really set up with.
Settings withDebugOverrides(Settings settings);

// What puts back every stage that was bypassed or cut off.
const Overrides& wholePipeline();
bool leavesStagesOut(const Settings& settings);

// The grid of all tone mappers has no one picture to split, measure, follow or spoil.
Settings withoutHiddenViews(Settings settings);

}  // namespace hdrlab
