// Triangle meshes made from formulas. Lengths are metres, and y is up. No GL.
#pragma once

#include <cstdint>
#include <vector>

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

namespace hdrlab {

struct Vertex {
    glm::vec3 position;
    glm::vec3 normal;
};

struct Shape {
    std::vector<Vertex> vertices;
    std::vector<uint16_t> triangles;  // Anticlockwise seen from outside.
};

class Shapes {
public:
    // Fine shapes are round even from close by. The others have a sixth of the triangles.
    explicit Shapes(bool areFine) : around_(areFine ? 2 : 1), across_(areFine ? 3 : 1) {}

    Shape sphere(float radius) const;
    Shape roundedBox(glm::vec3 halfSize, float cornerRadius) const;

    // These turn around the z axis.
    Shape torus(float radius, float tubeRadius, float turns = 1) const;
    // A ring whose cross-section is a rectangle of half size (radial, axial) with rounded corners.
    Shape band(float radius, glm::vec2 halfSection, float cornerRadius) const;
    Shape cylinder(float radius, float halfLength) const;
    // Like a trumpet's bell, from `wide` at z = 0 to `narrow` at z = `length`. Its ends are open.
    Shape flare(float wide, float narrow, float length) const;

private:
    int stepsAround(float radius) const;

    int around_;
    int across_;
};

// In the plane y = 0, facing up.
Shape ground(glm::vec2 halfSize);
// The same with a hole in the middle.
Shape groundAround(glm::vec2 holeHalfSize, float halfSize);
// A disc whose cells grow with their distance from its middle, to be bent into waves.
Shape groundInRings(float radius);

}  // namespace hdrlab
