#include "ui/cards/card_deck.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "renderer/settings/debug_overrides.hpp"
#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

constexpr std::array kCardNames{"pixel-card", "scope-card", "second-scope-card"};

float columnHeight(const Model& model) {
    const Viewport& viewport = model.frame.viewport;
    return form().isStacked ? bandOf(viewport).size.y
                            : footOf(viewport) - 2 * points(kCardMarginPoints);
}

void beginCardWindow(const Model& model, const char* id, ImVec2 corner,
                     ImGuiWindowFlags flags = 0) {
    const float width = points(kCardWidthPoints);
    ImGui::SetNextWindowPos(corner);
    ImGui::SetNextWindowSizeConstraints(
        {width, 0}, {width, footOf(model.frame.viewport) - 2 * points(kCardMarginPoints)});
    ImGui::Begin(id, nullptr,
                 flags | ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoFocusOnAppearing);
}

// Six dots, which say that a thing can be dragged.
void drawGrip(ImVec2 corner) {
    for (const float x : {2.0f, 6.0f}) {
        for (const float y : {4.0f, 8.0f, 12.0f}) {
            ImGui::GetWindowDrawList()->AddCircleFilled(
                {corner.x + points(x), corner.y + points(y)}, points(1) * 1.2f, kQuietColor);
        }
    }
}

}  // namespace

bool CardDeck::isShown(Card card, const Settings& settings) {
    if (card == kPixel) return settings.follow;
    return scopesOf(settings)[card - kScope] != Scope::off;
}

bool CardDeck::isInColumn(Card card, const Settings& settings) const {
    return isShown(card, settings) && !positions_[card].corner;
}

bool CardDeck::needsColumn(const Settings& settings) const {
    const Settings shown = withoutHiddenViews(settings);
    return isInColumn(kPixel, shown) || isInColumn(kScope, shown) ||
           isInColumn(kSecondScope, shown);
}

// ImGui's own dragging would end when the card leaves the column for a window of its own.
void CardDeck::followPointer() {
    if (!ImGui::IsMouseDown(ImGuiMouseButton_Left)) drag_.reset();
    if (!drag_ || !ImGui::IsMouseDragging(ImGuiMouseButton_Left) || !ImGui::IsMousePosValid())
        return;
    const ImVec2 pointer = ImGui::GetMousePos();
    positions_[drag_->card].corner = ImVec2(pointer.x - drag_->grip.x, pointer.y - drag_->grip.y);
}

// True if its close button was pressed.
bool CardDeck::titleBar(const Model& model, Card card, const std::string& title) {
    const ImVec2 start = ImGui::GetCursorScreenPos();
    const float side = smallControlSide();
    const bool isMoved = positions_[card].corner.has_value();
    const float dockWidth = points(44);
    const float handleWidth =
        ImGui::GetContentRegionAvail().x - side - points(6) - (isMoved ? dockWidth + points(6) : 0);
    ImGui::InvisibleButton("handle", {std::max(handleWidth, 1.0f), side});
    noteControl(model, kCardNames[card]);
    if (ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    if (ImGui::IsItemClicked() && !form().isStacked) {
        const ImVec2 pointer = ImGui::GetMousePos();
        const ImVec2 padding = ImGui::GetStyle().WindowPadding;
        drag_ = {card, {pointer.x - start.x + padding.x, pointer.y - start.y + padding.y}};
    }
    if (isMoved) {
        ImGui::SameLine();
        ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, 0});
        if (ImGui::Button("Dock", {dockWidth, side})) positions_[card].corner.reset();
        ImGui::PopStyleVar();
        noteControl(model, fmt::format("dock-{}", kCardNames[card]));
        explain("Put it back in the column at the right.");
    }
    if (!form().isStacked) drawGrip({start.x, start.y + (side - ImGui::GetTextLineHeight()) / 2});
    ImGui::SetCursorScreenPos({start.x + points(form().isStacked ? 0 : 14), start.y});
    return cardTitle(title);
}

int CardDeck::plotsInColumn(const Settings& settings) const {
    int count = 0;
    for (const Card card : {kScope, kSecondScope})
        count += isInColumn(card, settings) && scopesOf(settings)[card - kScope] != Scope::numbers;
    return count;
}

// Returns the height of its plot.
float CardDeck::contents(const Model& model, Card card) {
    ImGui::PushID(card);
    float plotHeight = 0;
    if (card == kPixel) {
        if (titleBar(model, card, FollowCard::titleOf(model)))
            model.edit({{&Settings::follow, false}});
        // With plots below it, it has the room for only one line a stage.
        const auto needed = static_cast<float>(520 + 230 * plotsInColumn(model.settings));
        follow_.draw(model, isInColumn(card, model.settings) &&
                                footOf(model.frame.viewport) < points(needed));
    } else {
        const Settings& settings = model.settings;
        const std::array<Scope, 2> scopes = scopesOf(settings);
        const Scope scope = scopes[card - kScope];
        if (titleBar(model, card, std::string(ScopeCard::optionOf(scope).title)))
            model.emit(ToggleScope{scope});
        // The column's plots share what its text leaves, so that none needs scrolling to.
        float room = footOf(model.frame.viewport) - points(224);
        if (isInColumn(card, settings)) {
            room = (columnHeight(model) - heightWithoutPlots_) /
                   static_cast<float>(std::max(plotsInColumn(settings), 1));
        }
        plotHeight =
            scopes_[card - kScope].draw(model, scope, card == kScope || scopes[0] == Scope::off,
                                        std::max(std::floor(room), points(130)));
    }
    ImGui::PopID();
    return plotHeight;
}

void CardDeck::drawMoved(const Model& model, Card card, ImVec2 corner) {
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    Position& position = positions_[card];
    beginCardWindow(model, kCardNames[card],
                    {std::max(std::min(corner.x, display.x - points(kCardWidthPoints)), 0.0f),
                     std::max(std::min(corner.y, display.y - position.height), 0.0f)});
    position.height = ImGui::GetWindowHeight();
    contents(model, card);
    ImGui::End();
}

void CardDeck::drawColumn(const Model& model, const std::vector<Card>& column, float left) {
    // A click on it must not hide a notice or a moved card behind it.
    if (form().isStacked) {
        beginArea("cards", bandOf(model.frame.viewport));
    } else {
        beginCardWindow(model, "cards", {left, points(kCardMarginPoints)},
                        ImGuiWindowFlags_NoBringToFrontOnFocus);
    }
    const bool isScrolled = ImGui::GetIO().MouseWheel != 0 || ImGui::IsAnyMouseDown();
    // A finger scrolls with no pointer, so for a finger the column goes to a new card only once.
    if (form().isTouched ||
        (isScrolled && ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem)))
        newest_.reset();
    const auto added = std::ranges::find_if(
        column, [&](Card card) { return std::ranges::count(column_, card) == 0; });
    if (added != column.end()) newest_ = *added;
    const float top = ImGui::GetStyle().WindowPadding.y;
    float plotsHeight = 0;
    for (const Card card : column) {
        if (card != column.front()) ImGui::Separator();
        if (card == newest_) ImGui::SetScrollY(ImGui::GetCursorPosY() - top);
        plotsHeight += contents(model, card);
    }
    const float rest = ImGui::GetCursorPosY() + top - plotsHeight;
    model.controls.isUnsettled |= std::abs(std::exchange(heightWithoutPlots_, rest) - rest) > 1;
    scrollHint();
    ImGui::End();
}

void CardDeck::draw(const Model& model) {
    followPointer();
    if (form().isStacked) positions_ = {};
    const Settings shown = withoutHiddenViews(model.settings);
    std::vector<Card> column;
    for (const Card card : {kPixel, kScope, kSecondScope}) {
        const std::optional<ImVec2> corner = positions_[card].corner;
        if (!isShown(card, shown)) {
            card == kPixel ? follow_.close() : scopes_[card - kScope].close();
        } else if (corner) {
            drawMoved(model, card, *corner);
        } else {
            column.push_back(card);
        }
    }
    float left = ImGui::GetIO().DisplaySize.x;
    if (!column.empty()) {
        left -= points(kCardWidthPoints + kCardMarginPoints);
        drawColumn(model, column, left);
    }
    column_ = column;
    if (shown.follow) follow_.drawDetail(model, left - points(kCardMarginPoints));
}

}  // namespace hdrlab::ui
