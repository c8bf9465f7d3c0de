#include <hdrlab/display.hpp>

namespace hdrlab {

Mode bestSdrMode(const DisplayCapabilities& capabilities) {
    const ModeSupport& deep = capabilities[Mode::sdr10];
    if (!capabilities[Mode::sdr8].native) return deep.native ? Mode::sdr10 : Mode::sdr8;
    // Two more bits are not worth copying every frame through the CPU.
    const bool isWorthIt = capabilities.display.bits.value >= 10 && !deep.readsBack;
    return deep.native && isWorthIt ? Mode::sdr10 : Mode::sdr8;
}

Mode bestMode(const DisplayCapabilities& capabilities) {
    // A page cannot send PQ. Its presenter only decodes it again.
    if (capabilities.platform == "web" && capabilities[Mode::scrgb].native) return Mode::scrgb;
    for (const bool readsBack : {false, true}) {
        // PQ first: it takes half the memory traffic, and a compositor can scan it out as it is.
        for (const Mode mode : {Mode::pq, Mode::scrgb}) {
            const ModeSupport& support = capabilities[mode];
            if (capabilities.display.hdr && support.native && support.readsBack == readsBack)
                return mode;
        }
    }
    return bestSdrMode(capabilities);
}

}  // namespace hdrlab
