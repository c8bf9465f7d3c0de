// Three screens, as a console has them: the peak, paper white, and the shadows.
#include <algorithm>
#include <cmath>
#include <utility>

#include "ui/guides/guide.hpp"
#include "ui/panel/tabs.hpp"
#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

enum Screen : size_t { kPeakScreen, kPaperWhiteScreen, kShadowScreen, kScreenCount };

class CalibrationGuide final : public Guide {
public:
    size_t stepCount() const override { return kScreenCount; }
    std::string title() const override {
        return rehearsal_ ? "Calibration: a rehearsal" : "Calibration";
    }
    bool keepsControls() const override { return false; }

    void enter(const Model& model, size_t step, const Settings& before) override {
        const DisplayCapabilities& capabilities = model.capabilities;
        rehearsal_ = !capabilities.display.hdr;
        // Differences near the peak would be lost in the fitted view.
        const View view = step == kPeakScreen ? View::dimmed : View::fitted;
        Settings next{.mode = capabilities[Mode::pq].native || rehearsal_ ? Mode::pq : Mode::scrgb,
                      .scene = std::array{Scene::peakClip, Scene::noon, Scene::nearBlack}[step],
                      .animate = false,
                      .hud = step == kPaperWhiteScreen,
                      .calibrating = true,
                      .uiScale = before.uiScale,
                      .view = rehearsal_ ? std::optional(view) : std::nullopt};
        if (std::exchange(started_, true)) {
            levels_ = levelsOf(model);
        } else {
            levels_ = chooseMode(capabilities, next.mode, next.view).levels;
            // Starting a little low shows the shape first.
            levels_.peakNits = std::round(levels_.peakNits * 0.8f);
        }
        next.peakNits = std::clamp(levels_.peakNits, kMinPeakNits, kMaxPeakNits);
        next.paperWhiteNits = std::clamp(levels_.paperWhiteNits, kMinPaperWhiteNits,
                                         std::min(kMaxPaperWhiteNits, *next.peakNits));
        next.gamma = levels_.gamma;
        model.settings = next;
    }

    void drawStep(const Model& model, size_t step) override {
        if (rehearsal_) {
            paragraph(
                "The display is simulated, so this is only a rehearsal. What you set is kept for "
                "the simulation alone.",
                kCautionColor, Font::small);
        }
        constexpr std::array kTexts{
            "Raise the peak until the diamond just vanishes. From there on the display cannot get "
            "any brighter.",
            "Set paper white so that the text is comfortable and all three scenes look natural in "
            "your room. Higher leaves less headroom.",
            "Set gamma so that the patch marked 0.05 can just be seen. Give your eyes a moment "
            "first."};
        paragraph(kTexts[step]);
        ImGui::Spacing();
        if (step == kPaperWhiteScreen) sceneButtons(model);
        // Patterns grey these out, but here they are the point.
        Setting row = model.row(std::array{"peak-nits", "paper-white", "gamma"}[step]);
        row.whyUnused = nullptr;
        settingRow(model, row);
    }

    const char* finishLabel() const override { return "Save"; }
    std::unique_ptr<Guide> finish(const Model& model, Settings& before) override {
        model.requests.storeCalibration = levelsOf(model);
        // A calibration acts through `auto`, in the mode that it was made in.
        before.peakNits.reset();
        before.paperWhiteNits.reset();
        before.gamma.reset();
        if (!infoOf(chooseMode(model.capabilities, before.mode).mode).hdr)
            before.mode = model.settings.mode;
        before.view = rehearsal_ ? std::optional(View::fitted) : std::nullopt;
        return nullptr;
    }

private:
    static DisplayLevels levelsOf(const Model& model) {
        const Settings& s = model.settings;
        const DisplayLevels reported = chooseMode(model.capabilities, s.mode, s.view).levels;
        const float peak = s.peakNits.value_or(reported.peakNits);
        return {peak, std::min(s.paperWhiteNits.value_or(reported.paperWhiteNits), peak),
                s.gamma.value_or(1)};
    }

    bool started_ = false;
    bool rehearsal_ = false;
    DisplayLevels levels_;
};

}  // namespace

std::unique_ptr<Guide> makeCalibrationGuide() {
    return std::make_unique<CalibrationGuide>();
}

}  // namespace hdrlab::ui
