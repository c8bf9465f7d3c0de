#include "renderer/source/scene/accumulator.hpp"

#include <glm/common.hpp>

namespace hdrlab {

// Roberts's R2 sequence, which is well spread wherever it is cut off.
glm::vec2 Accumulator::jitter() const {
    constexpr glm::vec2 kStep{0.7548777f, 0.5698403f};
    return glm::fract(0.5f + kStep * static_cast<float>(sampleCount_)) - 0.5f;
}

void Accumulator::add(const gl::GeometryBuffer& sample) {
    const gl::Target& mean = reuse(mean_, GL_RGBA16F, sample.layout().size);
    const int msaaSamples = sample.bindColor(0);
    mean.canvas().bind();
    const gl::Program& program = accumulate_.use({{"kSamples", msaaSamples}});
    program.set("uMultisampled", msaaSamples > 1 ? 0 : 1);
    program.set("uPlain", msaaSamples > 1 ? 1 : 0);

    // A running mean, as a sum would lose precision in half floats.
    if (++sampleCount_ > 1) glEnable(GL_BLEND);
    glBlendColor(0, 0, 0, 1 / static_cast<float>(sampleCount_));
    glBlendFunc(GL_CONSTANT_ALPHA, GL_ONE_MINUS_CONSTANT_ALPHA);
    triangle_.draw();
    glDisable(GL_BLEND);
}

void Accumulator::resolveTo(const gl::Canvas& canvas) {
    if (!mean_) return;
    canvas.bind();
    resolve_.use({{"kStretches", canvas.size != mean_->texture().size()}})
        .set("uMean", mean_->texture(), 0);
    triangle_.draw();
}

}  // namespace hdrlab
