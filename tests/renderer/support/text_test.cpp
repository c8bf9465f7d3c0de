// Text as other programs save it. The byte sequences are those of the Unicode standard, chapter 3.
#include "renderer/support/text.hpp"

#include <gtest/gtest.h>

namespace hdrlab::test {
namespace {

using namespace std::string_view_literals;

TEST(Text, EachUnicodeEncodingGivesTheSameCharacters) {
    for (const std::string_view bytes : {"\xfe\xff\0M\x04\x30\x4e\x8c\xd8\0\xdf\x02"sv,
                                         "\xff\xfeM\0\x30\x04\x8c\x4e\0\xd8\x02\xdf"sv,
                                         "\0\0\0M\0\0\x04\x30\0\0\x4e\x8c\0\x01\x03\x02"sv,
                                         "M\0\0\0\x30\x04\0\0\x8c\x4e\0\0\x02\x03\x01\0"sv}) {
        EXPECT_EQ(decodeText(bytes), "M\xd0\xb0\xe4\xba\x8c\xf0\x90\x8c\x82");
    }
}

TEST(Text, WhatIsNotACharacterIsReplacedAndTakesNothingWithIt) {
    const std::string mark(kReplacementCharacter);
    EXPECT_EQ(decodeText("\xff\xfe\0\xd8\n\0x"sv), mark + "\n" + mark);
    EXPECT_EQ(validUtf8("caf\xe9\n\xe4\xba"), "caf" + mark + "\n" + mark + mark);
    EXPECT_EQ(validUtf8("\xef\xbf\xbf"), mark);
}

}  // namespace
}  // namespace hdrlab::test
