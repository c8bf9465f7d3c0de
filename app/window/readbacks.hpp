// Reading frames back for the scopes and the followed pixel. It does nothing while they are closed.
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
    SideName sideOfJob_ = SideName::a;
    std::optional<Background<ScopeReading>> job_;
};

}  // namespace hdrlab
