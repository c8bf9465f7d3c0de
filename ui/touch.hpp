// Fingers, turned into what ImGui knows. A tap clicks, a hold shows a tooltip, a swipe
// scrolls what can be scrolled, any other drag is the mouse's, and a pinch is the wheel.
#pragma once

#include <span>

#include <glm/vec2.hpp>

struct ImGuiWindow;

namespace hdrlab::ui {

class Touch {
public:
    // All the fingers that are down now, in pixels. Both calls go by the same clock.
    void note(std::span<const glm::vec2> fingers, double seconds);
    // The system has taken the fingers for a gesture of its own.
    void cancel();
    // Call it before each frame. True while it needs more frames.
    bool advance(double seconds);

private:
    // Whether a touch is a press is known only once it has moved or ended.
    enum class State { none, undecided, dragging, scrolling, pinching, gliding };

    void move(glm::vec2 finger, double seconds);
    void pinch(glm::vec2 first, glm::vec2 second);
    void lift(double seconds);

    State state_ = State::none;
    glm::vec2 start_{};
    double startSeconds_ = 0;
    double lastSeconds_ = 0;
    int axis_ = 1;      // Of the swipe.
    float last_ = 0;    // Where the finger was along it.
    float spread_ = 0;  // Between two fingers.
    ImGuiWindow* scrolled_ = nullptr;
    float scroll_ = 0;
    float scrollPerSecond_ = 0;
};

}  // namespace hdrlab::ui
