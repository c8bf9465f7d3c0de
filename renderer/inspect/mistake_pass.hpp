// The output pass gone wrong on purpose: shaders/inspect/mistakes.frag.
#pragma once

#include "renderer/output/gl/pipeline_program.hpp"
#include "renderer/settings/settings.hpp"
#include "renderer/support/shaders.hpp"

namespace hdrlab {

class MistakePass {
public:
    // Whether these settings need this pass in place of the real one.
    static bool isNeeded(const Settings& settings);

    void draw(const Settings& settings, GLuint source, const OutputOptions& options,
              const Backbuffer& backbuffer);

private:
    gl::PipelineProgram program_{shaderFile, "inspect/mistakes.frag"};
};

}  // namespace hdrlab
