#include "renderer/output/table_textures.hpp"

#include "renderer/output/color/aces2.hpp"
#include "renderer/output/gl/state_guard.hpp"

namespace hdrlab::gl {

const Texture& LutTextures::textureOf(const std::shared_ptr<const Lut>& lut) {
    for (const auto& [held, texture] : newestFirst_) {
        if (held == lut) return texture;
    }
    // A 3D texture could not hold a shaper too, and the lookup does its own filtering anyway.
    constexpr int kWidth = 2048;
    const int height = (static_cast<int>(lut->rows.size()) + kWidth - 1) / kWidth;
    std::vector<glm::vec3> rows(static_cast<size_t>(height) * kWidth);
    for (size_t i = 0; i < lut->rows.size(); ++i)
        rows[i] = glsl::madeFinite({lut->rows[i][0], lut->rows[i][1], lut->rows[i][2]});
    const StateGuard guard;
    Texture texture(GL_RGBA32F, {kWidth, height});
    texture.upload(GL_RGB, GL_FLOAT, rows.data());

    if (newestFirst_.size() == 2) newestFirst_.pop_back();
    return newestFirst_.emplace_front(lut, std::move(texture)).second;
}

const Texture& Aces2Texture::textureOf(const glsl::Aces2& aces2) {
    const std::pair wanted(aces2.peak, aces2.gamut);
    if (texture_ && held_ == wanted) return *texture_;
    const StateGuard guard;
    if (!texture_) texture_.emplace(GL_RGBA32F, glm::ivec2(kAces2Hues, 2));
    const Aces2Tables& tables = tablesOf(aces2);
    texture_->upload(0, 1, GL_RGBA, GL_FLOAT, tables.cusps.data());
    texture_->upload(1, 1, GL_RED, GL_FLOAT, tables.reaches.data());
    held_ = wanted;
    return *texture_;
}

}  // namespace hdrlab::gl
