// The place in a sequence of patches, and its timer. No GL.
#pragma once

#include <chrono>

#include "app/settings/patches.hpp"

namespace hdrlab {

class PatchPlayer {
public:
    using Clock = std::chrono::steady_clock;

    // Without `seconds`, only keys move it on.
    PatchPlayer(std::vector<Patch> patches, std::optional<float> seconds)
        : patches_(std::move(patches)), seconds_(seconds) {}

    const Patch& patch() const { return patches_[index_]; }
    size_t number() const { return index_ + 1; }
    size_t count() const { return patches_.size(); }
    // Once it has stepped past the last patch, or been stopped.
    bool isFinished() const { return isFinished_; }
    void stop() { isFinished_ = true; }

    void step(int way) {
        aloneSince_.reset();
        isFinished_ |= way > 0 && number() == count();
        if (way > 0 && !isFinished_) ++index_;
        if (way < 0 && index_ > 0) --index_;
    }

    bool isTimed() const { return seconds_ && !isPaused_; }
    bool isPaused() const { return isPaused_; }
    void togglePause() { isPaused_ = seconds_ && !isPaused_; }

    // Call it after each frame is presented. A patch gets its whole time with nothing else lit, so
    // anything that shows over it starts the time again.
    void noteFrame(bool isAlone, Clock::time_point now = Clock::now()) {
        aloneSince_ = isAlone ? std::optional(aloneSince_.value_or(now)) : std::nullopt;
    }
    // Empty while the timer is not running.
    std::optional<double> secondsLeft(Clock::time_point now = Clock::now()) const {
        if (!seconds_ || isPaused_ || !aloneSince_) return std::nullopt;
        return std::max(*seconds_ - std::chrono::duration<double>(now - *aloneSince_).count(), 0.0);
    }

private:
    std::vector<Patch> patches_;
    std::optional<float> seconds_;
    size_t index_ = 0;
    bool isFinished_ = false;
    bool isPaused_ = false;
    std::optional<Clock::time_point> aloneSince_;
};

}  // namespace hdrlab
