// Accepting a change: `--update` copies an actual picture over the expected one, and deletes
// nothing.
#pragma once

#include "app/cli/compare/comparison.hpp"

namespace hdrlab {

// Why a pair that has failed cannot be updated. Empty if it can.
std::string obstacleToUpdate(const Comparison& c, const CompareOptions& options);

// Does nothing to a pair that has passed.
void update(Comparison& c, const CompareOptions& options);

// The command that updates these two files or folders, under the same flags.
std::string updateCommand(const std::string& pathA, const std::string& pathB,
                          const CompareOptions& options);

}  // namespace hdrlab
