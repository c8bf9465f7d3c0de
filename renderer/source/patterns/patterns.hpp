// Test patterns, drawn on the CPU as Rec.2020 nits so that every level is exact. No GL.
#pragma once

#include "renderer/image/image.hpp"
#include "renderer/settings/frame.hpp"

namespace hdrlab {

inline constexpr ColorSpace kPatternSpace{kRec2020, 1};

// What a pattern's picture depends on.
struct Pattern {
    TestPattern kind;
    glm::ivec2 size;
    bool isInLesson = false;
    std::optional<float> sdrWhiteNits;  // Set if the ramps should be steps of sRGB and not of PQ.
    // Those of a meter pattern.
    glm::vec3 litNits{};
    float backgroundNits = 0;
    float windowPercent = 0;
    float timeSeconds = 0;
    bool hasCaption = false;

    bool calibrating = false;
    // Only while calibrating.
    float diamondNits = 0;
    float gamma = 1;
    float paperWhiteNits = kReferenceWhiteNits;
    bool operator==(const Pattern&) const = default;
};

Pattern patternOf(const Side& side, const Viewport& viewport);
Image drawPattern(const Pattern& pattern);

}  // namespace hdrlab
