#include "app/window/refinement.hpp"

#include <algorithm>
#include <utility>

namespace hdrlab {
namespace {

// With the rest of the frame, this is about 30 frames a second.
constexpr float kSlowMilliseconds = 28;
// A few slow frames are no proof: the first also compile shaders and take the probes.
constexpr int kSlowFramesToStepDown = 6;
constexpr float kSlowMillisecondsToStepDown = 1000;

}  // namespace

bool Refinement::isSlow() const {
    // A window of half the size gets another try.
    return isSoftware_ || (tooManyPixels_ && pixels_ > *tooManyPixels_ / 2);
}

void Refinement::advance(const Frame& frame, const std::function<bool()>& prepare,
                         Clock::time_point now) {
    pixels_ = static_cast<float>(frame.viewport.size.x) * static_cast<float>(frame.viewport.size.y);
    std::vector<Subject> subjects;
    isAuto_ = false;
    bool startsHigh = false;
    for (const Side* side : {&frame.a, frame.b ? &*frame.b : nullptr}) {
        if (side == nullptr || side->setup.kind != SourceKind::scene) continue;
        const Settings& settings = side->settings;
        subjects.push_back({sceneViewOf(settings, sourceViewportOf(*side, frame.viewport)),
                            settings.quality, settings.sceneFormat});
        isAuto_ |= !settings.quality;
        startsHigh |= settings.quality == Quality::high;
    }

    if (std::exchange(subjects_, subjects) != subjects) {
        state_ = isAuto_ ? State::draft : State::off;
        if (startsHigh || (isAuto_ && !isSlow())) state_ = State::sampling;
        samples_ = 1;
        lastInput_ = now;
        return;
    }
    if (secondsToNextSample(now) != 0.0) return;
    if (state_ == State::sampling) {
        if (++samples_ == kRefinedSamples) state_ = State::finished;
        return;
    }
    state_ = State::preparing;
    if (prepare()) state_ = State::sampling;
}

void Refinement::applyTo(Frame& frame) const {
    const bool showsHigh = state_ == State::sampling || state_ == State::finished;
    for (Side* side : {&frame.a, frame.b ? &*frame.b : nullptr}) {
        if (side == nullptr || side->setup.kind != SourceKind::scene) continue;
        side->setup.quality =
            side->settings.quality.value_or(showsHigh ? Quality::high : Quality::draft);
        if (side->setup.quality == Quality::high) side->setup.samples = samples_;
    }
}

bool Refinement::noteSceneTime(float milliseconds) {
    // Only a moving picture needs to be quick.
    if (!needsTimes() || state_ != State::sampling || samples_ != 1) return false;
    const bool wasSlow = milliseconds > kSlowMilliseconds;
    slowFrames_ = wasSlow ? slowFrames_ + 1 : 0;
    slowMilliseconds_ = wasSlow ? slowMilliseconds_ + milliseconds : 0;
    if (slowFrames_ < kSlowFramesToStepDown || slowMilliseconds_ < kSlowMillisecondsToStepDown)
        return false;
    tooManyPixels_ = pixels_;
    slowFrames_ = 0;
    slowMilliseconds_ = 0;
    return true;
}

std::optional<double> Refinement::secondsToNextSample(Clock::time_point now) const {
    if (state_ == State::off || state_ == State::finished) return std::nullopt;
    if (!isSlow()) return 0.0;
    return std::max(std::chrono::duration<double>(lastInput_ + kRest - now).count(), 0.0);
}

}  // namespace hdrlab
