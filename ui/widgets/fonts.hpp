// The panel's fonts, taken from the system.
#pragma once

namespace hdrlab::ui {

enum class Font { body, strong, small, title, code };

// Sizes the fonts for `scale` pixels per point. Call it between frames, after applyTheme().
void scaleFonts(float scale, float pixelsPerUnit);

class FontScope {
public:
    explicit FontScope(Font font);
    FontScope(const FontScope&) = delete;
    FontScope& operator=(const FontScope&) = delete;
    ~FontScope();
};

}  // namespace hdrlab::ui
