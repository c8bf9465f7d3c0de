// The page as a Window. page.js collects its events, and calls for each step.
#include "app/window/window.hpp"

#include <map>

#include <GLFW/glfw3.h>
#include <emscripten/emscripten.h>
#include <emscripten/val.h>
#include <imgui.h>
#include <imgui_internal.h>
#include <glm/common.hpp>

#include "renderer/support/text.hpp"
#include "ui/touch.hpp"

namespace hdrlab {
namespace {

using emscripten::val;

val page() {
    return val::module_property("page");
}

struct KeyCodes {
    int glfw = GLFW_KEY_UNKNOWN;
    ImGuiKey imGui = ImGuiKey_None;
};

// From a KeyboardEvent's `code`. F5, F11, F12 and Tab are left to the browser.
KeyCodes codesOf(const std::string& code, char letter) {
    if (code.starts_with("Key")) {
        const int index = letter >= 'a' && letter <= 'z' ? letter - 'a' : code.back() - 'A';
        return {GLFW_KEY_A + code.back() - 'A', static_cast<ImGuiKey>(ImGuiKey_A + index)};
    }
    if (code.starts_with("Digit") || (code.starts_with("Numpad") && code.size() == 7))
        return {GLFW_KEY_0 + code.back() - '0'};
    static const std::map<std::string, KeyCodes> named{
        {"ArrowLeft", {GLFW_KEY_LEFT, ImGuiKey_LeftArrow}},
        {"ArrowRight", {GLFW_KEY_RIGHT, ImGuiKey_RightArrow}},
        {"ArrowUp", {GLFW_KEY_UP, ImGuiKey_UpArrow}},
        {"ArrowDown", {GLFW_KEY_DOWN, ImGuiKey_DownArrow}},
        {"PageUp", {GLFW_KEY_PAGE_UP, ImGuiKey_PageUp}},
        {"PageDown", {GLFW_KEY_PAGE_DOWN, ImGuiKey_PageDown}},
        {"Home", {GLFW_KEY_HOME, ImGuiKey_Home}},
        {"End", {GLFW_KEY_END, ImGuiKey_End}},
        {"Backspace", {GLFW_KEY_BACKSPACE, ImGuiKey_Backspace}},
        {"Delete", {GLFW_KEY_DELETE, ImGuiKey_Delete}},
        {"Space", {GLFW_KEY_SPACE, ImGuiKey_Space}},
        {"Enter", {GLFW_KEY_ENTER, ImGuiKey_Enter}},
        {"NumpadEnter", {GLFW_KEY_ENTER, ImGuiKey_Enter}},
        {"Escape", {GLFW_KEY_ESCAPE, ImGuiKey_Escape}},
        {"F1", {GLFW_KEY_F1}},
        {"F9", {GLFW_KEY_F9}}};
    const auto found = named.find(code);
    return found != named.end() ? found->second : KeyCodes();
}

glm::vec2 pointOf(const val& point) {
    return {point["x"].as<float>(), point["y"].as<float>()};
}

void press(ImGuiKey key) {
    for (const bool isDown : {true, false}) ImGui::GetIO().AddKeyEvent(key, isDown);
}

class PageWindow final : public Window {
public:
    Swapchain makeSwapchain(const ContextOptions& options) override {
        return {NativeWindow(), {sizePixels().x, sizePixels().y}, options};
    }
    // A browser fills the screen only after a click or a key.
    void start(bool /*fullscreen*/, const std::string& /*connector*/) override {}

    void waitForEvents(std::optional<double> /*timeoutSeconds*/) override {
        for (const val& event : emscripten::vecFromJSArray<val>(page().call<val>("takeEvents")))
            handle(event);
        events_.any |= touch_.advance(emscripten_get_now() / 1000);
    }
    void keepKeysFromUi(std::function<bool(int key)> isKept) override {
        isKeptFromUi_ = std::move(isKept);
    }

    void attachUi() override {
        ImGui::GetIO().SetClipboardTextFn = [](void* /*unused*/, const char* text) {
            page().call<void>("copy", std::string(text));
        };
    }
    void detachUi() override {}
    float beginUiFrame() override {
        ImGuiIO& io = ImGui::GetIO();
        const double now = emscripten_get_now() / 1000;
        io.DeltaTime = static_cast<float>(std::max(now - std::exchange(frameSeconds_, now), 1e-4));
        const std::map<ImGuiMouseCursor, std::string> cursors{
            {ImGuiMouseCursor_None, "none"},
            {ImGuiMouseCursor_TextInput, "text"},
            {ImGuiMouseCursor_ResizeEW, "ew-resize"},
            {ImGuiMouseCursor_Hand, "pointer"}};
        const auto cursor = cursors.find(ImGui::GetMouseCursor());
        page().call<void>("setCursor", cursor != cursors.end() ? cursor->second : "");
        const bool wasTyping = std::exchange(isTyping_, io.WantTextInput);
        if (isTyping_ && !wasTyping && io.MouseSource == ImGuiMouseSource_TouchScreen) askForText();
        return 1;
    }

    glm::ivec2 sizePixels() const override { return pointOf(page().call<val>("size")); }
    glm::vec2 pointerPixels() const override { return pointer_; }
    float pixelsPerPoint() const override {
        return glm::clamp(val::global("devicePixelRatio").as<float>(), 0.5f, 4.0f);
    }
    bool isMinimised() const override {
        const glm::ivec2 size = sizePixels();
        return val::global("document")["hidden"].as<bool>() || size.x < 1 || size.y < 1;
    }
    bool isFullscreen() const override { return page().call<bool>("isFullscreen"); }
    void toggleFullscreen(const std::string& /*connector*/) override {
        page().call<void>("toggleFullscreen");
    }
    void setClipboard(const std::string& text) const override { page().call<void>("copy", text); }
    void setTitle(const std::string& title) override { page().call<void>("setTitle", title); }

    bool isTouched() const override { return page().call<bool>("isTouched"); }
    std::string address() const override { return page().call<std::string>("address"); }
    bool pickFiles(std::optional<ui::OpenAs> use) override {
        pickedUse_ = use;
        page().call<void>("pickFiles");
        return true;
    }

private:
    void handle(const val& event) {
        events_.any = true;
        const auto kind = event["kind"].as<std::string>();
        if (kind == "mouse") onMouse(event);
        if (kind == "touch") onTouch(event);
        if (kind == "key") onKey(event);
        if (kind == "files") onFiles(event);
        if (kind == "paste") {
            // ImGui takes no letters while Ctrl is down.
            ImGui::GetIO().AddKeyEvent(ImGuiMod_Ctrl, false);
            ImGui::GetIO().AddInputCharactersUTF8(event["text"].as<std::string>().c_str());
        }
        if (kind == "blur") ImGui::GetIO().ClearInputKeys();
    }

    void onMouse(const val& event) {
        ImGuiIO& io = ImGui::GetIO();
        pointer_ = pointOf(event);
        events_.movedPointer = true;
        io.AddMouseSourceEvent(ImGuiMouseSource_Mouse);
        io.AddMousePosEvent(pointer_.x, pointer_.y);
        for (const int button : {ImGuiMouseButton_Left, ImGuiMouseButton_Right})
            io.AddMouseButtonEvent(button, (event["buttons"].as<int>() >> button & 1) != 0);
        io.AddMouseWheelEvent(0, event["wheel"].as<float>());
    }

    void onTouch(const val& event) {
        events_.movedPointer = true;
        if (event["isCancelled"].as<bool>()) return touch_.cancel();
        std::vector<glm::vec2> fingers;
        for (const val& finger : emscripten::vecFromJSArray<val>(event["fingers"]))
            fingers.push_back(pointOf(finger));
        touch_.note(fingers, event["milliseconds"].as<double>() / 1000);
    }

    void onKey(const val& event) {
        ImGuiIO& io = ImGui::GetIO();
        const auto text = event["text"].as<std::string>();
        const bool isDown = event["isDown"].as<bool>();
        Key key{.letter = text.size() == 1 ? lowerCase(text)[0] : '\0',
                .withControl = event["withControl"].as<bool>(),
                .withShift = event["withShift"].as<bool>(),
                .isRepeat = event["isRepeat"].as<bool>()};
        const KeyCodes codes = codesOf(event["code"].as<std::string>(), key.letter);
        key.code = codes.glfw;
        io.AddKeyEvent(ImGuiMod_Ctrl, key.withControl);
        io.AddKeyEvent(ImGuiMod_Shift, key.withShift);
        if (!isDown || !isKeptFromUi_(key.code)) io.AddKeyEvent(codes.imGui, isDown);
        if (!isDown) return;
        events_.keys.push_back(key);
        // A Mac reports no release of a key that was pressed with Command.
        if (key.withControl) return io.AddKeyEvent(codes.imGui, false);
        io.AddInputCharactersUTF8(text.c_str());
        events_.typedQuestionMark |= text == "?";
    }

    void onFiles(const val& event) {
        const bool isDropped = event["isDropped"].as<bool>();
        if (isDropped) pointer_ = pointOf(event);
        for (const std::string& path : emscripten::vecFromJSArray<std::string>(event["paths"])) {
            if (isDropped) events_.dropped.push_back(path);
            if (!isDropped)
                events_.picked.push_back({path, pickedUse_.value_or(ui::usualUseOf(path))});
        }
    }

    // A phone shows its keyboard only for the browser's own fields.
    static void askForText() {
        ImGuiInputTextState& field = ImGui::GetCurrentContext()->InputTextState;
        const val answer = val::global("prompt")(std::string("Type the new value."),
                                                 std::string(field.InitialTextA.Data));
        if (answer.isNull()) return press(ImGuiKey_Escape);
        field.SelectAll();
        press(ImGuiKey_Delete);
        ImGui::GetIO().AddInputCharactersUTF8(answer.as<std::string>().c_str());
        press(ImGuiKey_Enter);
    }

    ui::Touch touch_;
    std::function<bool(int key)> isKeptFromUi_;
    std::optional<ui::OpenAs> pickedUse_;
    glm::vec2 pointer_{};
    double frameSeconds_ = 0;
    bool isTyping_ = false;
};

}  // namespace

std::unique_ptr<Window> Window::open(const Options& /*options*/) {
    return std::make_unique<PageWindow>();
}

void Window::wake() {
    val::module_property("wake")();
}

}  // namespace hdrlab
