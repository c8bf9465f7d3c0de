#include <fmt/core.h>

#include "ui/guides/guide.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

class LessonGuide final : public Guide {
public:
    LessonGuide(std::span<const Lesson> lessons, size_t index) : lessons_(lessons), index_(index) {}

    size_t stepCount() const override { return lesson().steps.size(); }
    std::string title() const override { return fmt::format("{}. {}", index_ + 1, lesson().title); }
    bool keepsControls() const override { return true; }

    void enter(const Model& model, size_t step, const Settings& before) override {
        model.settings = settingsOfStep(model.library.table, lesson().steps[step],
                                        model.capabilities.display.hdr);
        model.settings.uiScale = before.uiScale;
        model.settings.quality = before.quality;
        model.settings.vsync = before.vsync;
        model.controls.pointedAt = lesson().steps[step].control;
        model.controls.revealFrames = 3;
    }

    void drawStep(const Model& model, size_t step) override {
        paragraph(withNumbers(lesson().steps[step].text, model.setup()));
    }

    const char* finishLabel() const override { return isLast() ? "Finish" : "Next lesson"; }
    std::unique_ptr<Guide> finish(const Model& /*model*/, Settings& /*before*/) override {
        return isLast() ? nullptr : makeLessonGuide(lessons_, index_ + 1);
    }

private:
    const Lesson& lesson() const { return lessons_[index_]; }
    bool isLast() const { return index_ + 1 == lessons_.size(); }

    std::span<const Lesson> lessons_;
    size_t index_;
};

}  // namespace

std::unique_ptr<Guide> makeLessonGuide(std::span<const Lesson> lessons, size_t index) {
    return std::make_unique<LessonGuide>(lessons, index);
}

}  // namespace hdrlab::ui
