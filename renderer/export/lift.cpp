#include "renderer/export/lift.hpp"

#include <algorithm>
#include <cctype>
#include <regex>
#include <set>
#include <utility>

#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

using Names = std::set<std::string>;

// A function, a struct or a group of constants, with its comment. Blank lines set these apart.
struct Definition {
    std::string heading;  // The comment that its file starts with.
    std::string text;
    Names defines;
    Names uses;
};

std::string_view codeOf(std::string_view line) {
    return line.substr(0, line.find("//"));
}

// Replaces each name with what `change` returns for it. A field is not a name.
template <typename Change>
std::string withNames(std::string_view code, Change change) {
    const auto isInName = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; };
    std::string changed;
    while (!code.empty()) {
        const auto length = std::ranges::find_if_not(code, isInName) - code.begin();
        const std::string word(code.substr(0, std::max<size_t>(length, 1)));
        code.remove_prefix(word.size());
        changed += length == 0 || changed.ends_with('.') ? word : change(word);
    }
    return changed;
}

// A prefix would spoil the way in which a long statement is broken into lines, so that is undone.
std::string unwrapped(std::string_view file) {
    std::string text;
    bool isOpen = false;
    for (std::string_view line : splitLines(file)) {
        // An empty comment only keeps a matrix in shape.
        if (line.ends_with(" //")) line = line.substr(0, line.rfind(',') + 1);
        const std::string_view code = trimmed(codeOf(line));
        text += isOpen ? trimmed(line) : line;
        isOpen = !code.empty() && code.front() != '#' &&
                 std::string_view(";{}").find(code.back()) == std::string_view::npos;
        text += isOpen ? ' ' : '\n';
    }
    return text;
}

void addLine(Definition& definition, const std::string& line) {
    static const std::regex declaration(R"(^(?:struct|(?:const )?\w+) (\w+)(?: [={]|[(\[]))");
    if (std::smatch name; std::regex_search(line, name, declaration))
        definition.defines.insert(name[1]);
    withNames(codeOf(line),
              [&](const std::string& name) { return *definition.uses.insert(name).first; });
    definition.text += line + '\n';
}

// Adds the definitions of a file, after those of its includes.
void readDefinitions(const std::string& path, const gl::Substitutes& substitutes, Names& seen,
                     std::vector<Definition>& all) {
    if (!seen.insert(path).second) return;
    const std::string file =
        substitutes.contains(path) ? substitutes.at(path) : unwrapped(gl::libraryShader(path));
    std::string heading;
    bool isInHeading = true;
    bool isForCpp = false;
    bool followsBlank = false;
    for (const std::string_view line : splitLines(file)) {
        isInHeading = isInHeading && line.starts_with("//");
        if (isInHeading) {
            heading.append(line).push_back('\n');
        } else if (const auto included = gl::includedBy(line)) {
            readDefinitions(std::string(*included), substitutes, seen, all);
        } else if (isForCpp || line == "#ifdef __cplusplus") {
            isForCpp = line != "#endif";
        } else if (!line.empty() && line != "#pragma once") {
            if (followsBlank && line.front() != ' ') all.push_back({.heading = heading});
            if (followsBlank && line.front() == ' ') addLine(all.back(), "");
            addLine(all.back(), std::string(line));
        }
        followsBlank = line.empty();
    }
}

// kPqM1 becomes HDRLAB_PQ_M1, pqFromNits hdrlabPqFromNits, and LutTable HdrlabLutTable.
std::string prefixed(const std::string& name) {
    static const std::regex capital("[A-Z]");
    if (name.starts_with("hdrlab")) return name;
    if (name[0] == 'k' && std::isupper(name[1]) != 0)
        return "HDRLAB" + upperCase(std::regex_replace(name.substr(1), capital, "_$&"));
    if (std::isupper(name[0]) != 0) return "Hdrlab" + name;
    return "hdrlab" + upperCase(name.substr(0, 1)) + name.substr(1);
}

std::string withPrefixes(std::string_view text, const Names& globals) {
    std::string changed;
    for (const std::string_view line : splitLines(text)) {
        const std::string_view code = codeOf(line);
        changed += withNames(code, [&](const std::string& name) {
            return globals.contains(name) ? prefixed(name) : name;
        });
        changed.append(line.substr(code.size())).push_back('\n');
    }
    return changed;
}

}  // namespace

std::string withDefinitions(std::string_view code, std::string_view path,
                            const gl::Substitutes& substitutes) {
    Names seen;
    std::vector<Definition> all;
    readDefinitions(std::string(path), substitutes, seen, all);
    Definition root;
    for (const std::string_view line : splitLines(code)) addLine(root, std::string(line));

    // A definition can use only those before it, so one pass from the end finds all that are
    // needed.
    std::vector<const Definition*> needed;
    std::ranges::reverse(all);
    for (const Definition& each : all) {
        const auto isUsed = [&](const std::string& name) { return root.uses.contains(name); };
        if (std::ranges::none_of(each.defines, isUsed)) continue;
        needed.insert(needed.begin(), &each);
        root.uses.insert(each.uses.begin(), each.uses.end());
        root.defines.insert(each.defines.begin(), each.defines.end());
    }

    std::string text;
    std::string heading;
    for (const Definition* each : needed) {
        if (std::exchange(heading, each->heading) != each->heading && !heading.empty())
            text += heading + (each->text.starts_with("//") ? "\n" : "");
        text += each->text + '\n';
    }
    return withPrefixes(text + root.text, root.defines);
}

}  // namespace hdrlab
