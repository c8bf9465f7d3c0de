#include "app/cli/parser/misspelling.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

// Whether one starts the other, or they share two thirds of their letters.
bool areAlike(std::string typed, std::string name) {
    for (std::string* word : {&typed, &name}) std::erase(*word, '-');
    if (typed.size() > 2 && name.starts_with(typed)) return true;
    std::ranges::sort(typed);
    std::ranges::sort(name);
    std::string shared;
    std::ranges::set_intersection(typed, name, std::back_inserter(shared));
    return 3 * shared.size() >= 2 * std::max(typed.size(), name.size());
}

}  // namespace

std::string didYouMean(std::string_view typed, std::span<const std::string_view> names) {
    const std::string word = lowerCase(typed);
    const std::string name(nearest(word, names));
    return areAlike(word, name) ? fmt::format("; did you mean {}?", name) : "";
}

}  // namespace hdrlab
