// OpenEXR's thread pool.
#pragma once

#include <mutex>

#include <ImfThreading.h>

#include "renderer/support/parallel.hpp"

namespace hdrlab {

inline void useAllCoresForExr() {
    static std::once_flag once;
    std::call_once(once, [] { Imf::setGlobalThreadCount(coreCount()); });
}

}  // namespace hdrlab
