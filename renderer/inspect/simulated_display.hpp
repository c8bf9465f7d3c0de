// Shows a backbuffer that the real display cannot take: shaders/inspect/simulate.frag.
#pragma once

#include "renderer/inspect/display_model.hpp"
#include "renderer/output/gl/program.hpp"
#include "renderer/output/gl/target.hpp"
#include "renderer/support/shaders.hpp"

namespace hdrlab {

class SimulatedDisplay {
public:
    // `screen` is in one of the SDR modes. `displays` are for sides A and B in the fixed view.
    // All views but the fitted one would leave the UI unreadable, so they draw it again on top.
    void draw(const gl::Texture& backbuffer, const Frame& frame,
              const std::array<DisplayModel, 2>& displays, const Backbuffer& screen);

private:
    gl::ProgramVariants programs_{shaderFile, "inspect/simulate.frag"};
    gl::FullScreenTriangle triangle_;
};

}  // namespace hdrlab
