#include "renderer/settings/landmarks.hpp"

#include <algorithm>
#include <cmath>

#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>
#include <glm/vec4.hpp>

namespace hdrlab {
namespace {

constexpr glm::vec3 kPivot{0, 1.15f, 0};

// In the order of `enum class Landmark`: a centre and a radius, in metres. They follow set.cpp and
// lighting.cpp in renderer/source/scene/. The sky is so far off that the eye's place is of no
// account.
constexpr std::array kBalls = std::to_array<glm::vec4>({
    {kPivot, 3},
    {627.5f, 349, -9974, 150},
    {700, 1000, -9950, 300},
    {2.555f, 0.445f, 0.58f, 0.07f},  // The blank foot of the sheet.
    {1.675f, 0.595f, 0.52f, 0.39f},  // The chart's second column, so a wipe cuts its patches.
    {0.55f, 1.5f, -2.6f, 1.72f},
    {1.55f, 1, 0.55f, 1.2f},
});

}  // namespace

glm::vec3 Orbit::back() const {
    const float yaw = glm::radians(yawDegrees);
    const float pitch = glm::radians(pitchDegrees);
    return {std::sin(yaw) * std::cos(pitch), std::sin(pitch), std::cos(yaw) * std::cos(pitch)};
}

glm::vec3 Orbit::eye() const {
    return kPivot + back() * distanceMetres;
}

Orbit orbitOf(const Settings& settings) {
    if (settings.image == kSampleImage) return {0, 1.5f, 9};  // As in scripts/make-sample.
    return {settings.cameraYawDegrees, settings.cameraPitchDegrees, settings.cameraDistanceMetres};
}

Spot spotOf(Landmark landmark, const Orbit& orbit) {
    const glm::vec4 ball = kBalls[static_cast<size_t>(landmark)];
    if (landmark == Landmark::set) return {{0, 0}, ball.w / orbit.distanceMetres};
    const glm::vec3 forward = -orbit.back();
    const glm::vec3 right = glm::normalize(glm::cross(forward, glm::vec3(0, 1, 0)));
    const glm::vec3 way = glm::vec3(ball) - orbit.eye();
    // What is beside or behind the camera stays a little way out of the picture.
    const float depth = std::max(glm::dot(way, forward), glm::length(way) / 2);
    return {glm::vec2(glm::dot(way, right), glm::dot(way, glm::cross(forward, right))) / depth,
            ball.w / depth};
}

float tanHalfHeightAt(float aspect) {
    // The set is composed for 16:9. Other shapes see more around it, never less of it.
    return 0.29f * std::clamp(16.0f / 9 / aspect, 1.0f, 4.0f);
}

}  // namespace hdrlab
