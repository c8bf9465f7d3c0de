// Deliberate mistakes, applied to the input or the result of the normal output pass:
// shaders/inspect/mistakes.frag.
#pragma once

#include "renderer/output/gl/program.hpp"
#include "renderer/output/gl/target.hpp"
#include "renderer/picture_output.hpp"
#include "renderer/settings/frame.hpp"
#include "renderer/support/shaders.hpp"

namespace hdrlab {

class MistakePass {
public:
    // Whether these settings need more than the output pass alone.
    static bool isNeeded(const Settings& settings);

    // `hud` may be null.
    void draw(const Side& side, const Rect& picture, const gl::Texture& source,
              const gl::Texture* hud, const gl::Canvas& backbuffer);
    void releaseMemory();

private:
    const gl::Texture& keptIn8Bits(const gl::Texture& source, const PipelineSetup& setup);
    const gl::Texture& outputOf(const Side& side, const Rect& picture, const gl::Texture& source,
                                const gl::Texture* hud);

    PictureOutput output_;
    std::optional<gl::Target> eightBit_;
    std::optional<gl::Target> scrgb_;
    gl::ProgramVariants before_{shaderFile, "inspect/scene_8bit.frag"};
    gl::ProgramVariants after_{shaderFile, "inspect/mistakes.frag"};
    gl::FullScreenTriangle triangle_;
};

}  // namespace hdrlab
