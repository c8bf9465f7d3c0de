#include "ui/fonts.hpp"

#include <array>
#include <cmath>
#include <memory>
#include <string>

#include <fontconfig/fontconfig.h>
#include <imgui.h>

#include "renderer/text.hpp"

namespace hdrlab::ui {
namespace {

// Returns the file of the closest match, or nothing if ImGui could not read it.
std::string findFont(FcConfig* config, const char* name) {
    using Pattern = std::unique_ptr<FcPattern, decltype(&FcPatternDestroy)>;
    const Pattern wanted(FcNameParse(reinterpret_cast<const FcChar8*>(name)), FcPatternDestroy);
    FcConfigSubstitute(config, wanted.get(), FcMatchPattern);
    FcDefaultSubstitute(wanted.get());
    FcResult result = FcResultNoMatch;
    const Pattern found(FcFontMatch(config, wanted.get(), &result), FcPatternDestroy);
    FcChar8* file = nullptr;
    if (!found || FcPatternGetString(found.get(), FC_FILE, 0, &file) != FcResultMatch) return "";
    const std::string path = reinterpret_cast<const char*>(file);
    return lowerCase(path).ends_with(".ttf") || lowerCase(path).ends_with(".otf") ? path : "";
}

struct FontFiles {
    std::string regular;
    std::string medium;
};

FontFiles findFonts() {
    const std::unique_ptr<FcConfig, decltype(&FcConfigDestroy)> config(FcInitLoadConfigAndFonts(),
                                                                       FcConfigDestroy);
    if (!config) return {};
    return {findFont(config.get(), "Roboto,Noto Sans,sans-serif:regular"),
            findFont(config.get(), "Roboto,Noto Sans,sans-serif:medium")};
}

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
    static const FontFiles files = findFonts();
    ImGui::GetIO().Fonts->Clear();
    // In the order of `enum class Font`.
    addFont(files.regular, 16 * scale);
    addFont(files.medium, 16 * scale);
    addFont(files.regular, 14 * scale);
    addFont(files.medium, 22 * scale);
}

FontScope::FontScope(Font font) {
    ImGui::PushFont(ImGui::GetIO().Fonts->Fonts[static_cast<int>(font)]);
}

FontScope::~FontScope() {
    ImGui::PopFont();
}

}  // namespace hdrlab::ui
