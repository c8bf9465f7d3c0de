#include "tests/support/spoil.hpp"

#include <random>

#include "tests/support/reference.hpp"

namespace hdrlab::test {
namespace {

glm::vec3 nearestPixel(const Nits& picture, glm::ivec2 p) {
    p = glm::clamp(p, glm::ivec2(0), picture.size() - 1);
    return picture.at(p.x, p.y);
}

}  // namespace

Nits shifted(const Nits& picture, glm::vec2 shift) {
    const glm::ivec2 whole = glm::floor(-shift);
    const glm::vec2 part = glm::fract(-shift);
    Nits result(picture.size());
    for (int y = 0; y < result.height(); ++y) {
        for (int x = 0; x < result.width(); ++x) {
            const auto rowAt = [&](int down) {
                return glm::mix(nearestPixel(picture, whole + glm::ivec2(x, y + down)),
                                nearestPixel(picture, whole + glm::ivec2(x + 1, y + down)), part.x);
            };
            result.at(x, y) = glm::mix(rowAt(0), rowAt(1), part.y);
        }
    }
    return result;
}

Nits withEdgesFlipped(const Nits& picture) {
    std::mt19937 random(12);
    Nits result = picture;
    for (int y = 0; y < result.height(); ++y) {
        for (int x = 0; x < result.width(); ++x) {
            if (random() % 3 != 0) continue;
            const int step = random() % 2 == 0 ? 1 : -1;
            const glm::vec3 other = nearestPixel(
                picture, random() % 2 == 0 ? glm::ivec2(x + step, y) : glm::ivec2(x, y + step));
            if (std::abs(other.g - picture.at(x, y).g) > 0.2f * other.g) result.at(x, y) = other;
        }
    }
    return result;
}

Nits in10Bits(const Nits& picture, bool dithered) {
    std::array<float, 1024> levels{};
    for (size_t code = 0; code < levels.size(); ++code)
        levels[code] = static_cast<float>(reference::nitsOfPq(static_cast<double>(code) / 1023));
    std::mt19937 random(10);
    Nits result = picture;
    for (glm::vec3& pixel : result.all()) {
        for (int c = 0; c < 3; ++c) {
            const auto above = std::upper_bound(levels.begin() + 1, levels.end() - 1, pixel[c]);
            const float threshold = dithered ? static_cast<float>(random() % 1000) / 1000 : 0.5f;
            pixel[c] = pixel[c] > glm::mix(above[-1], above[0], threshold) ? above[0] : above[-1];
        }
    }
    return result;
}

Nits withGrain(Nits picture, unsigned seed) {
    std::mt19937 random(seed);
    std::normal_distribution<float> gain(1, 0.03f);
    for (glm::vec3& pixel : picture.all()) pixel *= gain(random);
    return picture;
}

Nits withBox(Nits picture, const Box& box, glm::vec3 nits) {
    paste(Nits(box.size, nits), picture, box.corner);
    return picture;
}

}  // namespace hdrlab::test
