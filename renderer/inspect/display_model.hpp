// The display of the view with a fixed scale. Its figures are its own, and do not follow the
// picture's. No GL.
#pragma once

#include "renderer/image/signal.hpp"
#include "renderer/settings/frame.hpp"

namespace hdrlab {

struct DisplayModel {
    explicit DisplayModel(const Inspection& settings)
        : peakNits(settings.simulatedPeakNits), toneMap(settings.simulatedToneMap) {}

    // Dims it all, if the mean luminance of this part of a frame would be above `fullFrameNits`.
    void limitFor(const Signal& sent, const PictureArea& area, float fullFrameNits);

    // Both are in Rec.2020.
    glm::vec3 shownNits(glm::vec3 sentNits) const;

    float peakNits;
    DisplayToneMap toneMap;
    float limiterGain = 1;
};

inline bool usesDisplayModel(const Side& side) {
    return side.settings.view == View::fixed && infoOf(side.setup.mode).hdr;
}

// The light that the real screen's white stands for: the higher of the two sides' peaks.
float whiteNitsOfFixedView(const Frame& frame);

}  // namespace hdrlab
