// An image's pixels as light, and as points whose distance is their difference.
#pragma once

#include <cfloat>

#include "renderer/image/light.hpp"
#include "renderer/image/planes.hpp"

namespace hdrlab {

class Metric {
public:
    explicit Metric(const Image& image);

    const Image& image() const { return image_; }

    // Rec.2020 nits, or for data the values themselves. NaN counts as 0, and light ends at the
    // largest half float.
    glm::vec3 lightOf(glm::vec3 pixel) const { return toLight_ * sanitise(pixel, most_); }
    Planes light(const Box& box) const;
    // The same with nothing left out or limited, to be shown to people.
    glm::dvec3 exactLight(glm::dvec3 pixel) const;
    glm::dvec3 exactLightAt(glm::ivec2 p) const { return exactLight(image_.pixels.at(p.x, p.y)); }

    // Distances are ΔE ITP. A channel of data counts 720 to the unit up to about 1, and to the
    // factor of e beyond, so that a distance of 3 is one step of 8 bits, or 0.4% of a large value.
    glm::vec3 point(glm::vec3 light) const;
    Planes points(const Planes& light) const;

private:
    const Image& image_;
    glm::mat3 toLight_{1};
    float most_ = FLT_MAX;
};

}  // namespace hdrlab
