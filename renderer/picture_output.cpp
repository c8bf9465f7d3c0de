#include "renderer/picture_output.hpp"

#include <algorithm>
#include <array>

#include "renderer/output/gl/state_guard.hpp"
#include "renderer/output/gl/target.hpp"

namespace hdrlab {
namespace {

// Black is 0 in every mode.
void fillWithBlack(const Rect& area, const Backbuffer& backbuffer) {
    const gl::StateGuard guard;
    gl::canvasOf(backbuffer).bind();
    glEnable(GL_SCISSOR_TEST);
    glScissor(area.x, area.y, area.width, area.height);
    glClearBufferfv(GL_COLOR, 0, std::array<float, 4>{0, 0, 0, 1}.data());
}

}  // namespace

void PictureOutput::draw(const gl::Texture& source, const Rect& picture,
                         const OutputOptions& options, const Backbuffer& backbuffer,
                         const UiLayer& ui) {
    const auto [width, height] = backbuffer.size;
    const GLuint uiName = ui.texture != nullptr ? ui.texture->name() : 0;
    const glm::ivec2 clear = ui.texture != nullptr ? ui.clearColumns : glm::ivec2(0, width);
    const auto drawArea = [&](GLuint scene, const Rect& area) {
        const auto drawColumns = [&](int from, int to, GLuint uiTexture) {
            from = std::max(from, area.x);
            to = std::min(to, area.x + area.width);
            if (to <= from || area.height < 1) return;
            const Rect columns{from, area.y, to - from, area.height};
            if (scene == 0 && uiTexture == 0) return fillWithBlack(columns, backbuffer);
            OutputOptions with = options;
            with.uiTexture = uiTexture;
            with.scissor = columns;
            pass_.draw(scene, with, backbuffer);
        };
        drawColumns(0, clear.x, uiName);
        drawColumns(clear.x, clear.y, 0);
        drawColumns(clear.y, backbuffer.size.width, uiName);
    };
    drawArea(source.name(), picture);

    const int right = picture.x + picture.width;
    const int top = picture.y + picture.height;
    for (const Rect& bar : {Rect{0, 0, width, picture.y},
                            {0, top, width, height - top},
                            {0, picture.y, picture.x, picture.height},
                            {right, picture.y, width - right, picture.height}})
        drawArea(0, bar);
}

}  // namespace hdrlab
