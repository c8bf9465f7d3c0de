// Small pieces that the panel's parts share. Text is always shown as it is, never as a format.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include "renderer/settings/picture.hpp"
#include "ui/widgets/fonts.hpp"
#include "ui/widgets/theme.hpp"

namespace hdrlab::ui {

// It never wraps.
void textLine(std::string_view text, ImU32 color = kTextColor, Font font = Font::body);
// Wraps at the window's edge, but never inside a number.
void paragraph(std::string_view text, ImU32 color = kTextColor, Font font = Font::body);

inline constexpr std::array<ImGuiKey, 4> kArrowKeys{ImGuiKey_LeftArrow, ImGuiKey_RightArrow,
                                                    ImGuiKey_UpArrow, ImGuiKey_DownArrow};

bool isKeyPressed(ImGuiKey key, bool repeats = true);

// Whether the pointer or the keyboard's focus is on the last item, even a disabled one.
bool isPointedAt();

// Open while it lives.
class Tooltip {
public:
    // For the last item, within the panel or the card that it is on.
    Tooltip();
    // For something on the picture, within a panel of this width.
    explicit Tooltip(float width);
    Tooltip(const Tooltip&) = delete;
    Tooltip& operator=(const Tooltip&) = delete;
    ~Tooltip();

private:
    static void begin(ImVec2 corner, ImVec2 size, float itemTop, float itemBottom);
};

// A tooltip for the last item.
void explain(std::string_view text);

void heading(std::string_view text);

// The height of a close button or an item of a list: one line of text, or a finger.
float smallControlSide();
bool listItem(const std::string& label, bool isSelected = false);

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

// A ring, or a tick if `isDone`, at the start of a line.
void tick(bool isDone, bool isInList = false);

// One of a row of buttons that pick between alternatives.
bool segment(const char* label, bool selected, float width);

// The width of each of `count` segments that share `total`.
float segmentWidth(float total, size_t count);

// From the framebuffer's pixels to ImGui's units.
glm::vec2 inUnits(glm::vec2 pixels);

// Where the picture ends, above any caption.
float footOf(const Viewport& viewport);

// In ImGui's units.
struct Area {
    glm::vec2 corner;
    glm::vec2 size;
};
// The two parts under the picture, in the stacked form.
Area bandOf(const Viewport& viewport);
Area sheetOf(const Viewport& viewport);

// With line breaks, so that it fits this width in the present font.
std::string wrapped(std::string_view text, float width);

// On a small screen, says so if the window can be scrolled further. Call it last.
void scrollHint();

// Text on a plate, on the picture. `anchor` is the point of the plate, from 0 to 1 across and down
// it, that goes at `position`. Returns the plate: left, top, right and bottom.
glm::vec4 tag(std::string text, glm::vec2 position, glm::vec2 anchor);

// A window with no decoration, placed by `pivot` (0 to 1 across it). End it with ImGui::End().
void beginOverlay(const char* id, ImVec2 position, ImVec2 pivot, float width);
// The same for an opaque one that covers this area.
void beginArea(const char* id, const Area& area, ImGuiWindowFlags flags = 0);

}  // namespace hdrlab::ui
