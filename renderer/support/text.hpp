// Text as people type and save it. Nothing here depends on the locale.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace hdrlab {

inline constexpr std::string_view kReplacementCharacter = "\xef\xbf\xbd";

std::string lowerCase(std::string_view text);
std::string upperCase(std::string_view text);
// With a capital letter and a full stop.
std::string asSentence(std::string_view text);
std::string_view trimmed(std::string_view text);
// "EXR, PNG and JPEG"
std::string listOf(const std::vector<std::string>& names);

// Lines may end in LF, CRLF or CR.
std::vector<std::string_view> splitLines(std::string_view text);
std::vector<std::string_view> splitWords(std::string_view text);

// As std::from_chars reads it. Empty unless that takes the whole text.
std::optional<double> parseDouble(std::string_view text);

// Empty unless the whole text is one finite number.
std::optional<float> parseNumber(std::string_view text);

// From a file's bytes to UTF-8: takes UTF-8, UTF-16 and UTF-32, with or without a byte-order mark.
// Stray bytes, such as a legacy code page leaves in a comment, are replaced.
std::string decodeText(std::string_view bytes);
std::string validUtf8(std::string_view bytes);
std::u32string codePointsOf(std::string_view bytes);

// With each byte of a control code, and each that is not UTF-8, written as in "\x1b".
std::string printable(std::string_view bytes);

// The start of some text, fit to be quoted in a message.
std::string excerpt(std::string_view text);

// The candidate that takes the fewest keystrokes to reach.
std::string_view nearest(std::string_view typed, std::span<const std::string_view> candidates);

}  // namespace hdrlab
