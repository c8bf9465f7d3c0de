// Letters beyond the panel's own, as in a Japanese file name. There are too many to draw ahead, so
// each is borrowed from one of the system's fonts when some text first has it.
#pragma once

#include <array>
#include <map>
#include <set>

#include <imgui.h>

#include "renderer/support/file.hpp"
#include "renderer/support/system_font.hpp"

namespace hdrlab::ui {

// Latin, Greek and Cyrillic, and the panel's punctuation and signs: pairs of first and last.
inline constexpr std::array<ImWchar, 11> kCommonLetters{
    0x20, 0x17f, 0x370, 0x45f, 0x2013, 0x2032, 0x2212, 0x2212, 0x2248, 0x2265, 0};

class RareLetters {
public:
    struct Lender {
        Bytes file;                      // Empty if ImGui could not draw from it.
        float emsPerLine = 1;            // ImGui sizes a font by its line.
        std::vector<ImWchar> ranges{0};  // What it lends, as in kCommonLetters.
    };

    void note(std::string_view text);
    bool anyWait() const { return !waiting_.empty(); }
    // Finds a font for each that waits. True if there was one for any.
    bool borrow();

    std::map<FontFace, Lender>& lenders() { return lenders_; }

private:
    bool borrowFrom(const FontFace& face, char32_t letter);

    std::set<char32_t> seen_;
    std::u32string waiting_;
    std::map<FontFace, Lender> lenders_;
};

}  // namespace hdrlab::ui
