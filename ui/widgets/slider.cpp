#include "ui/widgets/slider.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>
#include <imgui_internal.h>
#include <imgui_stdlib.h>

#include "renderer/support/error.hpp"
#include "ui/model.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

constexpr std::chrono::milliseconds kDoubleClickTime{300};
constexpr float kFineShare = 0.1f;  // Of the usual speed, with Shift.
constexpr float kKeyStep = 0.01f;   // Of the track.
constexpr const char* kId = "###value";

// Between a value and how far along the track it is.
struct Track {
    const NumberSetting& number;
    float smallestStep = std::pow(0.1f, static_cast<float>(number.decimals));
    float logStart = std::max(number.min, smallestStep);

    float shareOf(float value) const {
        if (!number.logarithmic) return (value - number.min) / (number.max - number.min);
        return std::log(std::max(value, logStart) / logStart) / std::log(number.max / logStart);
    }
    float valueAt(float share) const {
        if (share <= 0) return number.min;
        return rounded(number.logarithmic ? logStart * std::pow(number.max / logStart, share)
                                          : std::lerp(number.min, number.max, share));
    }
    // To what the slider shows, so that no hidden digit stays behind.
    float rounded(float value) const {
        const double scale = std::pow(10.0, number.decimals);
        const auto shown = static_cast<float>(std::round(value * scale) / scale);
        return std::clamp(shown, number.min, number.max) + 0.0f;
    }
};

Track trackOf(const Slider& slider) {
    return {slider.range};
}

// A filled bar, because a handle would hide the number.
void drawBar(float width, float share) {
    const ImVec2 min = ImGui::GetCursorScreenPos();
    const ImVec2 max(min.x + width, min.y + ImGui::GetFrameHeight());
    const float rounding = ImGui::GetStyle().FrameRounding;
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    draw.AddRectFilled(min, max, ImGui::GetColorU32(ImGuiCol_FrameBg), rounding);
    draw.PushClipRect(min, {min.x + width * std::clamp(share, 0.0f, 1.0f), max.y}, true);
    draw.AddRectFilled(min, max, ImGui::GetColorU32(ImGuiCol_ButtonActive, 0.6f), rounding);
    draw.PopClipRect();
}

void followArrowKeys(const Model& model, const Slider& slider) {
    const int way = int{isKeyPressed(ImGuiKey_RightArrow)} - int{isKeyPressed(ImGuiKey_LeftArrow)};
    if (way == 0) return;
    ImGui::NavMoveRequestCancel();
    // Enter reaches only a control that shows that it has the keyboard.
#if IMGUI_VERSION_NUM < 19140
    ImGui::GetCurrentContext()->NavDisableHighlight = false;
#else
    ImGui::SetNavCursorVisible(true);
#endif
    const Track track = trackOf(slider);
    const float value = slider.value;
    const float step =
        static_cast<float>(way) * kKeyStep * (ImGui::GetIO().KeyShift ? kFineShare : 1);
    const float next = track.valueAt(track.shareOf(value) + step);
    const float least = track.rounded(value + static_cast<float>(way) * track.smallestStep);
    model.drag(slider.editFor(way > 0 ? std::max(next, least) : std::min(next, least)));
}

}  // namespace

void Sliders::finishClick(const Model& model) {
    if (!click_) return;
    model.controls.isUnsettled = true;
    const ImVec2 pointer = ImGui::GetMousePos();
    const bool hasLeft =
        std::hypot(pointer.x - click_->pointerX, pointer.y - click_->pointerY) > points(6);
    // After a slow frame the second click may be late, and still be a part of a double click.
    const bool isOver = std::chrono::steady_clock::now() - click_->time > kDoubleClickTime &&
                        !ImGui::IsMouseClicked(ImGuiMouseButton_Left) &&
                        !model.controls.isInputQueued;
    if (!hasLeft && !isOver) return;
    model.edit(click_->edit);
    click_.reset();
}

std::optional<Overrides> Sliders::takeClick() {
    const std::optional<Click> click = std::exchange(click_, std::nullopt);
    return click ? std::optional(click->edit) : std::nullopt;
}

// The text field takes the slider's place in this same frame, so the click or the key starts it.
bool Sliders::startsTyping(ImGuiID id, float width) const {
    const ImGuiIO& io = ImGui::GetIO();
    if (ImGui::GetFocusID() == id && io.NavVisible &&
        (isKeyPressed(ImGuiKey_Enter, false) || isKeyPressed(ImGuiKey_Space, false)))
        return true;
    const ImVec2 min = ImGui::GetCursorScreenPos();
    return ImGui::IsMouseClicked(ImGuiMouseButton_Left) && ImGui::IsWindowHovered() &&
           ImGui::IsMouseHoveringRect(min, {min.x + width, min.y + ImGui::GetFrameHeight()}) &&
           (io.KeyCtrl || (click_ && click_->slider == id));
}

void Sliders::type(const Model& model, const Slider& slider) {
    ImGui::InputText(kId, &typed_, ImGuiInputTextFlags_AutoSelectAll);
    if (ImGui::IsItemActive() && !isKeyPressed(ImGuiKey_Tab)) return;
    if (ImGui::IsItemActive()) ImGui::ClearActiveID();
    typedInto_ = 0;
    if (typed_ == textBefore_) return;
    try {
        model.edit(slider.editFor(slider.row.parse(typed_)));
    } catch (const InputError& error) {
        model.notices.warn(fmt::format("{}: {}", slider.row.label, error.what()));
    }
}

void Sliders::followPointer(const Model& model, const Slider& slider, ImGuiID id) {
    const ImGuiIO& io = ImGui::GetIO();
    const Track track = trackOf(slider);
    const float x = io.MousePos.x;
    const float shareAtPointer = (x - ImGui::GetItemRectMin().x) / slider.width;
    if (ImGui::IsItemActivated() && ImGui::IsMouseClicked(ImGuiMouseButton_Left))
        drag_ = {track.shareOf(slider.value), x};
    if (!drag_) return;
    if (ImGui::IsItemDeactivated()) {
        if (!drag_->hasMoved && !drag_->isRelative && ImGui::IsMousePosValid()) {
            click_ = {id, slider.editFor(track.valueAt(shareAtPointer)),
                      std::chrono::steady_clock::now(), x, io.MousePos.y};
            model.controls.isUnsettled = true;
        }
        return drag_.reset();
    }
    if (!ImGui::IsItemActive() || !ImGui::IsMousePosValid()) return;
    drag_->isRelative |= io.KeyShift;
    const float moved = x - drag_->pointerX;
    if (std::abs(moved) < (drag_->hasMoved || drag_->isRelative ? 0.5f : points(3))) return;
    const float step = moved / slider.width * (io.KeyShift ? kFineShare : 1);
    drag_->share = std::clamp(drag_->isRelative ? drag_->share + step : shareAtPointer, 0.0f, 1.0f);
    drag_->pointerX = x;
    drag_->hasMoved = true;
    model.drag(slider.editFor(track.valueAt(drag_->share)));
}

void Sliders::draw(const Model& model, const Slider& slider) {
    const ImGuiID id = ImGui::GetID(kId);
    if (typedInto_ != id && startsTyping(id, slider.width)) {
        click_.reset();
        typedInto_ = id;
        typed_ = textBefore_ = slider.row.textOf(slider.value);
    }
    if (typedInto_ == id) return type(model, slider);

    drawBar(slider.width, trackOf(slider).shareOf(slider.value));
    ImGui::PushStyleColor(ImGuiCol_Button, 0U);
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered, kGridColor);
    ImGui::PushStyleColor(ImGuiCol_ButtonActive, kGridColor);
    ImGui::Button((slider.text + kId).c_str(), {slider.width, 0});
    ImGui::PopStyleColor(3);
    followPointer(model, slider, id);
    if (ImGui::IsItemFocused()) followArrowKeys(model, slider);
}

}  // namespace hdrlab::ui
