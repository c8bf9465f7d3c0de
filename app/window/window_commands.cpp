#include <utility>

#include <GLFW/glfw3.h>

#include "app/state/pattern_steps.hpp"
#include "app/window/window_loop.hpp"
#include "renderer/support/text.hpp"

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
bool isLetter(int key, char wanted) {
    const char* name = key == GLFW_KEY_UNKNOWN ? nullptr : glfwGetKeyName(key, 0);
    const std::string letter = lowerCase(name != nullptr ? name : "");
    return letter.size() == 1 ? letter[0] == wanted : key == GLFW_KEY_A + wanted - 'a';
}

}  // namespace

void WindowLoop::toggleFullscreen() {
    window_.toggleFullscreen(swapchain_.capabilities().display.connector);
}

void WindowLoop::onEvents(const Window::Events& events) {
    for (const Window::Key& key : events.keys) onKey(key);
    for (int click = 0; click < events.clicks; ++click)
        uiRenderer_.notePress(ui::Layer::kLeftButton);
    if (events.typedQuestionMark && !ui::Layer::isTyping())
        uiRenderer_.interface.panel.showsKeys ^= true;
    for (const std::string& path : events.dropped) onDrop(path);
}

void WindowLoop::onKey(const Window::Key& key) {
    if (key.code == GLFW_KEY_F9) return trace_.noteFence();
    // A key must not overtake the click before it.
    if (const auto click = uiRenderer_.takeSliderClick()) execute(ui::Edit{*click});
    if (onMeterKey(key)) return;
    ui::Browser& browser = uiRenderer_.interface.browser;
    if (key.withControl) {
        if (browser.isOpen()) return;
        if (isLetter(key.code, 'o')) browser.open(settings().image);
        // A text field has an undo of its own.
        if (ui::Layer::isTyping()) return;
        if (isLetter(key.code, 'z') && !key.withShift) execute(ui::Undo());
        if (isLetter(key.code, key.withShift ? 'z' : 'y')) execute(ui::Redo());
    } else if (const auto browserKey = browserKeyOf(key.code); browserKey && browser.isOpen()) {
        browser.press(*browserKey);
    } else if (!key.isRepeat) {
        onShortcut(key.code, key.withShift);
    }
}

void WindowLoop::onShortcut(int key, bool withShift) {
    if (key != GLFW_KEY_PAGE_UP && key != GLFW_KEY_PAGE_DOWN) uiRenderer_.notePress(key);
    ui::Panel& panel = uiRenderer_.interface.panel;
    if (key == GLFW_KEY_F1) panel.showsKeys ^= true;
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
    const bool playsPatches = patches_ != nullptr && !session_.guidePage();
    if (key == GLFW_KEY_N || key == GLFW_KEY_B)
        playsPatches ? stepPatch(key == GLFW_KEY_B ? -1 : 1)
                     : execute(ui::TurnPage{key == GLFW_KEY_B});
    if (key == GLFW_KEY_PAGE_DOWN) execute(ui::WindowCommand::nextImage);
    if (key == GLFW_KEY_PAGE_UP) execute(ui::WindowCommand::previousImage);
    // The panel has its own use for these two.
    if (ui::Layer::isNavigating()) return;
    if (key == GLFW_KEY_SPACE && playsPatches && !followsClock(settings())) {
        patches_->player.togglePause();
    } else if (key == GLFW_KEY_SPACE) {
        execute(ui::Edit{{{&Settings::animate, !settings().animate}}});
    }
    if (key == GLFW_KEY_ESCAPE && !std::exchange(panel.showsKeys, false) && window_.isFullscreen())
        toggleFullscreen();
}

void WindowLoop::onDrop(const std::string& path) {
    const bool showsB = settings().split == Split::wipe || settings().split == Split::flip;
    const bool isOnB = showsB && window_.pointerPixels().x > wipePixels(settings(), viewport());
    const ui::OpenAs use = ui::usualUseOf(path);
    execute(ui::FileToOpen{path, use == ui::OpenAs::image && isOnB ? ui::OpenAs::sideB : use});
}

void WindowLoop::execute(const ui::Command& command) {
    requestFrames();
    if (const auto* forSession = std::get_if<ui::SessionCommand>(&command))
        return session_.execute(*forSession, {swapchain_.capabilities(), choice_});
    if (const auto* move = std::get_if<ui::MoveToMonitor>(&command))
        return window_.moveToMonitor(move->index);
    using enum ui::WindowCommand;
    const auto forWindow = std::get<ui::WindowCommand>(command);
    if (forWindow == nextImage || forWindow == previousImage)
        return loader_.stepImage(session_.settings, forWindow == previousImage, notices_);
    waitingForFrame_.push_back(forWindow);
}

}  // namespace hdrlab
