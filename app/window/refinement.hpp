// How finely the window draws the scene: what `--quality auto` comes to, and how a still picture
// gains its passes. No GL.
#pragma once

#include <chrono>
#include <functional>

#include "renderer/source/scene/scene_info.hpp"

namespace hdrlab {

class Refinement {
public:
    using Clock = std::chrono::steady_clock;
    // Where a pass is slow enough to be felt, it waits until the user has rested for this long.
    static constexpr std::chrono::milliseconds kRest{400};

    explicit Refinement(bool isSoftware) : isSoftware_(isSoftware) {}

    // Call it once for each frame, before applyTo(). Before auto goes from draft to high, it calls
    // `prepare` in one frame after another, until that returns true.
    void advance(const Frame& frame, const std::function<bool()>& prepare,
                 Clock::time_point now = Clock::now());
    void applyTo(Frame& frame) const;

    void noteInput(Clock::time_point now = Clock::now()) { lastInput_ = now; }

    // Whether the frame is at high quality, or that is being prepared.
    bool isTryingHigh() const { return refines_ && (passes_ > 0 || isPreparing_); }
    // Whether auto has stepped down.
    bool isSlow() const;
    // Whether it wants to know how long the GPU took over the scene.
    bool needsTimes() const { return isAuto_ && !isSlow(); }
    // True if this time has made auto step down.
    bool noteSceneTime(float milliseconds);

    // Empty once the picture is at rest.
    std::optional<double> secondsToNextPass(Clock::time_point now = Clock::now()) const;

private:
    // What each side's scene is drawn from. A change of the grade keeps the passes.
    struct Subject {
        SceneView view;
        std::optional<Quality> quality;
        SceneFormat format;
        bool operator==(const Subject&) const = default;
    };

    bool isSoftware_;
    std::vector<Subject> subjects_;
    bool isAuto_ = false;
    bool refines_ = false;
    bool isPreparing_ = false;
    int passes_ = 0;  // With 0, auto is draft.
    Clock::time_point lastInput_;

    float pixels_ = 0;
    std::optional<float> tooManyPixels_;
    int slowFrames_ = 0;  // In a row.
    float slowMilliseconds_ = 0;
};

}  // namespace hdrlab
