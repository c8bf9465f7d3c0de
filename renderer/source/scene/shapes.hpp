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

Shape sphere(float radius);
Shape roundedBox(glm::vec3 halfSize, float cornerRadius);

// These turn around the z axis.
Shape torus(float radius, float tubeRadius, float turns = 1);
// A ring whose cross-section is a rectangle of half size (radial, axial) with rounded corners.
Shape band(float radius, glm::vec2 halfSection, float cornerRadius);
Shape cylinder(float radius, float halfLength);

// In the plane y = 0, facing up.
Shape ground(glm::vec2 halfSize);
// The same with a hole in the middle.
Shape groundAround(glm::vec2 holeHalfSize, float halfSize);

}  // namespace hdrlab
