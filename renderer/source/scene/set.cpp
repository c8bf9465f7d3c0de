#include "renderer/source/scene/set.hpp"

#include <cmath>

#include <glm/ext/matrix_transform.hpp>
#include <glm/trigonometric.hpp>

namespace hdrlab {
namespace {

constexpr glm::vec3 kX{1, 0, 0};
constexpr glm::vec3 kY{0, 1, 0};
constexpr glm::vec3 kZ{0, 0, 1};

// Reflectances of real metals, in linear Rec.709.
constexpr glm::vec3 kSilver{0.95f, 0.93f, 0.88f};
constexpr glm::vec3 kGold{1.0f, 0.77f, 0.34f};
constexpr glm::vec3 kCopper{0.95f, 0.64f, 0.54f};
constexpr glm::vec3 kBrass{0.75f * kGold.x, 0.75f * kGold.y, 0.75f * kGold.z};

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

class SetBuilder {
public:
    SetBuilder(Quality quality, const Shapes& shapes)
        : isHigh_(quality == Quality::high), shapes_(shapes) {}
    Set build();

private:
    Prop& add(Prop prop) { return set_.props.emplace_back(std::move(prop)); }
    int addProbe(glm::vec3 position);
    Prop& addSlab(Material material, const glm::mat4& pose, glm::vec3 halfSize, float cornerRadius);
    Prop& addBall(glm::vec3 centre, float radius, glm::vec3 color, float roughness,
                  float metalness);
    void addRod(glm::vec3 from, glm::vec3 to, float radius);
    void addGate();
    void addCard(Material material, float x, float yawDegrees, glm::vec3 halfSize);
    void addBench();
    void addLamp();
    void addOrrery();
    void addPier();

    bool isHigh_;
    Shapes shapes_;
    Set set_{};
};

int SetBuilder::addProbe(glm::vec3 position) {
    set_.probes.push_back(position);
    return static_cast<int>(set_.probes.size()) - 1;
}

Prop& SetBuilder::addSlab(Material material, const glm::mat4& pose, glm::vec3 halfSize,
                          float cornerRadius) {
    return add({.shape = shapes_.roundedBox(halfSize, cornerRadius),
                .worldFromObject = pose,
                .material = material,
                .halfSize = halfSize});
}

Prop& SetBuilder::addBall(glm::vec3 centre, float radius, glm::vec3 color, float roughness,
                          float metalness) {
    set_.balls.emplace_back(centre, radius);
    Prop& ball =
        add({shapes_.sphere(radius), at(centre), Material::plain, color, roughness, metalness});
    ball.probe = addProbe(centre);
    return ball;
}

void SetBuilder::addRod(glm::vec3 from, glm::vec3 to, float radius) {
    set_.rods.insert(set_.rods.end(), {{from, radius}, {to, radius}});
}

// Three tubes run through the same hues: along the edge of Rec.709 inside, then P3, then Rec.2020.
void SetBuilder::addGate() {
    const glm::vec3 centre = set_.gateCentre = {0.55f, 1.5f, -2.6f};
    const glm::vec2 radii = set_.gateRadii = {1.22f, 1.72f};
    const float middle = (radii.x + radii.y) / 2;
    const int probe = isHigh_ ? addProbe(centre) : 0;
    add({shapes_.band(middle, {(radii.y - radii.x) / 2, 0.14f}, 0.025f), at(centre), Material::gate,
         glm::vec3(isHigh_ ? 0.007f : 0.025f), isHigh_ ? 0.15f : 0.62f})
        .probe = probe;

    for (const float face : isHigh_ ? std::vector{1.0f, -1.0f} : std::vector{1.0f}) {
        float radius = middle - 0.135f;
        for (const Gamut gamut : kGamuts) {
            add({.shape = shapes_.torus(radius, 0.022f),
                 .worldFromObject = at(centre + face * 0.17f * kZ),
                 .material = Material::neon,
                 .gamut = gamut,
                 .probe = probe});
            radius += 0.135f;
        }
        if (!isHigh_) continue;
        for (const float rim : {radii.x + 0.012f, radii.y - 0.012f}) {
            add(metal(shapes_.band(rim, {0.018f, 0.018f}, 0.008f), at(centre + face * 0.13f * kZ),
                      kBrass, 0.36f))
                .probe = probe;
        }
    }
}

// It leans on the bench, at high quality against a stand.
void SetBuilder::addCard(Material material, float x, float yawDegrees, glm::vec3 halfSize) {
    const glm::vec3 foot = set_.benchCentre + glm::vec3(x, set_.benchHalfSize.y, 0.06f);
    const glm::mat4 onBench = at(foot) * turned(kY, yawDegrees);
    const glm::mat4 pose = onBench * turned(kX, -16) * at({0, halfSize.y, 0});
    addSlab(material, pose, halfSize, halfSize.z).roughness = 0.9f;
    set_.cards.insert(
        set_.cards.end(),
        {pose[3], {glm::vec3(pose[0]), halfSize.x}, {glm::vec3(pose[1]), halfSize.y}});
    if (!isHigh_) return;
    for (const float side : {-0.6f, 0.6f}) {
        const glm::mat4 leg = onBench * at({side * halfSize.x, 0.18f, -0.175f}) * turned(kX, -70);
        add(metal(shapes_.cylinder(0.006f, 0.19f), leg, kBrass, 0.25f));
    }
}

// A wooden bench with the colour chart and the sheet of paper.
void SetBuilder::addBench() {
    set_.benchHalfSize = {0.72f, 0.17f, 0.27f};
    set_.benchCentre = {2.12f, set_.benchHalfSize.y, 0.55f};
    addSlab(Material::wood, at(set_.benchCentre), set_.benchHalfSize, 0.02f).roughness =
        isHigh_ ? 0.25f : 0.35f;
    addCard(Material::chart, -0.27f, -10, {0.39f, 0.265f, 0.008f});
    addCard(Material::paper, 0.42f, -20, {0.19f, 0.265f, 0.002f});
}

void SetBuilder::addLamp() {
    constexpr float kArcRadius = 0.42f;
    constexpr float kPostHeight = 1.62f;
    constexpr float kStemRadius = 0.014f;
    const glm::vec3 foot(2.86f, 0, 1.2f);
    const glm::vec3 tip = foot + glm::vec3(-2 * kArcRadius, kPostHeight, 0);
    const float roughness = isHigh_ ? 0.22f : 0.3f;
    set_.lampPosition = tip - glm::vec3(0, 0.17f, 0);
    add(metal(shapes_.cylinder(0.16f, 0.018f), upright(foot + 0.018f * kY), kBrass, roughness));
    add(metal(shapes_.cylinder(kStemRadius, kPostHeight / 2 + 0.005f),
              upright(foot + kPostHeight / 2 * kY), kBrass, roughness));
    add(metal(shapes_.torus(kArcRadius, kStemRadius, 0.5f), at(tip + kArcRadius * kX), kBrass,
              roughness));
    add(metal(shapes_.cylinder(0.04f, 0.045f), upright(tip - 0.03f * kY), kBrass, roughness));
    add({shapes_.sphere(0.11f), at(set_.lampPosition), Material::lamp});

    const auto onArc = [&](float degrees) {
        return tip + kArcRadius * (kX + glm::mat3(turned(kZ, degrees)) * kX);
    };
    addRod(foot, onArc(0), kStemRadius);
    for (int step = 0; step < 6; ++step)
        addRod(onArc(30.0f * static_cast<float>(step)), onArc(30.0f * static_cast<float>(step + 1)),
               kStemRadius);
}

// A gold ball on a column, inside rings that turn.
void SetBuilder::addOrrery() {
    const glm::vec3 centre = set_.orreryCentre = {-2.55f, 1.12f, -0.7f};
    const int probe = addBall(centre, 0.25f, kGold, 0.12f, 1).probe;
    set_.orreryRadius = 0.59f;
    set_.column = {centre.x, 0.54f, centre.z, 0.2f};
    if (isHigh_) {
        const auto along = [&](float y) { return upright({centre.x, y, centre.z}); };
        add({shapes_.cylinder(0.2f, 0.25f), along(0.25f), Material::marble, glm::vec3(0.6f),
             0.15f});
        add(metal(shapes_.cylinder(0.21f, 0.025f), along(0.025f), kCopper, 0.25f));
        add(metal(shapes_.cylinder(0.15f, 0.012f), along(0.51f), kCopper, 0.25f));
        add(metal(shapes_.cylinder(0.03f, 0.02f), along(0.535f), kCopper, 0.25f));
    } else {
        add({shapes_.cylinder(0.2f, 0.27f), upright({centre.x, 0.27f, centre.z}), Material::plain,
             glm::vec3(0.6f), 0.4f});
        set_.balls.emplace_back(centre.x, 0.26f, centre.z, 0.26f);
    }

    const auto addRing = [&](float radius, glm::vec3 axis, float startDegrees, float speed) {
        Prop& ring = add(metal(shapes_.band(radius, {0.012f, 0.028f}, 0.008f),
                               at(centre) * turned(axis, startDegrees), kCopper, 0.2f));
        ring.halfSize = {radius, radius, 0.028f};
        ring.probe = probe;
        ring.spinAxis = axis;
        ring.spinTurnsPerSecond = speed;
    };
    addRing(0.57f, kY, 35, 0.03f);
    addRing(0.48f, {0.8f, 0.6f, 0}, 65, -0.05f);
    addRing(0.39f, {-0.6f, 0.8f, 0}, 120, 0.08f);
}

// The floor and the sea. At high quality a wall with a kerb stands between them.
void SetBuilder::addPier() {
    constexpr glm::vec3 kCentre{0, 0, 5.6f};
    set_.floorBounds = {-kFloorHalfSize.x, kCentre.z - kFloorHalfSize.y, kFloorHalfSize.x,
                        kCentre.z + kFloorHalfSize.y};
    set_.seaLevel = isHigh_ ? -0.8f : -0.01f;
    add({ground(kFloorHalfSize), at(kCentre), Material::floor, {0.15f, 0.145f, 0.14f}});
    if (isHigh_) {
        for (const float degrees : {0.0f, 90.0f, 180.0f, 270.0f}) {
            const bool isLong = degrees == 0 || degrees == 180;
            const glm::vec2 half =
                isLong ? kFloorHalfSize : glm::vec2(kFloorHalfSize.y, kFloorHalfSize.x);
            const glm::mat4 edge = at(kCentre) * turned(kY, degrees) * at({0, 0, half.y});
            // shaders/scene/high/pier.glsl has the wall's place too.
            addSlab(Material::pier, edge * at({0, -0.055f, 0.17f}),
                    {half.x + (isLong ? 0.36f : 0), 0.085f, 0.19f}, 0.025f);
            addSlab(Material::pier, edge * at({0, -0.85f, 0.15f}),
                    {half.x + (isLong ? 0.25f : 0.08f), 0.75f, 0.1f}, 0.01f);
        }
        add({groundInRings(kSeaHalfSize), at(set_.seaLevel * kY), Material::waves});
    }
    add({groundAround(kFloorHalfSize - 0.4f, kSeaHalfSize), at(kCentre + set_.seaLevel * kY),
         Material::sea});
}

Set SetBuilder::build() {
    addProbe({1.2f, 1.1f, 1.2f});
    addBall({-0.78f, 0.56f, 0.35f}, 0.56f, kSilver, 0.03f, 1);
    addBall({0.95f, 0.27f, 1.15f}, 0.27f, kGold, 0.3f, 1);
    addBall({-0.12f, 0.2f, 1.5f}, 0.2f, {0.62f, 0.012f, 0.012f}, 0.06f, 0);
    addBall({-1.62f, 0.23f, 1.25f}, 0.23f, {0.01f, 0.16f, 0.6f}, 0.06f, 0);
    addOrrery();
    addBench();
    addLamp();
    addGate();
    if (isHigh_) {
        set_.glassBall = {-2.33f, 0.32f, 1.4f, 0.32f};
        addBall(set_.glassBall, set_.glassBall.w, glm::vec3(1), 0.03f, 0).material =
            Material::glass;
        set_.balls.pop_back();  // Its shadow is not a solid ball's.
    }

    // The dark gradient, let into the floor along the front.
    const glm::mat4 strip = at({0.45f, 0, 2.2f}) * turned(kX, -90);
    addSlab(Material::gradient, strip, {1.75f, 0.11f, 0.008f}, 0.002f);
    add(metal(shapes_.roundedBox({1.77f, 0.135f, 0.005f}, 0.004f), strip, kGold * 0.6f, 0.35f));

    addPier();
    return std::move(set_);
}

}  // namespace

Set buildSet(Quality quality, const Shapes& shapes) {
    return SetBuilder(quality, shapes).build();
}

glm::mat4 poseAt(const Prop& prop, float timeSeconds) {
    const float turns = std::fmod(prop.spinTurnsPerSecond * timeSeconds, 1.0f);
    return prop.worldFromObject * turned(prop.spinAxis, 360 * turns);
}

glm::mat4 ringsAt(const Set& set, float timeSeconds) {
    glm::mat4 rings(0);
    int count = 0;
    for (const Prop& prop : set.props) {
        if (prop.spinTurnsPerSecond != 0)
            rings[count++] = {glm::vec3(poseAt(prop, timeSeconds)[2]), prop.halfSize.x};
    }
    return rings;
}

}  // namespace hdrlab
