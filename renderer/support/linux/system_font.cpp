#include "renderer/support/system_font.hpp"

#include <memory>

#include <fontconfig/fontconfig.h>

#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

// Returns the file of the closest match, or nothing if it is of another kind.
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

FontFiles findFonts() {
    const std::unique_ptr<FcConfig, decltype(&FcConfigDestroy)> config(FcInitLoadConfigAndFonts(),
                                                                       FcConfigDestroy);
    if (!config) return {};
    return {findFont(config.get(), "Roboto,Noto Sans,sans-serif:regular"),
            findFont(config.get(), "Roboto,Noto Sans,sans-serif:medium"),
            findFont(config.get(), "monospace")};
}

}  // namespace

const FontFiles& systemFonts() {
    static const FontFiles files = findFonts();
    return files;
}

}  // namespace hdrlab
