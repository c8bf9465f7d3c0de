#include "renderer/source/scene/camera.hpp"

#include <algorithm>

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace hdrlab {
namespace {

Camera lookAlong(glm::vec3 eye, glm::vec3 forward, glm::vec3 up, glm::vec2 tanHalfView) {
    constexpr float kNear = 0.1f;
    const glm::vec2 half = tanHalfView * kNear;
    const glm::mat4 projection = glm::frustum(-half.x, half.x, -half.y, half.y, kNear, 6000.0f);
    const glm::vec3 right = glm::normalize(glm::cross(forward, up));
    return {.eye = eye,
            .clipFromWorld = projection * glm::lookAt(eye, eye + forward, up),
            .rayFromClip = {right * tanHalfView.x, glm::cross(right, forward) * tanHalfView.y,
                            forward}};
}

}  // namespace

Camera orbitCamera(const SceneView& view, glm::ivec2 size) {
    const float aspect = view.area.extent.x / view.area.extent.y;
    const float tanHalfHeight = tanHalfHeightAt(aspect) / view.zoom;
    const glm::vec2 share = view.area.extent / glm::vec2(size);
    const glm::vec2 tanHalfView = glm::vec2(tanHalfHeight * aspect, tanHalfHeight) / share;
    const glm::vec2 centre = (view.area.corner + view.area.extent / 2.0f) / glm::vec2(size);
    const glm::vec2 aim = spotOf(view.lookAt, view.orbit).centre / tanHalfView;
    return shifted(lookAlong(view.orbit.eye(), -view.orbit.back(), {0, 1, 0}, tanHalfView),
                   {2 * centre.x - 1 - aim.x, 1 - 2 * centre.y + aim.y});
}

Camera shifted(Camera camera, glm::vec2 clip) {
    camera.clipFromWorld = glm::translate(glm::mat4(1), {clip, 0}) * camera.clipFromWorld;
    camera.rayFromClip[2] -= camera.rayFromClip * glm::vec3(clip, 0);
    return camera;
}

Camera mirrored(const Camera& camera) {
    const glm::mat4 flip = glm::scale(glm::mat4(1), {1, -1, 1});
    return {glm::mat3(flip) * camera.eye, camera.clipFromWorld * flip,
            glm::mat3(flip) * camera.rayFromClip};
}

bool canSee(const Camera& camera, glm::vec4 window, glm::vec3 centre, float radius) {
    const glm::mat4 rows = glm::transpose(camera.clipFromWorld);
    const std::array sides{rows[0] - window.x * rows[3], rows[1] - window.y * rows[3],
                           window.z * rows[3] - rows[0], window.w * rows[3] - rows[1]};
    return std::ranges::all_of(sides, [&](glm::vec4 side) {
        return glm::dot(side, glm::vec4(centre, 1)) > -radius * glm::length(glm::vec3(side));
    });
}

glm::vec4 windowAround(const Camera& camera, glm::vec3 centre, float radius) {
    constexpr glm::vec4 kWhole{-1, -1, 1, 1};
    if (!canSee(camera, kWhole, centre, radius)) return glm::vec4(-1);
    glm::vec2 least(1);
    glm::vec2 greatest(-1);
    for (int corner = 0; corner < 8; ++corner) {
        const glm::vec3 side = glm::vec3(corner & 1, corner >> 1 & 1, corner >> 2) * 2.0f - 1.0f;
        const glm::vec4 clip = camera.clipFromWorld * glm::vec4(centre + radius * side, 1);
        if (clip.w < 0.1f) return kWhole;
        least = glm::min(least, glm::vec2(clip) / clip.w);
        greatest = glm::max(greatest, glm::vec2(clip) / clip.w);
    }
    return glm::clamp(glm::vec4(least, greatest), -1.0f, 1.0f);
}

Camera cubeFaceCamera(glm::vec3 eye, unsigned face) {
    glm::vec3 forward(0);
    forward[static_cast<int>(face / 2)] = face % 2 == 0 ? 1 : -1;
    const glm::vec3 up = forward.y != 0 ? glm::vec3(0, 0, forward.y) : glm::vec3(0, -1, 0);
    return lookAlong(eye, forward, up, {1, 1});
}

}  // namespace hdrlab
