// Where the cards are: in a column at the right, or wherever each has been dragged by its title.
#pragma once

#include <imgui.h>

#include "ui/cards/follow_card.hpp"
#include "ui/cards/scope_card.hpp"

namespace hdrlab::ui {

inline constexpr float kCardWidthPoints = 330;
inline constexpr float kCardMarginPoints = 12;

class CardDeck {
public:
    void draw(const Model& model);
    // Whether any card is in the column, which the picture then keeps clear of.
    bool needsColumn(const Settings& settings) const;

private:
    enum Card { kPixel, kScope, kSecondScope, kCardCount };

    struct Position {
        std::optional<ImVec2> corner;  // Empty in the column.
        float height = 0;
    };
    struct Drag {
        Card card;
        ImVec2 grip;  // From the card's corner to the pointer.
    };

    static bool isShown(Card card, const Settings& settings);
    bool isInColumn(Card card, const Settings& settings) const;
    void followPointer();
    bool titleBar(const Model& model, Card card, const std::string& title);
    int plotsInColumn(const Settings& settings) const;
    float contents(const Model& model, Card card);
    void drawColumn(const Model& model, const std::vector<Card>& column, float left);
    void drawMoved(const Model& model, Card card, ImVec2 corner);

    FollowCard follow_;
    std::array<ScopeCard, 2> scopes_;
    std::array<Position, kCardCount> positions_;
    std::optional<Drag> drag_;
    std::vector<Card> column_;      // As in the last frame.
    float heightWithoutPlots_ = 0;  // Of the column, in the last frame.
    std::optional<Card> newest_;    // The column scrolls to it, until the user scrolls.
};

}  // namespace hdrlab::ui
