// How finely the window draws the scene: what `--quality auto` comes to, and how a still picture
// gains its samples. No GL.
#pragma once

#include <chrono>
#include <functional>

#include "renderer/source/scene/scene_info.hpp"

namespace hdrlab {

// Few browsers time the GPU. This stands in for the scene's time, from the time between two frames.
float timeFromFramePace(float milliseconds);

class Refinement {
public:
    using Clock = std::chrono::steady_clock;
    // Where a sample is slow enough to be felt, it waits until the user has rested for this long.
    static constexpr std::chrono::milliseconds kRest{400};

    explicit Refinement(bool isSoftware) : isSoftware_(isSoftware) {}

    // Call it once for each frame, before applyTo(). Before auto goes back to the full picture, it
    // calls `prepare` in one frame after another, until that returns true.
    void advance(const Frame& frame, const std::function<bool()>& prepare,
                 Clock::time_point now = Clock::now());
    void applyTo(Frame& frame) const;

    // Counts the next frame as one that has moved.
    void restart() { subjects_.clear(); }
    void noteInput(Clock::time_point now = Clock::now()) { lastInput_ = now; }

    // Whether the frame is at high quality, or that is being prepared.
    bool isTryingHigh() const;
    // The share of the viewport's rows that auto gives a moving picture. Empty if that is a draft.
    std::optional<float> movingResolution() const;
    // Whether auto has stepped down.
    bool isSlow() const { return movingResolution() != 1.0f; }
    // Whether it wants to know how long the GPU took over the scene.
    bool needsTimes() const { return isAuto_ && movingResolution(); }
    // True if this time has made auto step down.
    bool noteSceneTime(float milliseconds);

    // Empty once the picture is at rest.
    std::optional<double> secondsToNextSample(Clock::time_point now = Clock::now()) const;

private:
    enum class State {
        off,        // No side shows the scene, or every side asks for a draft.
        reduced,    // A slow renderer shows fewer pixels, or a draft, until the picture is still.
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

    // Frames in a row that were all slow, or all quick.
    struct Run {
        int frames = 0;
        float milliseconds = 0;
        // True once the run is long enough to act on.
        bool add(bool belongs, float time);
    };

    float pixelsAt(float resolution) const;
    float leastResolution() const;

    bool isSoftware_;
    std::vector<Subject> subjects_;
    bool hasMoved_ = false;  // In the latest frame.
    bool isAuto_ = false;
    State state_ = State::off;
    int samples_ = 1;
    Clock::time_point lastInput_;

    glm::vec2 size_{};
    std::optional<float> pixelsThatFit_;  // In the time that a frame has.
    std::optional<float> tooManyPixels_;  // At the least resolution.
    Run slow_;
    Run quick_;
};

}  // namespace hdrlab
