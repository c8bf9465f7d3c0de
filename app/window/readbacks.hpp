// Reading frames back for the scopes, the followed pixel and marks. It does nothing while there are
// none.
#pragma once

#include "renderer/renderer.hpp"
#include "renderer/support/background.hpp"
#include "ui/model.hpp"

namespace hdrlab {

class Readbacks {
public:
    // `onDone` is called on another thread.
    explicit Readbacks(std::function<void()> onDone) : onDone_(std::move(onDone)) {}

    const ui::Readings& readings() const { return readings_; }

    // Call with the frame drawn but not presented. True if the readings changed.
    bool measure(const Frame& frame, Renderer& renderer, const Backbuffer& surface);

    // The same for the light at a lesson's marks.
    bool measureMarks(const Frame& frame, Renderer& renderer, std::span<const Mark* const> marks);

    // Takes over a scope reading that has finished, or with `wait` is under way. True if there was
    // one.
    bool collect(bool wait = false);
    bool isBusy() const { return job_.has_value(); }

private:
    using Subject = std::tuple<Side, Viewport, std::array<Scope, 2>>;

    void startScope(const Frame& frame, Renderer& renderer);

    std::function<void()> onDone_;
    ui::Readings readings_;
    std::optional<Subject> measured_;
    std::tuple<Side, std::optional<Side>, Viewport, std::vector<PlacedMark>> marked_;
    SideName sideOfJob_ = SideName::a;
    std::optional<Background<ScopeReading>> job_;
};

}  // namespace hdrlab
