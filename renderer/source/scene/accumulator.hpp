// Averages the samples of a still picture, in such a way that bright edges stay smooth after tone
// mapping. shaders/scene/high/accumulate.frag says how. A sample is one jittered drawing of the
// whole picture, and may itself be multisampled.
#pragma once

#include "renderer/output/gl/program.hpp"
#include "renderer/source/scene/geometry_buffer.hpp"
#include "renderer/support/shaders.hpp"

namespace hdrlab {

class Accumulator {
public:
    int sampleCount() const { return sampleCount_; }
    void restart() { sampleCount_ = 0; }
    // How far the next sample should be shifted, in pixels. The first is not.
    glm::vec2 jitter() const;

    void add(const gl::GeometryBuffer& sample);
    // The mean of the samples so far, as linear light. It is stretched to fill the canvas.
    void resolveTo(const gl::Canvas& canvas);

private:
    int sampleCount_ = 0;
    std::optional<gl::Target> mean_;
    gl::ProgramVariants accumulate_{shaderFile, "scene/high/accumulate.frag"};
    gl::ProgramVariants resolve_{shaderFile, "scene/high/resolve.frag"};
    gl::FullScreenTriangle triangle_;
};

}  // namespace hdrlab
