#include "ui/widgets/rare_letters.hpp"

#include <algorithm>
#include <utility>

#include <stb_truetype.h>

#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab::ui {
namespace {

bool isCommon(char32_t letter) {
    for (size_t pair = 0; kCommonLetters[pair] != 0; pair += 2) {
        if (letter >= kCommonLetters[pair] && letter <= kCommonLetters[pair + 1]) return true;
    }
    return letter < kCommonLetters[0];
}

Bytes fontFileAt(const std::string& path) {
    try {
        return readFile(path, size_t{256} << 20);
    } catch (const InputError&) {
        return {};
    }
}

// ImGui draws with stb_truetype too, and stops the program at a font which that refuses.
bool openFace(stbtt_fontinfo& font, const Bytes& file, int index) {
    constexpr size_t kHeaderBytes = 12;
    const int start =
        file.size() < kHeaderBytes ? -1 : stbtt_GetFontOffsetForIndex(file.data(), index);
    return start >= 0 && stbtt_InitFont(&font, file.data(), start) != 0;
}

}  // namespace

void RareLetters::note(std::string_view text) {
    if (std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; })) return;
    for (const char32_t letter : codePointsOf(text)) {
        if (!isCommon(letter) && letter <= IM_UNICODE_CODEPOINT_MAX && seen_.insert(letter).second)
            waiting_ += letter;
    }
}

bool RareLetters::borrowFrom(const FontFace& face, char32_t letter) {
    const auto [entry, isNew] = lenders_.try_emplace(face);
    Lender& lender = entry->second;
    if (isNew) lender.file = fontFileAt(face.file);
    stbtt_fontinfo font{};
    if (!openFace(font, lender.file, face.index)) {
        lender.file = Bytes();
        return false;
    }
    if (stbtt_FindGlyphIndex(&font, static_cast<int>(letter)) == 0) return false;
    lender.emsPerLine =
        stbtt_ScaleForMappingEmToPixels(&font, 1) / stbtt_ScaleForPixelHeight(&font, 1);
    lender.ranges.insert(lender.ranges.end() - 1, 2, static_cast<ImWchar>(letter));
    return true;
}

bool RareLetters::borrow() {
    bool any = false;
    for (const char32_t letter : std::exchange(waiting_, {})) {
        any |= std::ranges::any_of(fallbackFontsFor(letter),
                                   [&](const FontFace& face) { return borrowFrom(face, letter); });
    }
    return any;
}

}  // namespace hdrlab::ui
