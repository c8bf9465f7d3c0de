#include "ui/widgets/fonts.hpp"

#include <array>
#include <cmath>
#include <string>

#include <imgui.h>

#include "renderer/support/system_font.hpp"

namespace hdrlab::ui {
namespace {

void addFont(const std::string& path, float pixels) {
    // Latin, Greek and Cyrillic for file names; punctuation and signs for the panel's own text.
    static constexpr std::array<ImWchar, 11> kRanges{0x20,   0x17f,  0x370,  0x45f,  0x2013, 0x2032,
                                                     0x2212, 0x2212, 0x2248, 0x2265, 0};
    ImFontConfig config;
    config.SizePixels = std::round(pixels);
    config.OversampleH = 2;
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    if (path.empty()) {
        atlas.AddFontDefault(&config);
    } else {
        atlas.AddFontFromFileTTF(path.c_str(), config.SizePixels, &config, kRanges.data());
    }
}

}  // namespace

void loadFonts(float scale) {
    const FontFiles& files = systemFonts();
    ImGui::GetIO().Fonts->Clear();
    // In the order of `enum class Font`.
    addFont(files.regular, 16 * scale);
    addFont(files.medium, 16 * scale);
    addFont(files.regular, 14 * scale);
    addFont(files.medium, 22 * scale);
    addFont(files.monospace, 13 * scale);
}

FontScope::FontScope(Font font) {
    ImGui::PushFont(ImGui::GetIO().Fonts->Fonts[static_cast<int>(font)]);
}

FontScope::~FontScope() {
    ImGui::PopFont();
}

}  // namespace hdrlab::ui
