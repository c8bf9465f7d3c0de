// Gathering the pixels that differ into regions that people can look for.
#pragma once

#include "renderer/image/compare/difference.hpp"
#include "renderer/image/planes.hpp"

namespace hdrlab {

struct Region {
    Box box;
    size_t pixels = 0;   // Those in the box that differ. The figures below are over them.
    glm::dvec3 meanA{};  // Rec.2020 nits, or the values of data. NaN if any pixel is.
    glm::dvec3 meanB{};
    float largestDeltaE = 0;
    glm::ivec2 worstPixel{};
    bool isSolid = false;  // It holds a whole 3x3 block, so it is more than an edge.
};

Marks marksOver(const Grid<float>& deltaE, float limit);

bool hasMarks(const Marks& marks, const Box& box);

// Marks that lie within about 8 pixels of each other are one region. The largest comes first.
std::vector<Region> regionsOf(const Marks& marks, const Image& a, const Image& b,
                              const Grid<float>& deltaE);

// Keeps the groups that have enough marks; empty if there are none. Marks are in one group if they
// touch at a side or a corner, after each has been grown by `reach` pixels.
Marks withoutSmallGroups(const Marks& marks, size_t leastMarks, int reach = 0);

}  // namespace hdrlab
