#include "renderer/support/text.hpp"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <numeric>

#include <fmt/core.h>
#include <utf8.h>

namespace hdrlab {
namespace {

constexpr std::string_view kSpaces = " \t\r\n\f\v";

// From UTF-16 or UTF-32. Whatever is not a character is replaced.
std::string toUtf8(std::string_view bytes, size_t unitBytes, std::endian order) {
    std::u32string units(bytes.size() / unitBytes, 0);
    for (size_t i = 0; i < units.size() * unitBytes; ++i) {
        const size_t place = order == std::endian::little ? i % unitBytes : ~i % unitBytes;
        units[i / unitBytes] |= char32_t{static_cast<uint8_t>(bytes[i])} << (8 * place);
    }
    std::string text;
    for (auto unit = units.begin(); unit != units.end();) {
        const bool isPair = unitBytes == 2 && unit[0] >> 10 == 0x36 && unit + 1 != units.end() &&
                            unit[1] >> 10 == 0x37;
        if (isPair) {
            utf8::utf16to8(unit, unit + 2, std::back_inserter(text));
        } else if (*unit >> 11 == 0x1b || *unit > 0x10ffff) {
            text += kReplacementCharacter;
        } else {
            utf8::append(*unit, std::back_inserter(text));
        }
        unit += isPair ? 2 : 1;
    }
    if (bytes.size() % unitBytes != 0) text += kReplacementCharacter;
    return text;
}

size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char c : a) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j < row.size(); ++j) {
            const size_t cost =
                std::min({row[j] + 1, row[j - 1] + 1, diagonal + (c == b[j - 1] ? 0 : 1)});
            diagonal = row[j];
            row[j] = cost;
        }
    }
    return row.back();
}

}  // namespace

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    }
    return lower;
}

std::string upperCase(std::string_view text) {
    std::string upper(text);
    std::ranges::transform(upper, upper.begin(), [](char c) {
        return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    });
    return upper;
}

std::string asSentence(std::string_view text) {
    return upperCase(text.substr(0, 1)).append(text.substr(std::min<size_t>(1, text.size()))) + '.';
}

std::string listOf(const std::vector<std::string>& names) {
    std::string list;
    for (size_t i = 0; i < names.size(); ++i) {
        if (i > 0) list += i + 1 < names.size() ? ", " : " and ";
        list += names[i];
    }
    return list;
}

std::string_view trimmed(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(kSpaces), text.size()));
    return text.substr(0, text.find_last_not_of(kSpaces) + 1);
}

std::vector<std::string_view> splitLines(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        const auto end = static_cast<size_t>(
            std::ranges::find_if(text, [](char c) { return c == '\n' || c == '\r'; }) -
            text.begin());
        lines.push_back(text.substr(0, end));
        text.remove_prefix(
            std::min(end + (text.substr(end).starts_with("\r\n") ? 2 : 1), text.size()));
    }
    return lines;
}

std::vector<std::string_view> splitWords(std::string_view text) {
    std::vector<std::string_view> words;
    for (size_t start = 0;
         (start = text.find_first_not_of(kSpaces, start)) != std::string_view::npos;) {
        words.push_back(text.substr(start, text.find_first_of(kSpaces, start) - start));
        start += words.back().size();
    }
    return words;
}

std::optional<double> parseDouble(std::string_view text) {
    double value = 0;
#ifdef __cpp_lib_to_chars
    const char* end = text.data() + text.size();
    const std::from_chars_result result = std::from_chars(text.data(), end, value);
    if (result.ec != std::errc() || result.ptr != end) return std::nullopt;
#else
    // Emscripten's from_chars reads only integers. Its strtod knows of no other locale than C.
    const std::string copy(text);
    char* end = nullptr;
    value = std::strtod(copy.c_str(), &end);
    if (copy.empty() || end != copy.c_str() + copy.size() || copy.starts_with('+') ||
        copy.find_first_of(" \t\r\n\f\vxX") != std::string::npos)
        return std::nullopt;
#endif
    return value;
}

std::optional<float> parseNumber(std::string_view text) {
    if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
    const std::optional<double> value = parseDouble(text);
    if (!value || !(std::abs(*value) < 3e38)) return std::nullopt;
    return static_cast<float>(*value);
}

std::string validUtf8(std::string_view bytes) {
    std::string text;
    text.reserve(bytes.size());
    while (!bytes.empty()) {
        const auto valid =
            static_cast<size_t>(utf8::find_invalid(bytes.begin(), bytes.end()) - bytes.begin());
        text += bytes.substr(0, valid);
        if (valid < bytes.size()) text += kReplacementCharacter;
        bytes.remove_prefix(std::min(valid + 1, bytes.size()));
    }
    // XML forbids U+FFFE and U+FFFF.
    for (const char* forbidden : {"\xef\xbf\xbe", "\xef\xbf\xbf"}) {
        for (size_t at = 0; (at = text.find(forbidden, at)) != std::string::npos;)
            text.replace(at, 3, kReplacementCharacter);
    }
    return text;
}

std::u32string codePointsOf(std::string_view bytes) {
    const std::string text = validUtf8(bytes);
    std::u32string points;
    utf8::utf8to32(text.begin(), text.end(), std::back_inserter(points));
    return points;
}

std::string decodeText(std::string_view bytes) {
    // With no mark, the zeros in the first character give a wide encoding away.
    const auto isZero = [&](size_t index) { return index < bytes.size() && bytes[index] == '\0'; };
    std::string text;
    if (isZero(0) && isZero(1)) {
        text = toUtf8(bytes, 4, std::endian::big);
    } else if (isZero(2) && isZero(3)) {
        text = toUtf8(bytes, 4, std::endian::little);
    } else if (bytes.starts_with("\xfe\xff") || isZero(0)) {
        text = toUtf8(bytes, 2, std::endian::big);
    } else if (bytes.starts_with("\xff\xfe") || isZero(1)) {
        text = toUtf8(bytes, 2, std::endian::little);
    } else {
        text = validUtf8(bytes);
    }
    while (text.starts_with("\xef\xbb\xbf")) text.erase(0, 3);
    if (text.ends_with('\x1a')) text.pop_back();  // DOS's end-of-file mark.
    // Pasting from a web page leaves no-break spaces.
    for (size_t at = 0; (at = text.find("\xc2\xa0", at)) != std::string::npos;)
        text.replace(at, 2, "  ");
    return text;
}

std::string printable(std::string_view bytes) {
    const auto isControl = [](char32_t c) {
        // C0 and C1, those that break or turn round a line, and two that XML forbids.
        return c < 0x20 || (c >= 0x7f && c < 0xa0) || (c >= 0x2028 && c <= 0x202e) ||
               (c >= 0x2066 && c <= 0x2069) || c == 0xfffe || c == 0xffff;
    };
    std::string text;
    while (!bytes.empty()) {
        const std::string_view ahead = bytes.substr(0, 4);
        std::string_view::iterator end = ahead.begin();
        if (utf8::find_invalid(end, ahead.end()) != end &&
            !isControl(utf8::next(end, ahead.end()))) {
            text.append(ahead.begin(), end);
            bytes.remove_prefix(static_cast<size_t>(end - ahead.begin()));
        } else {
            text += fmt::format("\\x{:02x}", static_cast<uint8_t>(bytes.front()));
            bytes.remove_prefix(1);
        }
    }
    return text;
}

std::string excerpt(std::string_view text) {
    constexpr size_t kMost = 60;
    text = trimmed(text);
    std::string start = validUtf8(text.substr(0, kMost));
    std::ranges::replace_if(
        start, [](char c) { return c >= 0 && c < ' '; }, ' ');
    return text.size() > kMost ? start + "..." : start;
}

std::string_view nearest(std::string_view typed, std::span<const std::string_view> candidates) {
    typed = typed.substr(0, 100);
    return *std::ranges::min_element(candidates, {}, [&](std::string_view candidate) {
        // "peak" means "peak-nits", though that is five keystrokes away.
        const bool isStart = typed.size() > 2 && candidate.starts_with(typed);
        return isStart ? 1 : editDistance(typed, candidate);
    });
}

}  // namespace hdrlab
