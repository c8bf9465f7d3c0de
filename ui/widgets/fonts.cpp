#include "ui/widgets/fonts.hpp"

#include <array>
#include <cmath>
#include <string>

#include <backends/imgui_impl_opengl3.h>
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

// In the order of `enum class Font`.
constexpr std::array<float, 5> kPoints{16, 16, 14, 22, 13};

void loadFonts(float scale) {
    const FontFiles& files = systemFonts();
    const std::array paths{files.regular, files.medium, files.regular, files.medium,
                           files.monospace};
    for (size_t font = 0; font < paths.size(); ++font) addFont(paths[font], kPoints[font] * scale);
}

ImFont* fontOf(size_t index) {
    return ImGui::GetIO().Fonts->Fonts[static_cast<int>(index)];
}

}  // namespace

#if IMGUI_VERSION_NUM < 19200

void scaleFonts(float scale, float pixelsPerUnit) {
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    ImGui::GetIO().Fonts->Clear();
    loadFonts(scale);
    ImGui_ImplOpenGL3_CreateFontsTexture();
    ImGui::GetIO().FontGlobalScale = 1 / pixelsPerUnit;
}

FontScope::FontScope(Font font) {
    ImGui::PushFont(fontOf(static_cast<size_t>(font)));
}

#else

// From 1.92 ImGui draws each glyph when it is first needed, at the framebuffer's own density.
void scaleFonts(float scale, float pixelsPerUnit) {
    if (ImGui::GetIO().Fonts->Fonts.empty()) loadFonts(1);
    ImGui::GetStyle().FontSizeBase = kPoints[0];
    ImGui::GetStyle().FontScaleMain = scale / pixelsPerUnit;
}

FontScope::FontScope(Font font) {
    const auto index = static_cast<size_t>(font);
    ImGui::PushFont(fontOf(index), kPoints[index]);
}

#endif

FontScope::~FontScope() {
    ImGui::PopFont();
}

}  // namespace hdrlab::ui
