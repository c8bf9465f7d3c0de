#include <hdrlab/display.hpp>

namespace hdrlab {

Mode bestSdrMode(const DisplayCapabilities& capabilities) {
    const bool deep = capabilities.display.bits.value >= 10 || !capabilities[Mode::sdr8].native;
    return deep && capabilities[Mode::sdr10].native ? Mode::sdr10 : Mode::sdr8;
}

Mode bestMode(const DisplayCapabilities& capabilities) {
    // PQ first: it takes half the memory traffic, and a compositor can scan it out as it is.
    for (const Mode mode : {Mode::pq, Mode::scrgb}) {
        if (capabilities.display.hdr && capabilities[mode].native) return mode;
    }
    return bestSdrMode(capabilities);
}

}  // namespace hdrlab
