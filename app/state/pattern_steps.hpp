// What the keys for measuring do to a pattern. These are pure functions. `way` is 1 or -1.
#pragma once

#include "renderer/settings/table.hpp"

namespace hdrlab {

enum class LevelStep { roundNits, fivePercent, oneCode };

// Levels and sizes go to the next one that lies that way, and stop at the ends. To go round from
// the brightest to black would be a flash.
Overrides steppingLevel(const Source& now, LevelStep step, int way);
Overrides steppingSize(const Source& now, int way);

// These two go round.
Overrides steppingPattern(const Settings& now, int way);
Overrides steppingColor(const Source& now, int way);

Overrides swappingLevels(const Source& now);

}  // namespace hdrlab
