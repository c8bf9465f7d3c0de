// Small pieces that the panel's parts share. Text is always shown as it is, never as a format.
#pragma once

#include <string>
#include <string_view>

#include <glm/vec3.hpp>

#include "ui/widgets/fonts.hpp"
#include "ui/widgets/theme.hpp"

namespace hdrlab::ui {

// Wraps at the window's edge.
void paragraph(std::string_view text, ImU32 color = kTextColor, Font font = Font::body);

// Whether the pointer or the keyboard's focus is on the last item, even a disabled one.
bool isPointedAt();

// Open while it lives.
class Tooltip {
public:
    enum class Place { besideItem, atPointer };

    explicit Tooltip(Place place = Place::besideItem);
    Tooltip(const Tooltip&) = delete;
    Tooltip& operator=(const Tooltip&) = delete;
    ~Tooltip();
};

// A tooltip for the last item.
void explain(std::string_view text);

void heading(std::string_view text);

// A card's first line. True if its close button was pressed.
bool cardTitle(std::string_view title);

// To about four figures, with no exponent.
std::string shortNumber(double value);

// Starts a row with its label; the next item goes in the column beside it.
void rowLabel(std::string_view label, ImU32 color = kTextColor);

// A label and a value that cannot be edited.
void fact(std::string_view label, std::string_view value, std::string_view aside = {});

ImU32 colorOf(glm::vec3 srgb);

// A square of one sRGB colour.
void swatch(glm::vec3 srgb, float side);

// One of a row of buttons that pick between alternatives.
bool segment(const char* label, bool selected, float width);

// The width of each of `count` segments that share `total`.
float segmentWidth(float total, size_t count);

// A window with no decoration, placed by `pivot` (0 to 1 across it). End it with ImGui::End().
void beginOverlay(const char* id, ImVec2 position, ImVec2 pivot, float width);

}  // namespace hdrlab::ui
