#include "ui/notices.hpp"

#include <algorithm>

#include <imgui_internal.h>

#include "renderer/support/terminal.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

constexpr size_t kMostShown = 4;
constexpr std::chrono::seconds kLifetime{6};

}  // namespace

void Notices::withdraw(const std::string& text) {
    std::erase_if(notices_, [&](const Notice& notice) { return notice.text == text; });
}

void Notices::post(std::string text, bool isError) {
    withdraw(text);
    if (notices_.size() == kMostShown) {
        const auto passing = std::ranges::find(notices_, false, &Notice::isError);
        notices_.erase(passing != notices_.end() ? passing : notices_.begin());
    }
    notices_.push_back({std::move(text), isError, Clock::now()});
}

void Notices::inform(std::string text) {
    post(std::move(text), false);
}

void Notices::warn(std::string text) {
    printNote(text);
    post(std::move(text), true);
}

std::optional<glm::vec4> Notices::draw(std::string_view busy, glm::vec2 corner) {
    if (notices_.empty() && busy.empty()) return std::nullopt;
    const float width =
        notices_.empty()
            ? ImGui::CalcTextSize(busy.data(), busy.data() + busy.size()).x + points(28)
            : points(420);
    // The border sets them off from a card under them.
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 1);
    if (form().isCompact()) ImGui::SetNextWindowBgAlpha(1);
    beginOverlay("notices", {corner.x - points(12), corner.y - points(44)}, {1, 1},
                 std::min(width, corner.x - points(24)));
    ImGui::PopStyleVar();
    // A card that has been moved here must not hide them.
    ImGui::BringWindowToDisplayFront(ImGui::GetCurrentWindow());
    for (const Notice& notice : notices_) {
        paragraph(notice.text, notice.isError ? kErrorColor : kTextColor);
    }
    paragraph(busy, kAccentColor);
    if (std::ranges::any_of(notices_, &Notice::isError)) {
        paragraph(form().isTouched ? "Tap to dismiss." : "Click to dismiss.", kQuietColor,
                  Font::small);
    }
    if (ImGui::IsWindowHovered() && ImGui::IsMouseClicked(ImGuiMouseButton_Left)) notices_.clear();
    const ImRect box = ImGui::GetCurrentWindow()->Rect();
    ImGui::End();
    return glm::vec4(box.Min.x, box.Min.y, box.Max.x, box.Max.y);
}

bool Notices::expire() {
    return std::erase_if(notices_, [](const Notice& notice) {
               return !notice.isError && Clock::now() - notice.posted > kLifetime;
           }) > 0;
}

bool Notices::anyWillExpire() const {
    return !std::ranges::all_of(notices_, &Notice::isError);
}

std::vector<std::string> Notices::texts() const {
    std::vector<std::string> texts;
    texts.reserve(notices_.size());
    for (const Notice& notice : notices_) texts.push_back(notice.text);
    return texts;
}

}  // namespace hdrlab::ui
