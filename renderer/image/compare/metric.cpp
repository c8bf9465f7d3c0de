#include "renderer/image/compare/metric.hpp"

#include <glm/trigonometric.hpp>

#include "renderer/image/compare/itp.hpp"

namespace hdrlab {

Metric::Metric(const Image& image) : image_(image) {
    if (image.isData) return;
    toLight_ = NitsOf(image.space).matrix();
    most_ = kLargestHalf;
}

Planes Metric::light(const Box& box) const {
    return planesOf([matrix = toLight_,
                     most = most_](glm::vec3 pixel) { return matrix * sanitise(pixel, most); },
                    image_.pixels, box);
}

glm::dvec3 Metric::exactLight(glm::dvec3 pixel) const {
    // A matrix would turn an infinity into NaN.
    return image_.isData || glm::any(glm::isinf(pixel)) ? pixel : glm::dmat3(toLight_) * pixel;
}

glm::vec3 Metric::point(glm::vec3 light) const {
    return image_.isData ? 720.0f * glm::asinh(light) : ItpSpace::get().fromRec2020(light);
}

Planes Metric::points(const Planes& light) const {
    if (!image_.isData) return ItpSpace::get().fromRec2020(light);
    const auto point = [](float value) { return 720 * std::asinh(value); };
    return {mapped(point, light[0]), mapped(point, light[1]), mapped(point, light[2])};
}

}  // namespace hdrlab
