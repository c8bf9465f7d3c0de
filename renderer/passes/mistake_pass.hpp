// The output pass gone wrong on purpose: shaders/mistakes.frag.
#pragma once

#include "renderer/frame.hpp"
#include "renderer/gl/target.hpp"
#include "renderer/passes/pipeline_uniforms.hpp"

namespace hdrlab {

class MistakePass {
public:
    // Whether these settings need this pass in place of the real one.
    static bool isNeeded(const Settings& settings);

    void draw(const gl::Texture& source, const Layers& layers, const Side& side,
              const gl::Canvas& backbuffer);

private:
    gl::ProgramVariants programs_{"mistakes.frag"};
    gl::FullScreenTriangle triangle_;
};

}  // namespace hdrlab
