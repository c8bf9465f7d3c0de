#include "ui/widgets/line_breaks.hpp"

#include <algorithm>

#include <gtest/gtest.h>

#include "tests/support/files.hpp"

namespace hdrlab::test {
namespace {

std::string wrapped(std::string_view text, size_t columns) {
    return ui::withLineBreaks(text, static_cast<float>(columns), [](std::string_view part) {
        return static_cast<float>(part.size());
    });
}

TEST(LineBreaks, NeverFallInsideANumberOrBeforeItsUnit) {
    const std::string text = "From 0.005 nits up to 10,000 nits, in Rec.2020, at -1.25 stops.";
    for (size_t columns = 12; columns <= text.size(); ++columns) {
        std::string lines = wrapped(text, columns);
        for (const char* whole : {"0.005 nits", "10,000 nits", "Rec.2020", "-1.25 stops"})
            EXPECT_CONTAINS(lines, whole) << columns;
        for (size_t start = 0; start < lines.size();) {
            const size_t end = std::min(lines.find('\n', start), lines.size());
            EXPECT_LE(end - start, columns);
            start = end + 1;
        }
        std::ranges::replace(lines, '\n', ' ');
        EXPECT_EQ(lines, text);
    }
}

TEST(LineBreaks, KeepTheTextsOwnAndCutAWordThatIsTooWideBetweenLetters) {
    EXPECT_EQ(wrapped("a\n\n  b c", 20), "a\n\n  b c");
    EXPECT_EQ(wrapped("/tmp/üü/12.5x", 6), "/tmp/\nüü/\n12.5x");
    EXPECT_EQ(wrapped("ab", 0), "a\nb");
}

}  // namespace
}  // namespace hdrlab::test
