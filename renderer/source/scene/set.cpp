#include "renderer/source/scene/set.hpp"

#include <cmath>

#include <glm/ext/matrix_transform.hpp>
#include <glm/trigonometric.hpp>

namespace hdrlab {
namespace {

constexpr glm::vec3 kX{1, 0, 0};
constexpr glm::vec3 kY{0, 1, 0};

// Reflectances of real metals, in linear Rec.709.
constexpr glm::vec3 kSilver{0.95f, 0.93f, 0.88f};
constexpr glm::vec3 kGold{1.0f, 0.77f, 0.34f};
constexpr glm::vec3 kCopper{0.95f, 0.64f, 0.54f};

glm::mat4 at(glm::vec3 position) {
    return glm::translate(glm::mat4(1), position);
}

glm::mat4 turned(glm::vec3 axis, float degrees) {
    return glm::rotate(glm::mat4(1), glm::radians(degrees), axis);
}

glm::mat4 upright(glm::vec3 position) {
    return at(position) * turned(kX, 90);
}

Prop metal(Shape shape, const glm::mat4& pose, glm::vec3 color, float roughness) {
    return {std::move(shape), pose, Material::plain, color, roughness, 1};
}

Prop slab(Material material, const glm::mat4& pose, glm::vec3 halfSize, float cornerRadius) {
    return {.shape = roundedBox(halfSize, cornerRadius),
            .worldFromObject = pose,
            .material = material,
            .halfSize = halfSize};
}

void addBall(Set& set, glm::vec3 centre, float radius, glm::vec3 color, float roughness,
             float metalness) {
    set.props.push_back({sphere(radius), at(centre), Material::plain, color, roughness, metalness});
    set.props.back().probe = static_cast<int>(set.probes.size());
    set.probes.push_back(centre);
    set.balls.emplace_back(centre, radius);
}

// Three tubes run through the same hues: along the edge of Rec.709 inside, then P3, then Rec.2020.
void addGate(Set& set) {
    set.gateCentre = {0.55f, 1.5f, -2.6f};
    set.gateRadii = {1.22f, 1.72f};
    const float middle = (set.gateRadii.x + set.gateRadii.y) / 2;
    const glm::vec2 halfSection((set.gateRadii.y - set.gateRadii.x) / 2, 0.14f);
    set.props.push_back({band(middle, halfSection, 0.025f), at(set.gateCentre), Material::gate,
                         glm::vec3(0.025f), 0.62f});

    float radius = middle - 0.135f;
    for (const Gamut gamut : kGamuts) {
        set.props.push_back({.shape = torus(radius, 0.022f),
                             .worldFromObject = at(set.gateCentre + glm::vec3(0, 0, 0.17f)),
                             .material = Material::neon,
                             .gamut = gamut});
        radius += 0.135f;
    }
}

// A wooden bench with the colour chart and the sheet of paper, under an arc lamp.
void addBench(Set& set) {
    set.benchHalfSize = {0.72f, 0.17f, 0.27f};
    set.benchCentre = {2.12f, set.benchHalfSize.y, 0.55f};
    set.props.push_back(slab(Material::wood, at(set.benchCentre), set.benchHalfSize, 0.02f));
    set.props.back().roughness = 0.35f;

    const auto lean = [&](Material material, float x, float yawDegrees, glm::vec3 halfSize) {
        const glm::vec3 foot = set.benchCentre + glm::vec3(x, set.benchHalfSize.y, 0.06f);
        const glm::mat4 pose =
            at(foot) * turned(kY, yawDegrees) * turned(kX, -16) * at({0, halfSize.y, 0});
        set.props.push_back(slab(material, pose, halfSize, halfSize.z));
        set.props.back().roughness = 0.9f;
    };
    lean(Material::chart, -0.27f, -10, {0.39f, 0.265f, 0.008f});
    lean(Material::paper, 0.42f, -20, {0.19f, 0.265f, 0.002f});

    constexpr float kArcRadius = 0.42f;
    constexpr float kPostHeight = 1.62f;
    const glm::vec3 foot(2.86f, 0, 1.2f);
    const glm::vec3 tip = foot + glm::vec3(-2 * kArcRadius, kPostHeight, 0);
    const glm::vec3 brass = kGold * 0.75f;
    set.lampPosition = tip - glm::vec3(0, 0.17f, 0);
    set.props.push_back(metal(cylinder(0.16f, 0.018f), upright(foot + 0.018f * kY), brass, 0.3f));
    set.props.push_back(metal(cylinder(0.014f, kPostHeight / 2 + 0.005f),
                              upright(foot + kPostHeight / 2 * kY), brass, 0.3f));
    set.props.push_back(
        metal(torus(kArcRadius, 0.014f, 0.5f), at(tip + kArcRadius * kX), brass, 0.3f));
    set.props.push_back(metal(cylinder(0.04f, 0.045f), upright(tip - 0.03f * kY), brass, 0.3f));
    set.props.push_back({sphere(0.11f), at(set.lampPosition), Material::lamp});
}

// A gold ball on a column, inside rings that turn.
void addOrrery(Set& set) {
    const glm::vec3 centre(-2.55f, 1.12f, -0.7f);
    addBall(set, centre, 0.25f, kGold, 0.12f, 1);
    set.props.push_back({cylinder(0.2f, 0.27f), upright({centre.x, 0.27f, centre.z}),
                         Material::plain, glm::vec3(0.6f), 0.4f});
    set.balls.emplace_back(centre.x, 0.26f, centre.z, 0.26f);

    const auto addRing = [&](float radius, glm::vec3 axis, float startDegrees, float speed) {
        Prop ring = metal(band(radius, {0.012f, 0.028f}, 0.008f),
                          at(centre) * turned(axis, startDegrees), kCopper, 0.2f);
        ring.probe = static_cast<int>(set.probes.size()) - 1;
        ring.spinAxis = axis;
        ring.spinTurnsPerSecond = speed;
        set.props.push_back(std::move(ring));
    };
    addRing(0.57f, kY, 35, 0.03f);
    addRing(0.48f, {0.8f, 0.6f, 0}, 65, -0.05f);
    addRing(0.39f, {-0.6f, 0.8f, 0}, 120, 0.08f);
}

}  // namespace

Set buildSet() {
    Set set{};
    set.probes.emplace_back(1.2f, 1.1f, 1.2f);
    addBall(set, {-0.78f, 0.56f, 0.35f}, 0.56f, kSilver, 0.03f, 1);
    addBall(set, {0.95f, 0.27f, 1.15f}, 0.27f, kGold, 0.3f, 1);
    addBall(set, {-0.12f, 0.2f, 1.5f}, 0.2f, {0.62f, 0.012f, 0.012f}, 0.06f, 0);
    addBall(set, {-1.62f, 0.23f, 1.25f}, 0.23f, {0.01f, 0.16f, 0.6f}, 0.06f, 0);
    addOrrery(set);
    addBench(set);
    addGate(set);

    // The dark gradient, let into the floor along the front.
    const glm::mat4 strip = at({0.45f, 0, 2.2f}) * turned(kX, -90);
    set.props.push_back(slab(Material::gradient, strip, {1.75f, 0.11f, 0.008f}, 0.002f));
    set.props.push_back(
        metal(roundedBox({1.77f, 0.135f, 0.005f}, 0.004f), strip, kGold * 0.6f, 0.35f));

    // Last, so that depth testing spares their hidden pixels.
    set.props.push_back(
        {ground({14, 9}), at({0, 0, 5.6f}), Material::floor, {0.15f, 0.145f, 0.14f}});
    set.props.push_back({groundAround({13.6f, 8.6f}, 3000), at({0, -0.01f, 5.6f}), Material::sea});
    return set;
}

glm::mat4 poseAt(const Prop& prop, float timeSeconds) {
    const float turns = std::fmod(prop.spinTurnsPerSecond * timeSeconds, 1.0f);
    return prop.worldFromObject * turned(prop.spinAxis, 360 * turns);
}

}  // namespace hdrlab
