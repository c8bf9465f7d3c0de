#include "ui/widgets/line_breaks.hpp"

#include <algorithm>

namespace hdrlab::ui {
namespace {

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

// The length of the first word, with the spaces before it.
size_t wordLength(std::string_view text) {
    return std::min(text.find_first_of(" \n", text.find_first_not_of(' ')), text.size());
}

// The same, with the next word too if the first is a number.
size_t unbrokenLength(std::string_view text) {
    const size_t length = wordLength(text);
    const std::string_view word = text.substr(0, length);
    const bool isNumber = length > 0 && isDigit(word.back()) &&
                          word.find_first_not_of(" -.,0123456789") == std::string_view::npos;
    return isNumber ? length + wordLength(text.substr(length)) : length;
}

// The length of the first letter in UTF-8, or of a whole number.
size_t letterLength(std::string_view text) {
    if (isDigit(text[0])) return std::min(text.find_first_not_of(".,0123456789"), text.size());
    size_t length = 1;
    while (length < text.size() && (static_cast<unsigned char>(text[length]) & 0xc0) == 0x80)
        ++length;
    return length;
}

}  // namespace

std::string withLineBreaks(std::string_view text, float width,
                           const std::function<float(std::string_view)>& widthOf) {
    std::string result;
    while (!text.empty()) {
        const std::string_view rest = text.substr(0, text.find('\n'));
        // As many pieces as fit. It is none if the first is too wide.
        const auto fitting = [&](size_t (*lengthOf)(std::string_view)) {
            size_t end = 0;
            while (end < rest.size()) {
                const size_t next = end + lengthOf(rest.substr(end));
                if (widthOf(rest.substr(0, next)) > width) break;
                end = next;
            }
            return end;
        };
        size_t end = widthOf(rest) <= width ? rest.size() : fitting(unbrokenLength);
        if (end == 0) end = fitting(wordLength);
        if (end == 0 && !rest.empty()) end = std::max(fitting(letterLength), letterLength(rest));
        result += rest.substr(0, end);
        text.remove_prefix(std::min(text.find_first_not_of(' ', end), text.size()));
        if (text.starts_with('\n')) text.remove_prefix(1);
        if (!text.empty()) result += '\n';
    }
    return result;
}

}  // namespace hdrlab::ui
