#include "renderer/output/lut_textures.hpp"

namespace hdrlab {

const gl::Texture* LutTextures::textureOf(const std::shared_ptr<const Lut>& lut) {
    if (!lut) return nullptr;
    for (const auto& [held, texture] : newestFirst_) {
        if (held == lut) return &texture;
    }
    // A 3D texture could not hold a shaper too, and the lookup does its own filtering anyway.
    constexpr int kWidth = 2048;
    const int height = (static_cast<int>(lut->rows.size()) + kWidth - 1) / kWidth;
    std::vector<glm::vec3> rows = lut->rows;
    rows.resize(static_cast<size_t>(height) * kWidth);
    gl::Texture texture(GL_RGBA32F, {kWidth, height});
    texture.upload(GL_RGB, GL_FLOAT, rows.data());

    if (newestFirst_.size() == 2) newestFirst_.pop_back();
    return &newestFirst_.emplace_front(lut, std::move(texture)).second;
}

}  // namespace hdrlab
