// Averages the samples of one or more passes, in such a way that bright edges stay smooth after
// tone mapping. shaders/scene/high/accumulate.frag says how.
#pragma once

#include "renderer/output/gl/program.hpp"
#include "renderer/source/scene/geometry_buffer.hpp"
#include "renderer/support/shaders.hpp"

namespace hdrlab {

class Accumulator {
public:
    int passes() const { return passes_; }
    void restart() { passes_ = 0; }
    // How far the next pass should be shifted, in pixels. The first is not.
    glm::vec2 jitter() const;

    void add(const gl::GeometryBuffer& pass);
    // The mean of the passes so far, as linear light.
    void resolveTo(const gl::Canvas& canvas);

private:
    int passes_ = 0;
    std::optional<gl::Target> mean_;
    gl::ProgramVariants accumulate_{shaderFile, "scene/high/accumulate.frag"};
    gl::ProgramVariants resolve_{shaderFile, "scene/high/resolve.frag"};
    gl::FullScreenTriangle triangle_;
};

}  // namespace hdrlab
