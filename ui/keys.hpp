// The keys and gestures, as the window and the manual list them.
#pragma once

#include <array>
#include <string_view>
#include <utility>

namespace hdrlab::ui {

inline constexpr std::array kKeys = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"1 2 3 4", "SDR 8-bit, SDR 10-bit, scRGB, PQ"},
    {"Ctrl+Z", "Undo; with Shift, redo"},
    {"Ctrl+O", "Open an image, a LUT or a preset"},
    {"PgDn, PgUp",
     "The next and the previous page of a lesson or the calibration, or image in the folder"},
    {"Space", "Pause the animation"},
    {"F", "Flip between sides A and B"},
    {"H", "Hide or show the panel"},
    {"P, Shift+P", "The next and the previous test pattern"},
    {"L", "List the lessons"},
    {"N, B", "Next and back in a lesson, the calibration or --patches"},
    {"F5", "Present the lessons, and stop"},
    {"F11", "Fill the screen"},
    {"F12", "Save a screenshot"},
    {"? or F1", "List the keys"},
    {"Arrows", "Move about the panel; Left and Right adjust a slider, or turn a lesson's pages"},
    {"Space, Enter", "Use a control; type its value"},
    {"Esc", "Let go of a control; stop presenting; leave the full screen"},
    {"Ctrl+Tab", "Go from the panel to the cards and back"},
    {"Double click", "Type a slider's value"},
    {"Shift+drag", "Move a slider finely"},
    {"Drag, wheel", "Orbit or pan; move closer or zoom"},
    {"Click", "Follow that pixel"},
    {"Right click", "Reset the view"},
    {"Drag a title", "Move that card"},
    {"Drop a file", "Open an image, a .toml preset or a .cube LUT"},
});

// These hold while a pattern is shown with the panel hidden.
inline constexpr std::array kMeterKeys =
    std::to_array<std::pair<std::string_view, std::string_view>>({
        {"P, Shift+P", "The next and the previous pattern"},
        {"Up, Down", "The level, in round nits"},
        {"Shift+Up, Down", "The level, by 5% of the PQ signal"},
        {"Ctrl+Up, Down", "The level, by one PQ code"},
        {"Left, Right", "The window's size: 1, 2, 5, 10, 25, 50 or 100%"},
        {"C, Shift+C", "The next and the previous colour"},
        {"I", "Swap the level and the background"},
        {"N, B", "The next and the previous of --patches"},
        {"Space", "Pause their timer, or a moving pattern"},
        {"F11", "Fill the screen"},
        {"H", "Show the panel, and with it the other keys"},
    });

}  // namespace hdrlab::ui
