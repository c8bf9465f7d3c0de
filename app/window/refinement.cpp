#include "app/window/refinement.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace hdrlab {
namespace {

// With the rest of the frame, this is about 30 frames a second.
constexpr float kSlowMilliseconds = 28;
// What a resolution is picked for. The gap keeps it from going up and down.
constexpr float kAimMilliseconds = 20;
// Each has about 70% of the pixels of the one before.
constexpr std::array kResolutions{1.0f, 0.85f, 0.7f, 0.6f, 0.5f, 0.4f, 1 / 3.0f};
// With fewer, a sharp draft looks better.
constexpr float kFewestRows = 400;

}  // namespace

// The screen caps the pace, so a quick pace says only that the GPU keeps up. At 60 Hz it then gets
// one more step of pixels. 30 Hz may be a phone that saves its battery, and is no reason for fewer.
float timeFromFramePace(float milliseconds) {
    if (milliseconds < kAimMilliseconds) return std::min(milliseconds, kAimMilliseconds / 1.5f);
    return milliseconds < 36 ? kAimMilliseconds : milliseconds;
}

// A few frames are no proof: a driver may compile a shader in any of them.
bool Refinement::Run::add(bool belongs, float time) {
    *this = belongs ? Run{frames + 1, milliseconds + time} : Run{};
    if (frames < 6 || milliseconds < 1000) return false;
    *this = {};
    return true;
}

float Refinement::pixelsAt(float resolution) const {
    return size_.x * size_.y * resolution * resolution;
}

float Refinement::leastResolution() const {
    float least = 1;
    for (const float resolution : kResolutions) {
        if (resolution * size_.y >= kFewestRows) least = resolution;
    }
    return least;
}

std::optional<float> Refinement::movingResolution() const {
    const float least = leastResolution();
    // Half as many pixels get another try.
    if (isSoftware_ || (tooManyPixels_ && pixelsAt(least) > *tooManyPixels_ / 2))
        return std::nullopt;
    for (const float resolution : kResolutions) {
        if (!pixelsThatFit_ || pixelsAt(resolution) <= *pixelsThatFit_)
            return std::max(resolution, least);
    }
    return least;
}

bool Refinement::isTryingHigh() const {
    return state_ != State::off && (state_ != State::reduced || movingResolution());
}

void Refinement::advance(const Frame& frame, const std::function<bool()>& prepare,
                         Clock::time_point now) {
    size_ = frame.viewport.size;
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

    hasMoved_ = std::exchange(subjects_, subjects) != subjects;
    if (hasMoved_) {
        state_ = isAuto_ ? State::reduced : State::off;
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
    const bool isReduced = state_ != State::sampling && state_ != State::finished;
    const std::optional<float> resolution = isReduced ? movingResolution() : 1.0f;
    for (Side* side : {&frame.a, frame.b ? &*frame.b : nullptr}) {
        if (side == nullptr || side->setup.kind != SourceKind::scene) continue;
        side->setup.quality =
            side->settings.quality.value_or(resolution ? Quality::high : Quality::draft);
        if (side->setup.quality == Quality::draft) continue;
        side->setup.samples = samples_;
        side->setup.resolution = resolution.value_or(1);
    }
}

bool Refinement::noteSceneTime(float milliseconds) {
    const std::optional<float> resolution = movingResolution();
    // Only a moving picture needs to be quick, and a still one would repeat an old time.
    const bool isAutosOwn = isAuto_ && state_ == (isSlow() ? State::reduced : State::sampling);
    if (!hasMoved_ || !isAutosOwn || !resolution || milliseconds <= 0) return false;

    const bool staysSlow = slow_.add(milliseconds > kSlowMilliseconds, milliseconds);
    const bool staysQuick = quick_.add(milliseconds < kAimMilliseconds, milliseconds);
    // A part of the time does not grow with the pixels, so a step up never takes longer than this.
    const float fitting = pixelsAt(*resolution) * kAimMilliseconds / milliseconds;
    if (staysSlow || (staysQuick && isSlow())) pixelsThatFit_ = fitting;
    if (staysSlow && resolution == leastResolution()) tooManyPixels_ = pixelsAt(*resolution);
    return staysSlow;
}

std::optional<double> Refinement::secondsToNextSample(Clock::time_point now) const {
    if (state_ == State::off || state_ == State::finished) return std::nullopt;
    if (!isSlow()) return 0.0;
    return std::max(std::chrono::duration<double>(lastInput_ + kRest - now).count(), 0.0);
}

}  // namespace hdrlab
