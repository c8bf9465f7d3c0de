// How the light of one picture relates to that of another, whatever the cause.
#pragma once

#include "renderer/image/image.hpp"
#include "renderer/image/planes.hpp"

namespace hdrlab {

// One pixel's luminance on each side, in nits.
struct LevelPair {
    double expected = 0;
    double actual = 0;
    bool isRecolored = false;  // Its chromaticity has visibly changed.
};

// Some thousands of the pixels, spread over those that have this mark. None is NaN or infinite.
std::vector<LevelPair> sampleLevels(const Image& a, const Image& b, const Marks& marks,
                                    uint8_t mark);

// "Where they differ, the actual picture is 0.43 times as bright in the shadows, and ..."
// Empty if there are no levels.
std::string describeRelation(const std::vector<LevelPair>& levels);

double luminanceOf(glm::dvec3 rec2020Nits);

}  // namespace hdrlab
