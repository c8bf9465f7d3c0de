// Cube maps of what surrounds the props, which they reflect. They show the set at time 0.
#pragma once

#include <deque>

#include "renderer/source/scene/mirror.hpp"

namespace hdrlab {

// The side of the sharpest probe, for a picture of this many rows.
int sharpestProbeSide(Quality quality, int rows);

class Probes {
public:
    // They start black.
    Probes(const Painter& painter, Scene scene, int sharpestSide);

    static int takesFor(const Painter& painter);
    int leftToTake() const { return static_cast<int>(waiting_.size()); }
    void takeNext(const Painter& painter, const BakedTextures* baked);

    // One for each of the set's viewpoints.
    std::span<const gl::Texture> all() const { return cubes_; }

private:
    struct Take {
        size_t probe;
        int side;
    };

    Scene scene_;
    std::vector<gl::Texture> cubes_;
    std::deque<Take> waiting_;
    std::optional<Mirror> mirror_{std::in_place};  // Its buffers go once all are taken.
};

}  // namespace hdrlab
