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
    ImFontConfig config;
    config.SizePixels = std::round(pixels);
    config.OversampleH = 2;
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    if (path.empty()) {
        atlas.AddFontDefault(&config);
    } else {
        atlas.AddFontFromFileTTF(path.c_str(), config.SizePixels, &config, kCommonLetters.data());
    }
}

// Adds to the last font, at the size of Roboto's own letters.
void mergeLetters(RareLetters& letters, float pixels) {
    constexpr float kRobotoEmsPerLine = 1.17f;
    for (auto& [face, lender] : letters.lenders()) {
        if (lender.ranges.front() == 0) continue;
        ImFontConfig config;
        config.MergeMode = true;
        config.FontDataOwnedByAtlas = false;
        config.FontNo = static_cast<decltype(config.FontNo)>(face.index);
        config.OversampleH = 2;
        ImGui::GetIO().Fonts->AddFontFromMemoryTTF(
            lender.file.data(), static_cast<int>(lender.file.size()),
            pixels * lender.emsPerLine / kRobotoEmsPerLine, &config, lender.ranges.data());
    }
}

// In the order of `enum class Font`.
constexpr std::array<float, 7> kPoints{16, 16, 14, 22, 13, 20, 28};

void loadFonts(float scale, RareLetters& letters) {
    ImGui::GetIO().UserData = &letters;
    ImGui::GetIO().Fonts->Clear();
    const FontFiles& files = systemFonts();
    const std::array paths{files.regular,   files.medium,  files.regular, files.medium,
                           files.monospace, files.regular, files.regular};
    for (size_t font = 0; font < paths.size(); ++font) {
        addFont(paths[font], kPoints[font] * scale);
        mergeLetters(letters, kPoints[font] * scale);
    }
}

ImFont* fontOf(size_t index) {
    return ImGui::GetIO().Fonts->Fonts[static_cast<int>(index)];
}

}  // namespace

#if IMGUI_VERSION_NUM < 19200

void makeFonts(float scale, float pixelsPerUnit, RareLetters& letters) {
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    loadFonts(scale, letters);
    ImGui_ImplOpenGL3_CreateFontsTexture();
    ImGui::GetIO().FontGlobalScale = 1 / pixelsPerUnit;
}

FontScope::FontScope(Font font) {
    ImGui::PushFont(fontOf(static_cast<size_t>(font)));
}

#else

// From 1.92 ImGui draws each glyph when it is first needed, at the framebuffer's own density.
void makeFonts(float scale, float pixelsPerUnit, RareLetters& letters) {
    loadFonts(1, letters);
    ImGui::GetStyle().FontSizeBase = kPoints[0];
    ImGui::GetStyle().FontScaleMain = scale / pixelsPerUnit;
}

FontScope::FontScope(Font font) {
    const auto index = static_cast<size_t>(font);
    ImGui::PushFont(fontOf(index), kPoints[index]);
}

#endif

void needLetters(std::string_view text) {
    static_cast<RareLetters*>(ImGui::GetIO().UserData)->note(text);
}

FontScope::~FontScope() {
    ImGui::PopFont();
}

}  // namespace hdrlab::ui
