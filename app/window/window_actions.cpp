#include <utility>

#include <GLFW/glfw3.h>
#include <fmt/core.h>

#include "app/settings/frame_plan.hpp"
#include "app/settings/shell_command.hpp"
#include "app/window/window_loop.hpp"
#include "renderer/settings/table.hpp"
#include "renderer/support/error.hpp"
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

// As if there were no panel and no cards.
Frame pictureAlone(Frame frame) {
    frame.ui = nullptr;
    frame.viewport = {frame.viewport.size};
    return frame;
}

// By the letter on the key, wherever the layout has it. Other alphabets go by the US layout.
bool isLetterO(int key) {
    const char* name = key == GLFW_KEY_UNKNOWN ? nullptr : glfwGetKeyName(key, 0);
    const std::string letter = lowerCase(name != nullptr ? name : "");
    return letter.size() == 1 ? letter == "o" : key == GLFW_KEY_O;
}

}  // namespace

void WindowLoop::toggleFullscreen() {
    window_.toggleFullscreen(swapchain_.capabilities().display.connector);
}

void WindowLoop::onKey(const Window::Key& key) {
    ui::Browser& browser = uiRenderer_.interface.browser;
    if (key.withControl) {
        if (isLetterO(key.code) && !browser.isOpen()) browser.open(settings_.image);
    } else if (const auto browserKey = browserKeyOf(key.code); browserKey && browser.isOpen()) {
        browser.press(*browserKey);
    } else if (!key.isRepeat) {
        onShortcut(key.code);
    }
}

void WindowLoop::onShortcut(int key) {
    if (key != GLFW_KEY_PAGE_UP && key != GLFW_KEY_PAGE_DOWN) uiRenderer_.notePress(key);
    ui::Panel& panel = uiRenderer_.interface.panel;
    if (key == GLFW_KEY_F1) panel.showsKeys ^= true;
    if (key == GLFW_KEY_F11) toggleFullscreen();
    if (key == GLFW_KEY_F12) uiRenderer_.requests.screenshot = true;
    if (ui::Layer::isTyping() || uiRenderer_.interface.browser.isOpen()) return;

    for (const int first : {GLFW_KEY_1, GLFW_KEY_KP_1}) {
        if (key >= first && key < first + 4) settings_.mode = static_cast<Mode>(key - first);
    }
    if (key == GLFW_KEY_H) panel.visible ^= true;
    if (key == GLFW_KEY_L) {
        panel.visible = true;
        panel.open(ui::Tab::learn);
    }
    if (key == GLFW_KEY_N || key == GLFW_KEY_B)
        uiRenderer_.interface.turnPage(key == GLFW_KEY_N ? 1 : -1);
    if (key == GLFW_KEY_PAGE_DOWN || key == GLFW_KEY_PAGE_UP)
        loader_.stepImage(settings_, key == GLFW_KEY_PAGE_UP, notices_);
    // The panel has its own use for these two.
    if (ui::Layer::isNavigating()) return;
    if (key == GLFW_KEY_SPACE) settings_.animate ^= true;
    if (key == GLFW_KEY_ESCAPE && !std::exchange(panel.showsKeys, false) && window_.isFullscreen())
        toggleFullscreen();
}

void WindowLoop::onDrop(const std::string& path) {
    const Viewport viewport =
        uiRenderer_.interface.viewport(window_.sizePixels(), uiScale_, settings_);
    const bool isOnB = settings_.split == Split::wipe &&
                       window_.pointerPixels().x > wipePixels(settings_, viewport);
    const ui::OpenAs use = ui::usualUseOf(path);
    open({path, use == ui::OpenAs::image && isOnB ? ui::OpenAs::sideB : use});
}

void WindowLoop::open(const ui::FileToOpen& file) {
    switch (file.use) {
    case ui::OpenAs::image:
        settings_.image = file.path;
        resetImageView(settings_);
        break;
    case ui::OpenAs::sideB:
        settings_.versusImage = file.path;
        settings_.versus.clear();
        if (settings_.split == Split::off) settings_.split = Split::wipe;
        break;
    case ui::OpenAs::lut: settings_.lut = file.path; break;
    case ui::OpenAs::preset: loadPresetFile(file.path); break;
    }
}

void WindowLoop::loadPresetFile(const std::string& nameOrPath) {
    // A preset replaces how the picture is made, and leaves what is being looked at.
    Settings base = settings_;
    if (base.mode) base.prefersHdr = false;
    copyLasting({.scene = base.scene,
                 .quality = base.quality,
                 .animate = base.animate,
                 .uiScale = base.uiScale,
                 .view = base.view},
                base);
    try {
        const bool isScreenshot = looksLikeImage(nameOrPath);
        settings_ = loadPreset(nameOrPath, isScreenshot ? Settings{} : base).settings;
        // Every screenshot names a quality, and the next run should still have the user's own.
        Settings own = settings_;
        own.quality = base.quality;
        if (isScreenshot) saved_.overlook(own, settings_);
        notices_.inform(fmt::format("Loaded {}.", nameOrPath));
    } catch (const InputError& error) {
        notices_.warn(error.what());
    }
}

void WindowLoop::savePresetFile(const std::string& path) {
    try {
        if (path.empty()) throw InputError("Type a name for the preset first.");
        Settings shown = settings_;
        if (simulatesUnasked(shown, swapchain_.capabilities())) shown.mode = Mode::pq;
        if (!writeNewFile(path, asBytes(presetText({shown}, Keep::always)))) {
            throw InputError(
                fmt::format("{} exists already, and is left as it is. Pick another name.", path));
        }
        notices_.inform(fmt::format("Saved {}.", fullPath(path).string()));
    } catch (const InputError& error) {
        notices_.warn(error.what());
    }
}

Signal WindowLoop::capture(Frame frame, const Backbuffer& surface) {
    // With the panel hidden, a screenshot is the picture alone.
    if (!uiRenderer_.interface.panel.visible) frame = pictureAlone(std::move(frame));
    // `render` must be able to make it again.
    const auto finish = [](Side& side) {
        side.setup.samples = kRefinedSamples;
        side.settings.animate = false;
    };
    finish(frame.a);
    if (frame.b) finish(*frame.b);
    uiRenderer_.renderer.draw(frame, surface);
    return withSettings(uiRenderer_.renderer.capture(frame, surface), frame);
}

void WindowLoop::serve(const ui::Requests& requests, const Frame& frame, const Backbuffer& surface,
                       const ModeChoice& choice) {
    const DisplayCapabilities& capabilities = swapchain_.capabilities();
    if (requests.screenshot) {
        Frame copy = sdrCopyOf(frame, loader_.files(), capabilities);
        if (!uiRenderer_.interface.panel.visible) copy = pictureAlone(std::move(copy));
        screenshots_.save(capture(frame, surface),
                          withSettings(uiRenderer_.renderer.encode(copy), copy));
    }
    if (requests.copyCommandLine) {
        const std::string command = renderCommandOf(frame);
        window_.setClipboard(command);
        notices_.inform("Copied: " + command);
    }
    if (requests.browse) uiRenderer_.interface.browser.open(settings_.image);
    if (requests.browse || requests.redraw) requestFrames();
    if (requests.open) open(*requests.open);
    if (requests.stepImage != 0) loader_.stepImage(settings_, requests.stepImage < 0, notices_);
    if (requests.savePreset) savePresetFile(*requests.savePreset);
    if (requests.loadPreset) loadPresetFile(*requests.loadPreset);
    if (requests.storeCalibration || requests.forgetCalibration) {
        calibrations_.store(requests.storeCalibration, choice, capabilities.display, notices_);
        requestFrames();
    }
}

}  // namespace hdrlab
