// Something that takes the settings over for a few steps, with a card at the top of the panel: a
// lesson, or the calibration.
#pragma once

#include <memory>

#include "ui/model.hpp"

namespace hdrlab::ui {

class Guide {
public:
    Guide() = default;
    Guide(const Guide&) = delete;
    Guide& operator=(const Guide&) = delete;
    virtual ~Guide() = default;

    virtual size_t stepCount() const = 0;
    virtual std::string title() const = 0;

    // `before` holds the user's own settings.
    virtual void enter(const Model& model, size_t step, const Settings& before) = 0;
    virtual void drawStep(const Model& model, size_t step) = 0;

    // What the button on the last step says, and what comes of it: the next guide, or null.
    virtual const char* finishLabel() const = 0;
    virtual std::unique_ptr<Guide> finish(const Model& model, Settings& before) = 0;

    // Whether the rest of the panel stays in use under the card.
    virtual bool keepsControls() const = 0;
};

std::unique_ptr<Guide> makeLessonGuide(std::span<const Lesson> lessons, size_t index);
std::unique_ptr<Guide> makeCalibrationGuide();

// Runs one guide at a time, and gives the user's settings back afterwards.
class GuideHost {
public:
    void start(const Model& model, std::unique_ptr<Guide> guide, size_t step = 0);
    void turnPage(const Model& model, int by);
    void leave(const Model& model);
    void drawCard(const Model& model);

    bool isActive() const { return guide_ != nullptr; }
    bool keepsControls() const { return !guide_ || guide_->keepsControls(); }
    // The user's own settings, which are the ones to remember.
    const Settings& userSettings(const Settings& current) const {
        return guide_ ? before_ : current;
    }

private:
    std::unique_ptr<Guide> guide_;
    size_t step_ = 0;
    Settings before_;
};

}  // namespace hdrlab::ui
