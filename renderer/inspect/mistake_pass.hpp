// The output pass gone wrong on purpose: shaders/inspect/mistakes.frag.
#pragma once

#include "renderer/output/gl/pipeline_uniforms.hpp"
#include "renderer/output/gl/target.hpp"
#include "renderer/settings/frame.hpp"

namespace hdrlab {

class MistakePass {
public:
    // Whether these settings need this pass in place of the real one.
    static bool isNeeded(const Settings& settings);

    void draw(const gl::Texture& source, const Layers& layers, const Side& side,
              const gl::Canvas& backbuffer);

private:
    gl::ProgramVariants programs_{"inspect/mistakes.frag"};
    gl::FullScreenTriangle triangle_;
};

}  // namespace hdrlab
