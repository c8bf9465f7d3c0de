#include "renderer/inspect/shader_text.hpp"

#include <algorithm>
#include <stdexcept>

#include "renderer/support/embedded.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

bool isNamePart(char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
}

std::string_view withoutComment(std::string_view line) {
    return trimmed(line.substr(0, line.find("//")));
}

// The files are formatted, so a declaration starts in the first column, and ends where a line
// closes its last bracket.
void split(const std::string& file, std::vector<Declaration>& declarations) {
    Declaration next{.file = file};
    ptrdiff_t depth = 0;
    bool inCpp = false;
    for (const std::string_view line : splitLines(embeddedFile(file))) {
        const std::string_view code = withoutComment(line);
        if (line.empty() && next.name.empty()) {
            next.text.clear();
            continue;
        }
        // What only C++ needs is left out.
        inCpp = line.starts_with("#ifdef") || (inCpp && !line.starts_with("#endif"));
        if (inCpp || line.starts_with('#')) continue;
        next.text += std::string(line) + '\n';
        if (next.name.empty() && !code.empty())
            next.name = splitWords(code.substr(0, code.find_first_of("(={"))).back();
        depth += std::ranges::count(code, '{') - std::ranges::count(code, '}');
        if (depth == 0 && (code.ends_with(';') || code.ends_with('}'))) {
            declarations.push_back(next);
            next = {.file = file};
        }
    }
}

}  // namespace

const std::vector<Declaration>& colorDeclarations() {
    static const std::vector<Declaration> all = [] {
        std::vector<Declaration> declarations;
        split("shaders/color/types.glsl", declarations);
        constexpr std::string_view kInclude = "#include \"";
        for (const std::string_view line : splitLines(embeddedFile("shaders/color/color.glsl"))) {
            if (!line.starts_with(kInclude)) continue;
            split("shaders/" +
                      std::string(line.substr(kInclude.size(), line.size() - kInclude.size() - 1)),
                  declarations);
        }
        return declarations;
    }();
    return all;
}

std::string sourceOf(std::string_view name) {
    std::string text;
    for (const Declaration& declaration : colorDeclarations()) {
        if (declaration.name == name) text += (text.empty() ? "" : "\n") + declaration.text;
    }
    if (text.empty()) throw std::logic_error("shaders/color/ has no " + std::string(name));
    return text;
}

bool mentions(std::string_view code, std::string_view name) {
    for (const std::string_view whole : splitLines(code)) {
        const std::string_view line = withoutComment(whole);
        for (size_t at = 0; (at = line.find(name, at)) != std::string_view::npos;
             at += name.size()) {
            const size_t end = at + name.size();
            if ((at == 0 || (!isNamePart(line[at - 1]) && line[at - 1] != '.')) &&
                (end == line.size() || !isNamePart(line[end])))
                return true;
        }
    }
    return false;
}

}  // namespace hdrlab
