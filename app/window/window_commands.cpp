#include <utility>

#include <GLFW/glfw3.h>

#include "app/state/pattern_steps.hpp"
#include "app/window/window_loop.hpp"

namespace hdrlab {
namespace {

std::optional<ui::Browser::Key> browserKeyOf(int key) {
    using Key = ui::Browser::Key;
    switch (key) {
    case GLFW_KEY_UP: return Key::up;
    case GLFW_KEY_DOWN: return Key::down;
    case GLFW_KEY_PAGE_UP: return Key::pageUp;
    case GLFW_KEY_PAGE_DOWN: return Key::pageDown;
    case GLFW_KEY_TAB: return Key::tab;
    case GLFW_KEY_ESCAPE: return Key::escape;
    default: return std::nullopt;
    }
}

// By the letter on the key, wherever the layout has it. Other alphabets go by the US layout.
bool isLetter(const Window::Key& key, char wanted) {
    return key.letter != 0 ? key.letter == wanted : key.code == GLFW_KEY_A + wanted - 'a';
}

}  // namespace

void WindowLoop::toggleFullscreen() {
    window_->toggleFullscreen(swapchain_.capabilities().display.connector);
}

// A window that filled the screen before goes on doing so afterwards.
void WindowLoop::followPresenting() {
    const bool fills = session_.isPresenting() && !options_.size && !window_->isFullscreen();
    if (fills || (filledScreenToPresent_ && window_->isFullscreen())) toggleFullscreen();
    filledScreenToPresent_ = fills;
    if (session_.isPresenting() && !options_.frames)
        notices_.inform("The arrow keys turn the pages. Esc stops presenting.");
}

int WindowLoop::pageTurnOf(int key) const {
    if (key == GLFW_KEY_PAGE_DOWN || key == GLFW_KEY_PAGE_UP)
        return key == GLFW_KEY_PAGE_UP ? -1 : 1;
    if (!session_.lessonPage() || ui::Layer::isTyping() || uiRenderer_.interface.browser.isOpen())
        return 0;
    // Otherwise Up and Down take the keyboard to the controls, which then need all four.
    if (session_.isPresenting() && (key == GLFW_KEY_DOWN || key == GLFW_KEY_UP))
        return key == GLFW_KEY_UP ? -1 : 1;
    const bool isFree = session_.isPresenting() ||
                        !(ui::Layer::isNavigating() || uiRenderer_.interface.panel.visible);
    return isFree ? int{key == GLFW_KEY_RIGHT} - int{key == GLFW_KEY_LEFT} : 0;
}

void WindowLoop::onEvents(const Window::Events& events) {
    for (const Window::Key& key : events.keys) onKey(key);
    for (int click = 0; click < events.clicks; ++click)
        uiRenderer_.notePress(ui::Layer::kLeftButton);
    if (events.typedQuestionMark && !ui::Layer::isTyping())
        uiRenderer_.interface.panel.showsKeys ^= true;
    for (const std::string& path : events.dropped) onDrop(path);
    for (const ui::FileToOpen& file : events.picked) execute(file);
}

void WindowLoop::onKey(const Window::Key& key) {
    if (key.code == GLFW_KEY_F9) return trace_.noteFence();
    // A key must not overtake the click before it.
    if (const auto click = uiRenderer_.takeSliderClick()) execute(ui::Edit{*click});
    if (onMeterKey(key)) return;
    ui::Browser& browser = uiRenderer_.interface.browser;
    if (key.withControl) {
        if (browser.isOpen()) return;
        if (isLetter(key, 'o')) execute(ui::PickFiles());
        // A text field has an undo of its own.
        if (ui::Layer::isTyping()) return;
        if (isLetter(key, 'z') && !key.withShift) execute(ui::Undo());
        if (isLetter(key, key.withShift ? 'z' : 'y')) execute(ui::Redo());
    } else if (const auto browserKey = browserKeyOf(key.code); browserKey && browser.isOpen()) {
        browser.press(*browserKey);
    } else if (!key.isRepeat) {
        onShortcut(key.code, key.withShift);
    }
}

void WindowLoop::onShortcut(int key, bool withShift) {
    const int turn = pageTurnOf(key);
    if (turn == 0) uiRenderer_.notePress(key);
    ui::Panel& panel = uiRenderer_.interface.panel;
    if (key == GLFW_KEY_F1) panel.showsKeys ^= true;
    if (key == GLFW_KEY_F5) execute(ui::Present{!session_.isPresenting()});
    if (key == GLFW_KEY_F11) toggleFullscreen();
    if (key == GLFW_KEY_F12) execute(ui::WindowCommand::screenshot);
    if (ui::Layer::isTyping() || uiRenderer_.interface.browser.isOpen()) return;

    for (const int first : {GLFW_KEY_1, GLFW_KEY_KP_1}) {
        if (key >= first && key < first + 4)
            execute(ui::Edit{{{&Settings::mode, static_cast<Mode>(key - first)}}});
    }
    if (key == GLFW_KEY_H) panel.visible ^= true;
    if (key == GLFW_KEY_L) {
        panel.visible = true;
        panel.open(ui::Tab::learn);
    }
    if (key == GLFW_KEY_F) execute(ui::FlipSides());
    if (key == GLFW_KEY_P) execute(ui::Edit{steppingPattern(settings(), withShift ? -1 : 1)});
    const bool isGuided = session_.lessonPage() || session_.calibrationPage();
    const bool playsPatches = patches_ != nullptr && !isGuided;
    if (key == GLFW_KEY_N || key == GLFW_KEY_B)
        playsPatches ? stepPatch(key == GLFW_KEY_B ? -1 : 1)
                     : execute(ui::TurnPage{key == GLFW_KEY_B});
    if (turn != 0 && isGuided) {
        execute(ui::TurnPage{turn < 0});
    } else if (turn != 0) {
        execute(turn < 0 ? ui::WindowCommand::previousImage : ui::WindowCommand::nextImage);
    }
    // The panel has its own use for these two.
    if (ui::Layer::isNavigating()) return;
    if (key == GLFW_KEY_SPACE && playsPatches && !followsClock(settings())) {
        patches_->player.togglePause();
    } else if (key == GLFW_KEY_SPACE) {
        execute(ui::Edit{{{&Settings::animate, !settings().animate}}});
    }
    if (key != GLFW_KEY_ESCAPE || ui::Layer::hasOpenMenu() || std::exchange(panel.showsKeys, false))
        return;
    if (session_.isPresenting()) return execute(ui::Present{false});
    if (window_->isFullscreen()) toggleFullscreen();
}

void WindowLoop::onDrop(const std::string& path) {
    const bool showsB = settings().split == Split::wipe || settings().split == Split::flip;
    const bool isOnB = showsB && window_->pointerPixels().x > wipePixels(settings(), viewport());
    const ui::OpenAs use = ui::usualUseOf(path);
    execute(ui::FileToOpen{path, use == ui::OpenAs::image && isOnB ? ui::OpenAs::sideB : use});
}

void WindowLoop::execute(const ui::Command& command) {
    requestFrames();
    if (const auto* forSession = std::get_if<ui::SessionCommand>(&command)) {
        const bool wasPresenting = session_.isPresenting();
        session_.execute(*forSession, {swapchain_.capabilities(), choice_});
        if (session_.isPresenting() != wasPresenting) followPresenting();
        return;
    }
    if (const auto* move = std::get_if<ui::MoveToMonitor>(&command))
        return window_->moveToMonitor(move->index);
    if (const auto* pick = std::get_if<ui::PickFiles>(&command)) {
        if (!window_->pickFiles(pick->use)) uiRenderer_.interface.browser.open(settings().image);
        return;
    }
    using enum ui::WindowCommand;
    const auto forWindow = std::get<ui::WindowCommand>(command);
    if (forWindow == nextImage || forWindow == previousImage)
        return loader_.stepImage(session_.settings, forWindow == previousImage, notices_);
    waitingForFrame_.push_back(forWindow);
}

}  // namespace hdrlab
