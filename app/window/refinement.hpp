// How finely the window draws the scene: what `--quality auto` comes to, and how a still picture
// gains its samples. No GL.
#pragma once

#include <chrono>
#include <functional>

#include "renderer/source/scene/scene_info.hpp"

namespace hdrlab {

class Refinement {
public:
    using Clock = std::chrono::steady_clock;
    // Where a sample is slow enough to be felt, it waits until the user has rested for this long.
    static constexpr std::chrono::milliseconds kRest{400};

    explicit Refinement(bool isSoftware) : isSoftware_(isSoftware) {}

    // Call it once for each frame, before applyTo(). Before auto goes from draft to high, it calls
    // `prepare` in one frame after another, until that returns true.
    void advance(const Frame& frame, const std::function<bool()>& prepare,
                 Clock::time_point now = Clock::now());
    void applyTo(Frame& frame) const;

    void noteInput(Clock::time_point now = Clock::now()) { lastInput_ = now; }

    // Whether the frame is at high quality, or that is being prepared.
    bool isTryingHigh() const { return state_ != State::off && state_ != State::draft; }
    // Whether auto has stepped down.
    bool isSlow() const;
    // Whether it wants to know how long the GPU took over the scene.
    bool needsTimes() const { return isAuto_ && !isSlow(); }
    // True if this time has made auto step down.
    bool noteSceneTime(float milliseconds);

    // Empty once the picture is at rest.
    std::optional<double> secondsToNextSample(Clock::time_point now = Clock::now()) const;

private:
    enum class State {
        off,        // No side shows the scene, or every side asks for a draft.
        draft,      // A slow renderer shows a draft until the picture is still.
        preparing,  // It still does, and gets high quality ready a piece at a time.
        sampling,   // High quality, which gains a sample in each frame that the picture is still.
        finished,
    };

    // What each side's scene is drawn from. A change of the grade keeps the samples.
    struct Subject {
        SceneView view;
        std::optional<Quality> quality;
        SceneFormat format;
        bool operator==(const Subject&) const = default;
    };

    bool isSoftware_;
    std::vector<Subject> subjects_;
    bool isAuto_ = false;
    State state_ = State::off;
    int samples_ = 1;
    Clock::time_point lastInput_;

    float pixels_ = 0;
    std::optional<float> tooManyPixels_;
    int slowFrames_ = 0;  // In a row.
    float slowMilliseconds_ = 0;
};

}  // namespace hdrlab
