#include "renderer/source/scene/shapes.hpp"

#include <cmath>
#include <numbers>

#include <glm/common.hpp>
#include <glm/geometric.hpp>

namespace hdrlab {
namespace {

constexpr float kTurn = 2 * std::numbers::pi_v<float>;

// A point of an outline in the (radius, z) plane.
struct OutlinePoint {
    glm::vec2 position;
    glm::vec2 normal;
};
using Outline = std::vector<OutlinePoint>;

glm::vec2 direction(float turns) {
    return {std::cos(turns * kTurn), std::sin(turns * kTurn)};
}

void appendArc(Outline& outline, glm::vec2 centre, float radius, float fromTurns, float toTurns,
               int steps) {
    for (int i = 0; i <= steps; ++i) {
        const float t = static_cast<float>(i) / static_cast<float>(steps);
        const glm::vec2 normal = direction(glm::mix(fromTurns, toTurns, t));
        outline.push_back({centre + radius * normal, normal});
    }
}

// Joins vertices that were laid out as `rows` copies of an outline.
void stitch(Shape& shape, size_t rows) {
    const size_t columns = shape.vertices.size() / rows;
    for (size_t row = 0; row + 1 < rows; ++row) {
        for (size_t column = 0; column + 1 < columns; ++column) {
            const size_t a = row * columns + column;
            const size_t b = a + columns;
            for (const size_t index : {a, b, b + 1, a, b + 1, a + 1}) {
                shape.triangles.push_back(static_cast<uint16_t>(index));
            }
        }
    }
}

Shape lathe(const Outline& outline, int steps, float turns = 1) {
    Shape shape;
    for (int i = 0; i <= steps; ++i) {
        const glm::vec2 d = direction(turns * static_cast<float>(i) / static_cast<float>(steps));
        for (const auto& [position, normal] : outline) {
            shape.vertices.push_back({{d * position.x, position.y}, {d * normal.x, normal.y}});
        }
    }
    stitch(shape, static_cast<size_t>(steps) + 1);
    return shape;
}

}  // namespace

int Shapes::stepsAround(float radius) const {
    return 8 * around_ * static_cast<int>(std::ceil(10 * std::sqrt(radius)));
}

Shape Shapes::sphere(float radius) const {
    Outline outline;
    appendArc(outline, {0, 0}, radius, -0.25f, 0.25f, stepsAround(radius) / 4);
    return lathe(outline, stepsAround(radius));
}

Shape Shapes::torus(float radius, float tubeRadius, float turns) const {
    Outline outline;
    appendArc(outline, {radius, 0}, tubeRadius, 0, 1, 5 * across_);
    return lathe(outline, static_cast<int>(static_cast<float>(stepsAround(radius)) * turns), turns);
}

Shape Shapes::band(float radius, glm::vec2 halfSection, float cornerRadius) const {
    Outline outline;
    for (const float start : {0.0f, 0.25f, 0.5f, 0.75f}) {
        const glm::vec2 corner =
            glm::sign(direction(start + 0.125f)) * (halfSection - cornerRadius);
        appendArc(outline, glm::vec2(radius, 0) + corner, cornerRadius, start, start + 0.25f,
                  across_);
    }
    outline.push_back(outline.front());
    return lathe(outline, stepsAround(radius));
}

Shape Shapes::cylinder(float radius, float halfLength) const {
    const float bevel = 0.25f * glm::min(radius, halfLength);
    Outline outline{{{0, -halfLength}, {0, -1}}};
    appendArc(outline, {radius - bevel, bevel - halfLength}, bevel, -0.25f, 0, across_);
    appendArc(outline, {radius - bevel, halfLength - bevel}, bevel, 0, 0.25f, across_);
    outline.push_back({{0, halfLength}, {0, 1}});
    return lathe(outline, stepsAround(radius));
}

Shape Shapes::flare(float wide, float narrow, float length) const {
    // A quarter of an ellipse, seen from inside.
    const glm::vec2 axes(wide - narrow, length);
    Outline outline;
    appendArc(outline, {0, 0}, 1, 0.25f, 0, 4 * across_);
    for (auto& [position, normal] : outline) {
        position = glm::vec2(wide, length) - position * axes;
        normal = glm::normalize(normal / axes);
    }
    return lathe(outline, stepsAround(wide));
}

// A small sphere cut into eighths, which are pulled apart to the box's corners.
Shape Shapes::roundedBox(glm::vec3 halfSize, float cornerRadius) const {
    Outline around;
    for (const float start : {0.0f, 0.25f, 0.5f, 0.75f}) {
        const glm::vec2 corner = glm::sign(direction(start + 0.125f));
        appendArc(around, corner * (glm::vec2(halfSize) - cornerRadius), 0, start, start + 0.25f,
                  2 * across_);
    }
    around.push_back(around.front());
    Outline along;
    appendArc(along, {0, cornerRadius - halfSize.z}, cornerRadius, -0.25f, 0, 2 * across_);
    appendArc(along, {0, halfSize.z - cornerRadius}, cornerRadius, 0, 0.25f, 2 * across_);

    Shape shape;
    for (const OutlinePoint& a : around) {
        shape.vertices.push_back({{0, 0, -halfSize.z}, {0, 0, -1}});
        for (const OutlinePoint& b : along) {
            shape.vertices.push_back({{a.position + a.normal * b.position.x, b.position.y},
                                      {a.normal * b.normal.x, b.normal.y}});
        }
        shape.vertices.push_back({{0, 0, halfSize.z}, {0, 0, 1}});
    }
    stitch(shape, around.size());
    return shape;
}

Shape groundAround(glm::vec2 holeHalfSize, float halfSize) {
    Shape shape;
    for (const float turns : {0.125f, 0.375f, 0.625f, 0.875f, 0.125f}) {
        for (const glm::vec2 half : {holeHalfSize, glm::vec2(halfSize)}) {
            const glm::vec2 corner = glm::sign(direction(turns)) * half;
            shape.vertices.push_back({{corner.x, 0, corner.y}, {0, 1, 0}});
        }
    }
    stitch(shape, 5);
    return shape;
}

Shape groundInRings(float radius) {
    // shaders/scene/high/waves.vert counts on cells of a thirtieth of their distance.
    constexpr int kSpokes = 320;
    std::vector<float> rings{0, 1};
    while (rings.back() < 250) rings.push_back(rings.back() * (1 + 1.0f / 30));
    rings.push_back(radius);

    Shape shape;
    for (int spoke = 0; spoke <= kSpokes; ++spoke) {
        const glm::vec2 d = direction(static_cast<float>(spoke % kSpokes) / kSpokes);
        for (const float ring : rings)
            shape.vertices.push_back({{d.x * ring, 0, d.y * ring}, {0, 1, 0}});
    }
    stitch(shape, kSpokes + 1);
    return shape;
}

Shape ground(glm::vec2 halfSize) {
    Shape shape;
    for (const float z : {-halfSize.y, halfSize.y}) {
        for (const float x : {-halfSize.x, halfSize.x}) {
            shape.vertices.push_back({{x, 0, z}, {0, 1, 0}});
        }
    }
    stitch(shape, 2);
    return shape;
}

}  // namespace hdrlab
