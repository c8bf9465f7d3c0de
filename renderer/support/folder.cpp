#include "renderer/support/folder.hpp"

#include <algorithm>
#include <compare>

#include "renderer/support/system.hpp"

namespace hdrlab {
namespace {

bool startsWithDigit(std::string_view text) {
    return text.front() >= '0' && text.front() <= '9';
}

// Takes a run of digits off the front, and returns it without its leading zeros.
std::string_view takeNumber(std::string_view& text) {
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(digits.size());
    return digits.substr(std::min(digits.find_first_not_of('0'), digits.size()));
}

int takeLetter(std::string_view& text) {
    const auto letter = static_cast<unsigned char>(text.front());
    text.remove_prefix(1);
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

std::strong_ordering naturalOrder(std::string_view a, std::string_view b) {
    auto order = std::strong_ordering::equal;
    while (std::is_eq(order) && !a.empty() && !b.empty()) {
        if (startsWithDigit(a) && startsWithDigit(b)) {
            // As text, since a number may be too long for any integer.
            const std::string_view x = takeNumber(a);
            const std::string_view y = takeNumber(b);
            order = x.size() != y.size() ? x.size() <=> y.size() : x <=> y;
        } else {
            order = takeLetter(a) <=> takeLetter(b);
        }
    }
    return std::is_eq(order) ? a.size() <=> b.size() : order;
}

}  // namespace

bool comesBefore(std::string_view a, std::string_view b) {
    const std::strong_ordering order = naturalOrder(a, b);
    return std::is_eq(order) ? a < b : std::is_lt(order);
}

std::vector<FolderEntry> listFolder(const std::filesystem::path& folder) {
    std::vector<FolderEntry> entries = entriesOf(folder);
    std::ranges::sort(entries, [](const FolderEntry& a, const FolderEntry& b) {
        return a.isFolder != b.isFolder ? a.isFolder : comesBefore(a.name, b.name);
    });
    return entries;
}

std::string pathFromTyped(std::string_view text) {
    // Windows's "Copy as path" adds these.
    if (text.size() > 1 && text.starts_with('"') && text.ends_with('"'))
        text = text.substr(1, text.size() - 2);
    const bool isAtHome =
        text == "~" || text.starts_with("~/") || (kIsWindows && text.starts_with("~\\"));
    if (!isAtHome || homeFolder().empty()) return std::string(text);
    return (homeFolder() / text.substr(std::min<size_t>(text.size(), 2))).string();
}

}  // namespace hdrlab
