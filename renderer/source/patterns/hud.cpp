#include "renderer/source/patterns/hud.hpp"

#include <glm/vec4.hpp>

#include "renderer/source/patterns/sheet.hpp"

namespace hdrlab {

gl::Texture drawHud(const Viewport& viewport) {
    constexpr glm::vec4 kOpaque(1);
    Sheet<glm::vec4> sheet(viewport.size);
    const glm::vec2 size = viewport.size;
    const Box area{glm::vec2(viewport.left(), 0) / size,
                   glm::vec2(viewport.left() + viewport.freeWidth(), viewport.freeHeight()) / size};

    // Everything is the same on the left and the right, so a wipe down the middle shows it both
    // ways.
    sheet.fill(area.part({0.06f, 0.76f}, {0.94f, 0.87f}), {0, 0, 0, 0.5f});
    for (const float x : {0.28f, 0.72f}) {
        sheet.write("Subtitles on half black", area.at(x, 0.815f), kOpaque, 1.5f);
        sheet.write("Text on the picture", area.at(x, 0.17f), kOpaque, 1.5f);
    }
    sheet.fill(area.part({0.06f, 0.22f}, {0.94f, 0.235f}), kOpaque);
    sheet.fill(area.part({0.06f, 0.25f}, {0.94f, 0.31f}), kOpaque * 0.5f);

    gl::Texture texture(GL_RGBA8, viewport.size);
    for (int y = 0; y < viewport.size.y; ++y) {
        texture.upload(viewport.size.y - 1 - y, 1, GL_RGBA, GL_FLOAT, sheet.pixels.row(y).data());
    }
    return texture;
}

}  // namespace hdrlab
