#include "renderer/image/lettering.hpp"

#include <algorithm>
#include <cmath>

#include <stb_truetype.h>

#include "renderer/support/file.hpp"
#include "renderer/support/system_font.hpp"

namespace hdrlab {
namespace {

struct Font {
    Font() {
        if (systemFonts().medium.empty()) return;
        bytes = readFile(systemFonts().medium, size_t{256} << 20);
        isUsable = stbtt_InitFont(&info, bytes.data(), 0) != 0;
    }

    Bytes bytes;
    stbtt_fontinfo info{};
    bool isUsable = false;
};

void stamp(Grid<float>& cover, const stbtt_fontinfo& font, char c, float scale, glm::vec2 pen) {
    glm::ivec2 size;
    glm::ivec2 offset;
    uint8_t* glyph =
        stbtt_GetCodepointBitmapSubpixel(&font, scale, scale, pen.x - std::floor(pen.x), 0, c,
                                         &size.x, &size.y, &offset.x, &offset.y);
    const glm::ivec2 corner = glm::ivec2(pen) + offset;
    for (int y = std::max(-corner.y, 0); y < std::min(size.y, cover.height() - corner.y); ++y) {
        for (int x = std::max(-corner.x, 0); x < std::min(size.x, cover.width() - corner.x); ++x) {
            float& pixel = cover.at(corner.x + x, corner.y + y);
            pixel = std::min(pixel + static_cast<float>(glyph[y * size.x + x]) / 255, 1.0f);
        }
    }
    stbtt_FreeBitmap(glyph, nullptr);
}

}  // namespace

Grid<float> letter(std::string_view text, float heightPixels) {
    static const Font font;
    if (!font.isUsable || heightPixels < 1) return {};
    const float scale = stbtt_ScaleForPixelHeight(&font.info, heightPixels);
    int ascent = 0;
    stbtt_GetFontVMetrics(&font.info, &ascent, nullptr, nullptr);

    std::vector<float> pens{1};
    for (const char c : text) {
        int advance = 0;
        stbtt_GetCodepointHMetrics(&font.info, c, &advance, nullptr);
        pens.push_back(pens.back() + static_cast<float>(advance) * scale);
    }
    Grid<float> cover(glm::ivec2(glm::ceil(glm::vec2(pens.back(), heightPixels))) + 1);
    for (size_t i = 0; i < text.size(); ++i) {
        stamp(cover, font.info, text[i], scale,
              {pens[i], std::round(static_cast<float>(ascent) * scale)});
    }
    return cover;
}

}  // namespace hdrlab
