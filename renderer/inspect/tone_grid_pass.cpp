#include "renderer/inspect/tone_grid_pass.hpp"

#include "renderer/image/lettering.hpp"

namespace hdrlab {
namespace {

gl::Texture captionOf(const ToneMapperInfo& mapper, glm::ivec2 size) {
    Grid<glm::vec3> pixels(size);
    const glm::vec2 extent(size);
    drawLabel(pixels, {mapper.title, extent / 2.0f, std::min(0.7f * extent.y, extent.x / 10)},
              glm::vec3(0.8f));
    gl::Texture texture(GL_RGBA16F, size);
    for (int y = 0; y < size.y; ++y)
        texture.upload(size.y - 1 - y, 1, GL_RGB, GL_FLOAT, pixels.row(y).data());
    return texture;
}

}  // namespace

void ToneGridPass::draw(const ToneGrid& grid, const gl::Texture& light, const Side& side,
                        const gl::Canvas& backbuffer) {
    const PipelineSetup& setup = side.setup;
    const glm::ivec2 captionSize(light.size().x, std::max(grid.captionHeight(), 1));
    if (captions_.empty() || captions_.front().size() != captionSize) {
        captions_.clear();
        for (const ToneMapperInfo& mapper : kToneMappers)
            captions_.push_back(captionOf(mapper, captionSize));
    }
    const GLuint cell =
        reuse(cell_, gl::formatOf(setup.mode), light.size() + captionSize * glm::ivec2(0, 1))
            .canvas()
            .framebuffer;
    backbuffer.bind();
    glClearBufferfv(GL_COLOR, 0, std::array{0.0f, 0.0f, 0.0f, 1.0f}.data());

    const auto place = [&](const gl::Texture& texture, const Rect& picture,
                           const OutputOptions& options, glm::ivec2 topLeft) {
        const glm::ivec2 size = texture.size();
        output_.draw(texture, picture, options, setup.backbuffer(cell, size));
        glBindFramebuffer(GL_READ_FRAMEBUFFER, cell);
        const int top = backbuffer.size.y - topLeft.y;
        glBlitFramebuffer(0, 0, size.x, size.y, topLeft.x, top - size.y, topLeft.x + size.x, top,
                          GL_COLOR_BUFFER_BIT, GL_NEAREST);
    };
    for (const ToneMapperInfo& mapper : kToneMappers) {
        OutputOptions options = setup.options;
        options.toneMapper = mapper.id;
        const glm::ivec2 corner = grid.cornerOf(mapper.id);
        place(light, pictureRectOf(side, grid.tile()), options, corner);
        place(captions_[static_cast<size_t>(mapper.id)], {0, 0, captionSize.x, captionSize.y},
              {.toneMapper = ToneMapper::none}, corner + glm::ivec2(0, light.size().y));
    }
}

}  // namespace hdrlab
