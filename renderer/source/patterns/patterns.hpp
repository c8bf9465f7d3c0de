// Test patterns, drawn on the CPU as Rec.2020 nits so that every level is exact. No GL.
#pragma once

#include "renderer/image/image.hpp"
#include "renderer/settings/pipeline_setup.hpp"

namespace hdrlab {

inline constexpr ColorSpace kPatternSpace{kRec2020, 1};

// What a pattern's picture depends on.
struct Pattern {
    TestPattern kind;
    glm::ivec2 size;
    std::optional<float> sdrWhiteNits;  // Set if the ramps should be steps of sRGB and not of PQ.
    float levelNits = 0;                // Of the window, or of the calibration's shape.
    float windowPercent = 0;
    bool calibrating = false;
    float gamma = 1;  // Only while calibrating.
    float paperWhiteNits = kReferenceWhiteNits;
    bool operator==(const Pattern&) const = default;
};

Pattern patternOf(const Settings& settings, const PipelineSetup& setup, glm::ivec2 size);
Image drawPattern(const Pattern& pattern);

}  // namespace hdrlab
