// A pattern with the panel hidden is for a light meter: keys step it, and all else fades.
#include <algorithm>
#include <utility>

#include <GLFW/glfw3.h>

#include "app/state/pattern_steps.hpp"
#include "app/window/window_loop.hpp"
#include "renderer/source/patterns/lit_areas.hpp"
#include "renderer/support/terminal.hpp"

namespace hdrlab {

bool WindowLoop::isBare() const {
    // A script's picture must not depend on how long its frames take.
    return !uiRenderer_.interface.panel.visible && !session_.lessonPage() &&
           shownPattern(settings()) != TestPattern::off &&
           (!options_.frames || patches_ != nullptr);
}

bool WindowLoop::isFading() const {
    // A chart may be there for the sake of its scopes.
    const bool showsCards = !isMeterPattern(settings().pattern) &&
                            viewport().coveredRight + viewport().coveredBottom > 0;
    return isBare() && !showsCards && !uiRenderer_.interface.panel.showsKeys &&
           !uiRenderer_.interface.browser.isOpen();
}

MeterConditions WindowLoop::meterConditions() const {
    return {swapchain_.capabilities(), choice_, window_->isFullscreen(), surface_};
}

bool WindowLoop::onMeterKey(const Window::Key& key) {
    if (!isBare() || !isMeterPattern(settings().pattern) || ui::Layer::isTyping() ||
        uiRenderer_.interface.browser.isOpen())
        return false;
    const int way = key.code == GLFW_KEY_UP || key.code == GLFW_KEY_RIGHT ? 1 : -1;
    Overrides changes;
    if (key.code == GLFW_KEY_UP || key.code == GLFW_KEY_DOWN) {
        const LevelStep coarse = key.withShift ? LevelStep::fivePercent : LevelStep::roundNits;
        changes = steppingLevel(settings(), key.withControl ? LevelStep::oneCode : coarse, way);
    } else if (key.code == GLFW_KEY_LEFT || key.code == GLFW_KEY_RIGHT) {
        if (settings().pattern == TestPattern::window) changes = steppingSize(settings(), way);
    } else if (key.withControl || key.isRepeat) {
        // Held down, the next two would flash.
        return false;
    } else if (key.code == GLFW_KEY_C) {
        changes = steppingColor(settings(), key.withShift ? -1 : 1);
    } else if (key.code == GLFW_KEY_I) {
        changes = swappingLevels(settings());
    }
    if (!changes.empty()) execute(ui::Edit{changes});
    return !changes.empty();
}

void WindowLoop::stepPatch(int way) {
    patches_->player.step(way);
    session_.settings.impose(showingPatch(patches_->player.patch()));
    requestFrames();
}

void WindowLoop::updateMeter(const Window::Events& events) {
    // F9 is the tests' own key.
    const bool wasUsed =
        events.movedPointer || events.clicks > 0 || ui::Layer::isPointerDown() ||
        std::ranges::any_of(events.keys, [](const auto& key) { return key.code != GLFW_KEY_F9; });
    if (wasUsed || !isFading()) return fade_.wake();
    if (patches_ != nullptr && patches_->player.secondsLeft() == 0.0) stepPatch(1);
}

std::optional<double> WindowLoop::secondsToMeterChange() const {
    if (!isFading()) return std::nullopt;
    if (const auto seconds = fade_.secondsToChange(drawnOpacity_)) return seconds;
    return patches_ != nullptr ? patches_->player.secondsLeft() : std::nullopt;
}

ui::MeterView WindowLoop::meterView() const {
    ui::MeterView view{.opacity = isFading() ? fade_.opacity() : 1};
    if (isBare() && isMeterPattern(settings().pattern))
        view.caption = meterCaptionOf(settings(), meterConditions(),
                                      patches_ != nullptr ? &patches_->player : nullptr);
    return view;
}

std::optional<SentPatch> WindowLoop::readPatch(const Frame& frame, const Backbuffer& surface) {
    if (patches_ == nullptr || !frame.viewport.isBare ||
        shownPattern(settings()) != TestPattern::window)
        return std::nullopt;
    const auto read = [&](glm::ivec2 pixel) {
        return uiRenderer_.renderer.readPixel(frame, surface, pixel);
    };
    const glm::ivec2 centre = frame.viewport.size / 2;
    const glm::ivec2 corner(0, frame.viewport.size.y - 1);
    // In a small window the caption reaches them, so they are read from a frame without it.
    const bool isCovered = read(centre).isUnderUi || read(corner).isUnderUi;
    Frame bare = frame;
    bare.ui = nullptr;
    if (isCovered) uiRenderer_.renderer.draw(bare, surface);

    SentPatch sent{read(centre).backbuffer};
    const std::vector<Rect> lit = litAreasOf(patternOf(frame.a, frame.viewport));
    if (lit.empty() || lit.front().x > 0) sent.background = read(corner).backbuffer;
    if (isCovered) uiRenderer_.renderer.draw(frame, surface);
    return sent;
}

void WindowLoop::noteMeterFrame(const Backbuffer& surface, float opacity,
                                const std::optional<SentPatch>& sent) {
    // ImGui hides the pointer a frame later.
    if (std::exchange(drawnOpacity_, opacity) != opacity) requestFrames();
    fade_.notePresented();
    surface_ = surface;
    if (patches_ == nullptr) return;
    PatchPlayer& player = patches_->player;
    player.noteFrame(sent && opacity == 0);
    // On a timer, a row tells whoever reads it that the patch is ready for the meter. In a
    // fade, a pixel may be under UI that is too faint to be told.
    if (!sent || (opacity > 0 && (player.isTimed() || opacity < 1))) return;
    printText(patches_->log.textFor(player, settings(), *sent, meterConditions()));
    // If the meter's script has died, nothing is gained by lighting the screen further.
    if (!finishPrinting()) player.stop();
}

}  // namespace hdrlab
