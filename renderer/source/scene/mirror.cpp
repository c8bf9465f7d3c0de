#include "renderer/source/scene/mirror.hpp"

#include <algorithm>

namespace hdrlab {
namespace {

// The draft's reflection is blurred all over, so it needs few rows however large the picture is.
glm::ivec2 draftMirrorSize(glm::ivec2 full) {
    const int rows = std::min(360, (full.y + 1) / 2);
    return {std::max(full.x * rows / full.y, 1), rows};
}

}  // namespace

// A polished floor smears reflections toward the viewer more than sideways.
const gl::Texture& Mirror::blurred(const gl::Texture& sharp) {
    const gl::Target& target = reuse(blurred_, GL_RGBA16F, sharp.size());
    target.canvas().bind();
    const gl::Program& blur = blur_.use({{"kHighlightsOnly", 0}});
    blur.set("uSource", sharp, 0);
    blur.set("uSpread", glm::vec2(0.6f, 1.0f) / glm::vec2(sharp.size()));
    blur.set("uGain", 1.0f);
    triangle_.draw();
    return target.texture();
}

const gl::Texture& Mirror::draw(const Painter& painter, const ViewParameters& view,
                                glm::ivec2 full) {
    const bool isHigh = painter.quality() == Quality::high;
    const glm::ivec2 size = isHigh && view.kind == ViewKind::main ? full : draftMirrorSize(full);

    const gl::GeometryBuffer& geometry = reuse(geometry_, {GL_RGBA16F, size, 1});
    painter.paintReflection(view, geometry.canvas());
    gl::Target& sharp = reuse(sharp_, GL_RGBA16F, size);
    geometry.resolveTo(sharp.canvas());

    // At high quality the floor picks its own blur for each pixel, from the smaller levels.
    if (isHigh) sharp.texture().makeMipmaps();
    return isHigh ? sharp.texture() : blurred(sharp.texture());
}

}  // namespace hdrlab
