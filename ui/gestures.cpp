#include "ui/gestures.hpp"

#include <algorithm>
#include <cmath>

#include <imgui.h>
#include <glm/common.hpp>

namespace hdrlab::ui {
namespace {

struct Gesture {
    glm::vec2 pointer;  // Pixels from the top left.
    glm::vec2 drag;
    float wheelSteps;
};

// Held to the range that the table gives it.
Override withinRange(std::string_view name, float value) {
    const Setting& row = rowNamed(name);
    const auto& number = std::get<NumberSetting>(row.kind);
    return {row, std::clamp(value, number.min, number.max)};
}

void orbit(const Model& model, const Viewport& viewport, const Gesture& gesture) {
    const Settings& s = model.settings;
    const glm::vec2 degrees =
        gesture.drag * 120.0f / static_cast<float>(viewport.size.y) / s.cameraZoom;
    model.drag({withinRange("camera-yaw", std::remainder(s.cameraYawDegrees - degrees.x, 360.0f)),
                withinRange("camera-pitch", s.cameraPitchDegrees + degrees.y / 2),
                withinRange("camera-distance",
                            s.cameraDistanceMetres * std::pow(0.92f, gesture.wheelSteps))});
}

void panAndZoom(const Model& model, const Viewport& viewport, const Gesture& gesture) {
    const glm::ivec2 size = model.picture()->image.pixels.size();
    const Placement before = placeImage(model.picture()->image, viewport, model.settings);
    Overrides changes;
    if (gesture.wheelSteps != 0) {
        // Steps of a quarter stop always pass through a zoom of exactly 1.
        const float quarterStops =
            4 * std::log2(before.zoom.y / viewport.zoomScale) + gesture.wheelSteps;
        const bool wholeSteps = std::round(gesture.wheelSteps) == gesture.wheelSteps;
        changes.set(withinRange(
            "zoom", std::exp2((wholeSteps ? std::round(quarterStops) : quarterStops) / 4)));
    }
    // The image's pixel under the pointer stays under it.
    const Placement after =
        placeImage(model.picture()->image, viewport, changes.appliedTo(model.settings));
    const glm::vec2 held = (gesture.pointer - gesture.drag - before.corner) / before.zoom;
    const glm::vec2 slip = held - (gesture.pointer - after.corner) / after.zoom;
    const glm::vec2 half = glm::vec2(size) / 2.0f;
    const glm::vec2 pan = glm::vec2(model.settings.panXPixels, model.settings.panYPixels) + slip;
    model.drag(changes + Overrides{withinRange("pan-x", glm::clamp(pan.x, -half.x, half.x)),
                                   withinRange("pan-y", glm::clamp(pan.y, -half.y, half.y))});
}

void follow(const Model& model, glm::vec2 pixel) {
    const bool movesMagnifier = model.settings.overlay == Overlay::magnifier;
    if (!movesMagnifier && model.step() != nullptr && model.step()->showsFigure(model.settings))
        return;
    const PictureArea area = followAreaOf(model.frame);
    const glm::vec2 share = (pixel + 0.5f - area.corner) / area.extent;
    const bool goesOn = model.setup().kind == SourceKind::scene;
    if (!goesOn && share != glm::clamp(share, 0.0f, 1.0f)) return;
    model.drag({{&Settings::follow, model.settings.follow || !movesMagnifier},
                withinRange("follow-x", share.x),
                withinRange("follow-y", share.y)});
}

}  // namespace

void panToFollowedPixel(const Model& model) {
    const Settings& s = model.frame.a.settings;
    if (!s.follow || !s.zoom || model.picture() == nullptr) return;
    const Viewport& viewport = model.frame.viewport;
    const PictureArea area = pictureAreaOf(model.frame.a, viewport);
    const float x = area.corner.x + area.extent.x * s.followX - static_cast<float>(viewport.left());
    const auto width = static_cast<float>(viewport.freeWidth());
    if (x >= 0 && x < width) return;
    const float beyond = x - std::clamp(x, width * 0.05f, width * 0.95f);
    const float zoom = placeImage(model.picture()->image, viewport, s).zoom.x;
    model.emit(FollowUp{{withinRange("pan-x", s.panXPixels + beyond / zoom)}});
}

void applyGestures(const Model& model) {
    const ImGuiIO& io = ImGui::GetIO();
    if (io.WantCaptureMouse || !ImGui::IsMousePosValid()) return;

    if (ImGui::IsMouseClicked(ImGuiMouseButton_Right)) return model.emit(ResetFraming());

    const float scale = io.DisplayFramebufferScale.x;
    glm::vec2 pointer = glm::vec2(io.MousePos.x, io.MousePos.y) * scale;
    const std::optional<ToneGrid> grid = toneGridOf(model.frame.a, model.frame.viewport);
    const std::optional<ToneMapper> mapper = grid ? grid->mapperAt(pointer) : std::nullopt;
    if (ImGui::IsMouseReleased(ImGuiMouseButton_Left) && !io.MouseDownOwned[0] &&
        io.MouseDragMaxDistanceSqr[0] < 9) {
        if (!grid) return follow(model, glm::floor(pointer));
        if (mapper)
            model.edit({{&Settings::toneMapper, mapper}, {&Settings::allToneMappers, false}});
        return;
    }
    const Viewport& viewport = grid ? grid->tile() : model.frame.viewport;
    if (grid) pointer -= glm::vec2(grid->cornerOf(mapper.value_or(ToneMapper::none)));
    const bool dragging = ImGui::IsMouseDragging(ImGuiMouseButton_Left, 2);
    const Gesture gesture{pointer,
                          glm::vec2(io.MouseDelta.x, io.MouseDelta.y) * (dragging ? scale : 0),
                          io.MouseWheel};
    if (gesture.drag == glm::vec2(0) && gesture.wheelSteps == 0) return;
    if (model.picture() != nullptr) return panAndZoom(model, viewport, gesture);
    if (model.setup().kind == SourceKind::scene) orbit(model, model.frame.viewport, gesture);
}

}  // namespace hdrlab::ui
