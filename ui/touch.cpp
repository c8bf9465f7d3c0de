#include "ui/touch.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <imgui.h>
#include <imgui_internal.h>
#include <glm/geometric.hpp>

#include "ui/widgets/theme.hpp"

namespace hdrlab::ui {
namespace {

constexpr double kHoldSeconds = 0.5;
constexpr float kTapSlackPoints = 8;
constexpr double kGlideSeconds = 0.3;  // In which a glide slows to a third.

void pointAt(glm::vec2 place, ImGuiMouseSource source = ImGuiMouseSource_TouchScreen) {
    ImGui::GetIO().AddMouseSourceEvent(source);
    ImGui::GetIO().AddMousePosEvent(place.x, place.y);
}

void setButton(bool isDown) {
    ImGui::GetIO().AddMouseButtonEvent(ImGuiMouseButton_Left, isDown);
}

// Null if the front window there, and those that hold it, have nothing to scroll.
ImGuiWindow* scrollableAt(glm::vec2 place, int axis) {
    ImGuiWindow* found = nullptr;
    for (ImGuiWindow* window : ImGui::GetCurrentContext()->Windows) {
        if (window->Active && !window->Hidden &&
            (window->Flags & ImGuiWindowFlags_NoMouseInputs) == 0 &&
            window->OuterRectClipped.Contains(ImVec2(place.x, place.y)))
            found = window;
    }
    while (found != nullptr && found->ScrollMax[axis] == 0)
        found = (found->Flags & ImGuiWindowFlags_ChildWindow) != 0 ? found->ParentWindow : nullptr;
    return found;
}

}  // namespace

void Touch::note(std::span<const glm::vec2> fingers, double seconds) {
    if (fingers.empty()) return lift(seconds);
    if (fingers.size() > 1) return pinch(fingers[0], fingers[1]);
    spread_ = 0;
    if (state_ != State::none && state_ != State::gliding) return move(fingers[0], seconds);
    // A touch that stops a glide does nothing else.
    const bool stopsGlide =
        state_ == State::gliding && scrollableAt(fingers[0], axis_) == scrolled_;
    state_ = stopsGlide ? State::scrolling : State::undecided;
    start_ = fingers[0];
    last_ = start_[axis_];
    startSeconds_ = lastSeconds_ = seconds;
    scrollPerSecond_ = 0;
}

void Touch::move(glm::vec2 finger, double seconds) {
    const glm::vec2 moved = finger - start_;
    if (state_ == State::undecided && glm::length(moved) > points(kTapSlackPoints)) {
        axis_ = std::abs(moved.y) > std::abs(moved.x) ? 1 : 0;
        last_ = start_[axis_];
        scrolled_ = scrollableAt(start_, axis_);
        state_ = scrolled_ != nullptr ? State::scrolling : State::dragging;
        pointAt(scrolled_ != nullptr ? glm::vec2(-FLT_MAX) : start_);
        if (scrolled_ != nullptr) scroll_ = scrolled_->Scroll[axis_];
        if (scrolled_ == nullptr) setButton(true);
    }
    if (state_ == State::dragging) pointAt(finger);
    if (state_ != State::scrolling) return;
    const float step = std::exchange(last_, finger[axis_]) - finger[axis_];
    const double elapsed = std::max(seconds - std::exchange(lastSeconds_, seconds), 0.004);
    scroll_ += step;
    scrollPerSecond_ = std::lerp(scrollPerSecond_, step / static_cast<float>(elapsed), 0.5f);
}

void Touch::pinch(glm::vec2 first, glm::vec2 second) {
    const float spread = std::max(glm::distance(first, second), 1.0f);
    const float before = std::exchange(spread_, spread);
    if (std::exchange(state_, State::pinching) != State::pinching || before == 0) {
        setButton(false);
        // The pointer stays here, or ImGui would take one turn of the wheel in each frame.
        return pointAt((first + second) / 2.0f);
    }
    // A step of the wheel zooms by a quarter of a stop.
    if (!ImGui::GetIO().WantCaptureMouse)
        ImGui::GetIO().AddMouseWheelEvent(0, 4 * std::log2(spread / before));
}

void Touch::lift(double seconds) {
    if (state_ == State::undecided && seconds - startSeconds_ < kHoldSeconds) {
        pointAt(start_);
        setButton(true);
    }
    const bool glides = state_ == State::scrolling && seconds - lastSeconds_ < 0.1;
    cancel();
    if (glides) state_ = State::gliding;
}

void Touch::cancel() {
    state_ = State::none;
    setButton(false);
    pointAt(glm::vec2(-FLT_MAX));
}

bool Touch::advance(double seconds) {
    if (state_ == State::undecided && seconds - startSeconds_ > kHoldSeconds)
        pointAt(start_, ImGuiMouseSource_Mouse);
    if (state_ == State::gliding) {
        const double elapsed = std::max(seconds - std::exchange(lastSeconds_, seconds), 0.0);
        const auto kept = static_cast<float>(std::exp(-elapsed / kGlideSeconds));
        scroll_ += scrollPerSecond_ * static_cast<float>(kGlideSeconds) * (1 - kept);
        scrollPerSecond_ *= kept;
    }
    if (state_ == State::scrolling || state_ == State::gliding) {
        const float wanted =
            std::exchange(scroll_, std::clamp(scroll_, 0.0f, scrolled_->ScrollMax[axis_]));
        axis_ == 0 ? ImGui::SetScrollX(scrolled_, scroll_) : ImGui::SetScrollY(scrolled_, scroll_);
        const bool hasStopped = wanted != scroll_ || std::abs(scrollPerSecond_) < points(40);
        if (state_ == State::gliding && hasStopped) state_ = State::none;
    }
    return state_ == State::undecided || state_ == State::gliding;
}

}  // namespace hdrlab::ui
