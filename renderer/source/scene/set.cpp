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

// At high quality. It is redder than the draft's, which a blue sky turns to beige.
Prop brass(Shape shape, const glm::mat4& pose = glm::mat4(1)) {
    return {std::move(shape), pose, Material::brushed, {0.68f, 0.42f, 0.13f}, 0.15f, 1};
}

Prop blackMarble(Shape shape, const glm::mat4& pose = glm::mat4(1)) {
    return {std::move(shape), pose, Material::marble, glm::vec3(0.015f), 0.15f};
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
    void addClips(const glm::mat4& pose, float radius, int probe);
    void addGateBase(int probe);
    void addCard(Material material, float x, float yawDegrees, glm::vec3 halfSize);
    void addBench();
    void addLamp();
    void addOrrery();
    void addStrip();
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
            add({.shape = shapes_.torus(radius, isHigh_ ? 0.03f : 0.022f),
                 .worldFromObject = at(centre + face * 0.17f * kZ),
                 .material = Material::neon,
                 .gamut = gamut,
                 .probe = probe});
            if (isHigh_) addClips(at(centre + face * 0.17f * kZ), radius, probe);
            radius += 0.135f;
        }
        if (!isHigh_) continue;
        for (const float rim : {radii.x + 0.012f, radii.y - 0.012f})
            add(brass(shapes_.torus(rim, 0.024f), at(centre + face * 0.13f * kZ))).probe = probe;
    }
    if (isHigh_) addGateBase(probe);
}

// They hold a tube to the gate, clear of its three primaries.
void SetBuilder::addClips(const glm::mat4& pose, float radius, int probe) {
    for (const float degrees : {-144.0f, -90.0f, -36.0f, 36.0f, 90.0f, 144.0f}) {
        add(brass(Shapes(false).band(0.032f, {0.004f, 0.013f}, 0.003f),
                  pose * turned(kZ, degrees) * at(radius * kY) * turned(kY, 90)))
            .probe = probe;
    }
}

// The gate rests on two rollers, and dips into a slot with a brass collar.
void SetBuilder::addGateBase(int probe) {
    const glm::vec3 foot = set_.gateCentre * glm::vec3(1, 0, 1);
    const auto addPart = [&](Prop part, glm::vec3 offset) {
        part.worldFromObject = at(foot + offset) * part.worldFromObject;
        add(std::move(part)).probe = probe;
    };
    const glm::vec3 axle(1.25f, 0.15f, 0);
    set_.roller = {foot + axle, 0.12f};
    addPart(blackMarble(shapes_.roundedBox({1.5f, 0.025f, 0.34f}, 0.012f)), {});
    for (const float side : {-1.0f, 1.0f}) {
        addPart(brass(shapes_.roundedBox({0.022f, 0.016f, 1.02f}, 0.014f), turned(kY, 90)),
                {0, 0.02f, side / 4});
        addPart(brass(shapes_.roundedBox({0.022f, 0.016f, 0.27f}, 0.014f)), {side, 0.02f, 0});
        addPart(brass(shapes_.cylinder(set_.roller.w, 0.17f)), {side * axle.x, axle.y, 0});
        addPart(brass(shapes_.cylinder(0.03f, 0.26f)), {side * axle.x, axle.y, 0});
        for (const float z : {-0.215f, 0.215f}) {
            addPart(blackMarble(shapes_.roundedBox({0.075f, 0.115f, 0.028f}, 0.02f)),
                    {side * axle.x, 0.1f, z});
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
        add(brass(shapes_.cylinder(0.006f, 0.19f), leg));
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
    set_.lampPosition = tip - glm::vec3(0, 0.17f, 0);
    const auto addPart = [&](Shape shape, const glm::mat4& pose) {
        add(isHigh_ ? brass(std::move(shape), pose) : metal(std::move(shape), pose, kBrass, 0.3f));
    };
    if (isHigh_) {
        set_.lampFoot = {foot.x, 0.06f, foot.z, 0.16f};
        add(blackMarble(shapes_.cylinder(0.16f, 0.035f), upright(foot + 0.025f * kY)));
        addPart(shapes_.torus(0.122f, 0.016f), upright(foot + 0.064f * kY));
        addPart(shapes_.flare(0.12f, kStemRadius, 0.13f), at(foot + 0.066f * kY) * turned(kX, -90));
        for (const float height : {0.2f, kPostHeight})
            addPart(shapes_.sphere(0.025f), at(foot + height * kY));
    } else {
        addPart(shapes_.cylinder(0.16f, 0.018f), upright(foot + 0.018f * kY));
    }
    addPart(shapes_.cylinder(kStemRadius, kPostHeight / 2 + 0.005f),
            upright(foot + kPostHeight / 2 * kY));
    addPart(shapes_.torus(kArcRadius, kStemRadius, 0.5f), at(tip + kArcRadius * kX));
    addPart(shapes_.cylinder(0.04f, 0.045f), upright(tip - 0.03f * kY));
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
        add(brass(shapes_.cylinder(0.21f, 0.025f), along(0.025f)));
        add(brass(shapes_.cylinder(0.15f, 0.012f), along(0.51f)));
        add(brass(shapes_.cylinder(0.03f, 0.02f), along(0.535f)));
    } else {
        add({shapes_.cylinder(0.2f, 0.27f), upright({centre.x, 0.27f, centre.z}), Material::plain,
             glm::vec3(0.6f), 0.4f});
        set_.balls.emplace_back(centre.x, 0.26f, centre.z, 0.26f);
    }

    const auto addRing = [&](float radius, glm::vec3 axis, float startDegrees, float speed) {
        const Shape band = shapes_.band(radius, {0.012f, 0.028f}, 0.008f);
        const glm::mat4 pose = at(centre) * turned(axis, startDegrees);
        Prop& ring = add(isHigh_ ? brass(band, pose) : metal(band, pose, kCopper, 0.2f));
        ring.halfSize = {radius, radius, 0.028f};
        ring.probe = probe;
        ring.spinAxis = axis;
        ring.spinTurnsPerSecond = speed;
    };
    addRing(0.57f, kY, 35, 0.03f);
    addRing(0.48f, {0.8f, 0.6f, 0}, 65, -0.05f);
    addRing(0.39f, {-0.6f, 0.8f, 0}, 120, 0.08f);
}

// The dark gradient, let into the floor along the front. At high quality its frame has a scale.
void SetBuilder::addStrip() {
    const glm::mat4 strip = at({0.45f, 0, 2.2f}) * turned(kX, -90);
    addSlab(Material::gradient, strip, {1.75f, 0.11f, 0.008f}, 0.002f);
    if (!isHigh_) {
        add(metal(shapes_.roundedBox({1.77f, 0.135f, 0.005f}, 0.004f), strip, kGold * 0.6f, 0.35f));
        return;
    }
    Prop& plate = addSlab(Material::scale, strip * at(-0.06f * kY), {1.85f, 0.23f, 0.005f}, 0.004f);
    plate.color = {0.55f, 0.4f, 0.2f};
    plate.roughness = 0.4f;
    plate.metal = 0.6f;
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
    addStrip();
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
