// The viewpoints that the scene is drawn from. No GL.
#pragma once

#include <glm/mat4x4.hpp>

#include "renderer/source/scene/scene_info.hpp"

namespace hdrlab {

struct Camera {
    glm::vec3 eye;
    glm::mat4 clipFromWorld;
    glm::mat3 rayFromClip;  // Takes (x, y, 1) to a direction in the world.
};

Camera orbitCamera(const SceneView& view, glm::ivec2 size);

// Slides the picture, as a shift lens does. The whole picture is 2 by 2 in clip space.
Camera shifted(Camera camera, glm::vec2 clip);

// The view from under the floor, which is what the floor reflects. It reverses triangles' winding.
Camera mirrored(const Camera& camera);

// A window is a part of clip space: left, bottom, right and top.

// False if a ball lies wholly to one side of the window.
bool canSee(const Camera& camera, glm::vec4 window, glm::vec3 centre, float radius);
// One that holds all that is seen of a ball.
glm::vec4 windowAround(const Camera& camera, glm::vec3 centre, float radius);

// `face` counts in GL's order: +x, -x, +y, -y, +z, -z.
Camera cubeFaceCamera(glm::vec3 eye, unsigned face);

}  // namespace hdrlab
