#include "renderer/support/system_font.hpp"

#include <memory>
#include <span>

#include <fontconfig/fontconfig.h>

#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

using Config = std::unique_ptr<FcConfig, decltype(&FcConfigDestroy)>;
using Pattern = std::unique_ptr<FcPattern, decltype(&FcPatternDestroy)>;
using FontSet = std::unique_ptr<FcFontSet, decltype(&FcFontSetDestroy)>;

constexpr const char* kRegular = "Roboto,Noto Sans,sans-serif:regular";

// With the user's own preferences and language.
Pattern patternOf(FcConfig* config, const char* name) {
    Pattern wanted(FcNameParse(reinterpret_cast<const FcChar8*>(name)), FcPatternDestroy);
    FcConfigSubstitute(config, wanted.get(), FcMatchPattern);
    FcDefaultSubstitute(wanted.get());
    return wanted;
}

std::string fileOf(const FcPattern* font) {
    FcChar8* file = nullptr;
    if (font == nullptr || FcPatternGetString(font, FC_FILE, 0, &file) != FcResultMatch) return "";
    return reinterpret_cast<const char*>(file);
}

// Returns the file of the closest match, or nothing if it is of another kind.
std::string findFont(FcConfig* config, const char* name) {
    FcResult result = FcResultNoMatch;
    const Pattern found(FcFontMatch(config, patternOf(config, name).get(), &result),
                        FcPatternDestroy);
    const std::string path = fileOf(found.get());
    return lowerCase(path).ends_with(".ttf") || lowerCase(path).ends_with(".otf") ? path : "";
}

FontFiles findFonts() {
    const Config config(FcInitLoadConfigAndFonts(), FcConfigDestroy);
    if (!config) return {};
    return {findFont(config.get(), kRegular),
            findFont(config.get(), "Roboto,Noto Sans,sans-serif:medium"),
            findFont(config.get(), "monospace")};
}

FontSet sortFonts() {
    const Config config(FcInitLoadConfigAndFonts(), FcConfigDestroy);
    FcResult result = FcResultNoMatch;
    return {config ? FcFontSort(config.get(), patternOf(config.get(), kRegular).get(), FcFalse,
                                nullptr, &result)
                   : nullptr,
            FcFontSetDestroy};
}

}  // namespace

const FontFiles& systemFonts() {
    static const FontFiles files = findFonts();
    return files;
}

std::vector<FontFace> fallbackFontsFor(char32_t letter) {
    static const FontSet sorted = sortFonts();
    std::vector<FontFace> faces;
    if (!sorted) return faces;
    for (const FcPattern* font : std::span(sorted->fonts, static_cast<size_t>(sorted->nfont))) {
        FcCharSet* letters = nullptr;
        int index = 0;
        FcPatternGetInteger(font, FC_INDEX, 0, &index);
        // The index's upper half picks an instance of a variable font.
        if (FcPatternGetCharSet(font, FC_CHARSET, 0, &letters) == FcResultMatch &&
            FcCharSetHasChar(letters, letter) != FcFalse)
            faces.push_back({fileOf(font), index & 0xffff});
    }
    return faces;
}

}  // namespace hdrlab
