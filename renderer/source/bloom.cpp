#include "renderer/source/bloom.hpp"

#include <glm/common.hpp>

namespace hdrlab {
namespace {

// The pyramid ends at about this height, so the glow covers the same share of any picture.
constexpr int kSmallestRows = 16;
// Each wider blur counts for this much of the one before it.
constexpr float kFalloff = 0.75f;
// At full strength, the share of the highlights' light that the narrowest blur adds.
constexpr float kFullGain = 0.4f;

}  // namespace

void Bloom::fitPyramid(glm::ivec2 size) {
    if (size == size_) return;
    pyramid_.clear();
    // Four bilinear taps cover 4x4 texels, so the first step can be a quarter.
    glm::ivec2 level = glm::max((size + 3) / 4, 1);
    do {
        pyramid_.emplace_back(GL_RGBA16F, level);
        level = (level + 1) / 2;
    } while (level.y >= kSmallestRows);
    size_ = size;
}

void Bloom::blur(const gl::Program& program, const gl::Texture& from, const gl::Canvas& to,
                 float spreadTexels, float gain) const {
    program.use();
    program.set("uSource", from, 0);
    program.set("uSpread", spreadTexels / glm::vec2(from.size()));
    program.set("uGain", gain);
    to.bind();
    triangle_.draw();
}

void Bloom::addTo(const gl::Target& target, float strength, float threshold, Quality quality) {
    fitPyramid(target.texture().size());
    highlights_.use();
    highlights_.set("uThreshold", threshold);
    if (quality == Quality::high) {
        // Going to a quarter in one step would turn the glow of a thin line into beads.
        const gl::Target& half = reuse(half_, GL_RGBA16F, (size_ + 1) / 2);
        blur(highlights_, target.texture(), half.canvas(), 0.75f, strength * kFullGain);
        blur(blur_, half.texture(), pyramid_.front().canvas(), 0.9f, 1);
    } else {
        blur(highlights_, target.texture(), pyramid_.front().canvas(), 1, strength * kFullGain);
    }
    for (size_t i = 1; i < pyramid_.size(); ++i) {
        blur(blur_, pyramid_[i - 1].texture(), pyramid_[i].canvas(), 1, 1);
    }

    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    for (size_t i = pyramid_.size() - 1; i > 0; --i) {
        blur(blur_, pyramid_[i].texture(), pyramid_[i - 1].canvas(), 0.6f, kFalloff);
    }
    if (quality == Quality::high) {
        blur(blur_, pyramid_.front().texture(), target.canvas(), 0.5f, 1);
    } else {
        copy_.use();
        copy_.set("uSource", pyramid_.front().texture(), 0);
        target.canvas().bind();
        triangle_.draw();
    }
    glDisable(GL_BLEND);
}

}  // namespace hdrlab
