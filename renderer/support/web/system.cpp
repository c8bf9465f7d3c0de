// As much of system.hpp and system_font.hpp as the window uses.
#include "renderer/support/system.hpp"

#include <emscripten/val.h>

#include "renderer/support/system_font.hpp"

namespace hdrlab {

using emscripten::val;

void keepGlLoaded() {}

void showError(const char* message) {
    val::module_property("fail")(std::string(message));
}

std::string programWord() {
    return "hdrlab";
}

// A page has no environment, but a test can give it this object.
std::string environmentVariable(const char* name) {
    const val all = val::global("hdrlabEnvironment");
    return all.isUndefined() || all[name].isUndefined() ? "" : all[name].as<std::string>();
}

std::filesystem::path configFolder() {
    return "/config";
}

// A page cannot read the system's fonts, so these are built in.
const FontFiles& systemFonts() {
    static const FontFiles files{"/fonts/Roboto-Regular.ttf", "/fonts/Roboto-Medium.ttf",
                                 "/fonts/DejaVuSansMono.ttf"};
    return files;
}

std::vector<FontFace> fallbackFontsFor(char32_t /*letter*/) {
    return {{systemFonts().monospace}};
}

}  // namespace hdrlab
