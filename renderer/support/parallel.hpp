// Spreading work over all cores.
#pragma once

#include <functional>

namespace hdrlab {

int coreCount();

// Calls work(i) for each i in [0, count), in no set order. Rethrows the first exception.
void parallelFor(int count, const std::function<void(int)>& work);

}  // namespace hdrlab
