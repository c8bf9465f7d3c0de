#include "renderer/export/language.hpp"

#include <algorithm>
#include <regex>
#include <vector>

#include <fmt/core.h>

#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

constexpr size_t kColumns = 100;

struct Respelling {
    std::regex from;
    const char* to;
};

// "a|b", for the matrices a and b.
std::string matrixNamesIn(const std::string& glsl) {
    const std::regex declaration(R"(\bmat3 (\w+))");
    std::string names = "mat3";
    for (std::sregex_iterator each(glsl.begin(), glsl.end(), declaration), end; each != end; ++each)
        names += '|' + each->str(1);
    return names;
}

std::vector<Respelling> respellingsFor(Language language, const std::string& glsl) {
    using std::regex;
    // Only C++ needs the f of 1.0f.
    const Respelling suffix{regex(R"(\b(\d[\d.]*(e-?\d+)?)f\b)"), "$1"};
    if (language == Language::glsl) return {suffix};
    return {suffix,
            // HLSL widens a scalar argument by itself. Otherwise a constructor with one argument
            // is a cast.
            {regex(R"((pow\(.*, )vec3\(([^(),]+)\))"), "$1$2"},
            {regex(R"(\b(i?vec\d)\(([\w.]+)\))"), "($1)$2"},
            {regex(R"(\b(i?vec\d)(\([^(),]+\)))"), "($1)$2"},
            {regex(R"(\b((?:\w+\.)?(?:)" + matrixNamesIn(glsl) + R"()) \* (\w+))"), "mul($1, $2)"},
            {regex(R"(\bvec(\d)\b)"), "float$1"},
            {regex(R"(\bivec(\d)\b)"), "int$1"},
            {regex(R"(\bmat3\b)"), "float3x3"},
            {regex(R"(\bmix\()"), "lerp("},
            {regex(R"(\batan\()"), "atan2("},
            {regex("^const "), "static const "}};
}

// GLSL lists a matrix's numbers by columns, and HLSL by rows. Empty if the line lists none.
std::string matrixLines(const std::string& line, size_t indent, Language language) {
    static const std::regex matrix(R"(^(.*(?:mat3|float3x3)\()([-\d.e, ]+)(\).*)$)");
    std::smatch parts;
    if (!std::regex_match(line, parts, matrix)) return "";
    std::string list = parts[2];
    std::erase(list, ',');
    const std::vector<std::string_view> numbers = splitWords(list);
    std::string text = parts[1];
    for (size_t i = 0; i < 3; ++i) {
        const auto at = [&](size_t j) {
            return numbers.at(language == Language::glsl ? 3 * i + j : 3 * j + i);
        };
        text += fmt::format("\n{:{}}{}, {}, {}{}", "", indent + 4, at(0), at(1), at(2),
                            i < 2 ? "," : parts.str(3));
    }
    return text;
}

// The last space, out of those that follow the loosest operator in the fewest brackets.
size_t bestBreakIn(std::string_view line) {
    constexpr std::string_view kLoosestFirst = ",,??+-*/";  // In pairs that bind alike.
    size_t best = std::string_view::npos;
    size_t loosest = std::string_view::npos;
    size_t depth = 100;  // A line may close brackets that an earlier one opened.
    for (size_t i = 1; i <= kColumns; ++i) {
        if (line[i - 1] == '(') ++depth;
        if (line[i - 1] == ')') --depth;
        const size_t rank = kLoosestFirst.find(line[i - 1]);
        if (line[i] != ' ' || i < kColumns / 3 || rank == std::string_view::npos) continue;
        if (const size_t binding = 4 * depth + rank / 2; binding <= loosest) {
            best = i;
            loosest = binding;
        }
    }
    return best;
}

std::string laidOut(std::string line, Language language) {
    const size_t indent = line.find_first_not_of(' ');
    if (std::string matrix = matrixLines(line, indent, language); !matrix.empty()) return matrix;
    std::string text;
    while (line.size() > kColumns) {
        const size_t at = bestBreakIn(line);
        if (at == std::string::npos) break;
        text += line.substr(0, at) + '\n';
        line.replace(0, at + 1, indent + 8, ' ');
    }
    return text + line;
}

}  // namespace

std::string spelledIn(Language language, const std::string& glsl) {
    const std::vector<Respelling> respellings = respellingsFor(language, glsl);
    std::string text;
    for (const std::string_view line : splitLines(glsl)) {
        const size_t comment = std::min(line.find("//"), line.size());
        std::string code(line.substr(0, comment));
        for (const auto& [from, to] : respellings) code = std::regex_replace(code, from, to);
        text += laidOut(std::move(code), language).append(line.substr(comment)) + '\n';
    }
    return text;
}

}  // namespace hdrlab
