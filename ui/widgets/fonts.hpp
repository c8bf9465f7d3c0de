// The panel's fonts, taken from the system.
#pragma once

namespace hdrlab::ui {

enum class Font { body, strong, small, title, code };

// Rebuilds ImGui's atlas at this many pixels per point.
void loadFonts(float scale);

class FontScope {
public:
    explicit FontScope(Font font);
    FontScope(const FontScope&) = delete;
    FontScope& operator=(const FontScope&) = delete;
    ~FontScope();
};

}  // namespace hdrlab::ui
