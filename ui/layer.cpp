#include "ui/layer.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>
#include <vector>

#include <backends/imgui_impl_opengl3.h>
#include <imgui.h>
#include <imgui_internal.h>

#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"
#include "ui/widgets/fonts.hpp"
#include "ui/widgets/theme.hpp"

namespace hdrlab::ui {
namespace {

void fade(const ImDrawData& data, float opacity) {
    for (int list = 0; list < data.CmdListsCount; ++list) {
        for (ImDrawVert& vertex : data.CmdLists[list]->VtxBuffer) {
            const auto alpha = static_cast<float>(vertex.col >> IM_COL32_A_SHIFT);
            vertex.col = withAlpha(vertex.col, static_cast<ImU32>(alpha * opacity));
        }
    }
}

}  // namespace

Layer::Layer(Input* input) : input_(input) {
    ImGui::CreateContext();
    ImGuiIO& io = ImGui::GetIO();
    io.IniFilename = nullptr;
    io.ConfigInputTextCursorBlink = false;  // No frames are drawn while nothing is typed.
    if (input_ != nullptr) io.ConfigFlags |= ImGuiConfigFlags_NavEnableKeyboard;
    if (!ImGui_ImplOpenGL3_Init(kIsWebGl ? "#version 300 es" : "#version 330 core")) {
        ImGui::DestroyContext();
        throw DisplayError("ImGui cannot load OpenGL; install libgl1");
    }
    // ImGui 1.92.2 unloads GL with its back end, and the next one calls the old addresses.
    keepGlLoaded();
    ImGui_ImplOpenGL3_NewFrame();  // Makes its shaders.
    if (input_ != nullptr) input_->attachUi();
}

Layer::~Layer() {
    if (input_ != nullptr) input_->detachUi();
    ImGui_ImplOpenGL3_Shutdown();
    ImGui::DestroyContext();
}

void Layer::restyle(float scale, float pixelsPerUnit, Form newForm) {
    const bool hasNewLetters = letters_.borrow();
    if (scales_ == glm::vec2(scale, pixelsPerUnit) && form() == newForm && !hasNewLetters) return;
    scales_ = {scale, pixelsPerUnit};
    applyTheme(scale / pixelsPerUnit, newForm);
    makeFonts(scale, pixelsPerUnit, letters_);
}

#if IMGUI_VERSION_NUM < 18700
// These versions look at the keys and buttons once a frame. They would miss a short tap, and take
// two quick ones for one, so each press is played to them in a frame of its own.
void Layer::notePress(int code) {
    if (code == kLeftButton || (code >= 0 && std::ranges::count(ImGui::GetIO().KeyMap, code) != 0))
        pressed_.push_back(code);
}

bool Layer::hasQueuedInput() const {
    return !pressed_.empty();
}

void Layer::runFrame(const std::function<void()>& widgets) {
    ImGuiIO& io = ImGui::GetIO();
    const auto isDown = [&](int code) -> bool& {
        return code == kLeftButton ? io.MouseDown[0] : io.KeysDown[code];
    };
    std::map<int, bool> real;
    for (const int code : pressed_) real.emplace(code, std::exchange(isDown(code), false));
    if (!pressed_.empty()) {
        const int next = pressed_.front();
        const bool wasUp =
            (next == kLeftButton ? io.MouseDownDuration[0] : io.KeysDownDuration[next]) < 0;
        isDown(next) = wasUp;
        if (wasUp) pressed_.pop_front();
    }
    ImGui::NewFrame();
    widgets();
    ImGui::Render();
    for (const auto& [code, state] : real) isDown(code) = state;
}
#else
void Layer::notePress(int /*code*/) {}

bool Layer::hasQueuedInput() const {
    return !ImGui::GetCurrentContext()->InputEventsQueue.empty();
}

void Layer::runFrame(const std::function<void()>& widgets) {
    ImGui::NewFrame();
    widgets();
    ImGui::Render();
}
#endif

const gl::Texture* Layer::draw(glm::ivec2 size, float scale, const std::function<void()>& widgets,
                               float opacity, Form newForm) {
    ImGuiIO& io = ImGui::GetIO();
    const glm::vec2 pixels(size);
    io.DeltaTime = 1;
    const float pixelsPerUnit = input_ != nullptr ? input_->beginUiFrame() : 1;
    // A back end asks for the size again, and a resize may have come in between.
    io.DisplayFramebufferScale = {pixelsPerUnit, pixelsPerUnit};
    io.DisplaySize = {(pixels.x + 0.01f) / pixelsPerUnit, (pixels.y + 0.01f) / pixelsPerUnit};
    // On a fractional scale the ratio wobbles with the window's size, which is no reason for new
    // fonts.
    restyle(scale, std::round(pixelsPerUnit * 20) / 20, newForm);

    runFrame(widgets);
    if (ImGui::GetDrawData()->TotalVtxCount == 0 || opacity == 0) return nullptr;
    if (opacity < 1) fade(*ImGui::GetDrawData(), opacity);

    const gl::Target& target = reuse(target_, GL_RGBA8, size);
    target.canvas().bind();
    glClearColor(0, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    return &target.texture();
}

glm::ivec2 Layer::clearColumns() {
    const ImDrawData& data = *ImGui::GetDrawData();
    std::vector<glm::vec2> covered{glm::vec2(data.DisplaySize.x)};
    for (int list = 0; list < data.CmdListsCount; ++list) {
        glm::vec2& span = covered.emplace_back(INFINITY, 0);
        for (const ImDrawVert& vertex : data.CmdLists[list]->VtxBuffer) {
            span = {std::min(span.x, vertex.pos.x), std::max(span.y, vertex.pos.x)};
        }
    }
    std::ranges::sort(covered, {}, [](glm::vec2 span) { return span.x; });

    glm::vec2 widest(0);
    float end = 0;
    for (const glm::vec2 span : covered) {
        const float start = std::min(span.x, data.DisplaySize.x);
        if (start - end > widest.y - widest.x) widest = {end, start};
        end = std::max(end, span.y);
    }
    return {std::ceil(widest.x * data.FramebufferScale.x),
            std::floor(widest.y * data.FramebufferScale.x)};
}

bool Layer::isTyping() {
    return ImGui::GetIO().WantTextInput;
}

bool Layer::isNavigating() {
    return ImGui::GetIO().NavVisible;
}

bool Layer::hasOpenMenu() {
    return ImGui::IsPopupOpen(nullptr, ImGuiPopupFlags_AnyPopup);
}

bool Layer::isPointerDown() {
    return ImGui::IsAnyMouseDown();
}

bool Layer::isAdjusting() {
    return ImGui::IsAnyItemActive() && !isTyping();
}

bool Layer::isEditing() {
    return ImGui::IsAnyItemActive() && ImGui::GetIO().WantCaptureMouse;
}

}  // namespace hdrlab::ui
