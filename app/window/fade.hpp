// The UI over a pattern shows for a moment after each key or move of the pointer, and then fades.
#pragma once

#include <algorithm>
#include <chrono>
#include <optional>

namespace hdrlab {

class Fade {
public:
    using Clock = std::chrono::steady_clock;

    // The time counts from the next frame, however long that takes to come.
    void wake() { shownAt_.reset(); }
    void notePresented(Clock::time_point now = Clock::now()) { shownAt_ = shownAt_.value_or(now); }

    float opacity(Clock::time_point now = Clock::now()) const {
        return static_cast<float>(
            std::clamp(1 - (secondsShown(now) - kHoldSeconds) / kFadeSeconds, 0.0, 1.0));
    }
    // When the next frame is due, if the last was drawn with this opacity.
    std::optional<double> secondsToChange(float drawn, Clock::time_point now = Clock::now()) const {
        if (drawn == 0) return std::nullopt;
        return std::max(kHoldSeconds - secondsShown(now), 0.0);
    }

private:
    static constexpr double kHoldSeconds = 2;
    static constexpr double kFadeSeconds = 0.5;

    double secondsShown(Clock::time_point now) const {
        return std::chrono::duration<double>(now - shownAt_.value_or(now)).count();
    }

    std::optional<Clock::time_point> shownAt_;
};

}  // namespace hdrlab
