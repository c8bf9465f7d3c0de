// One frame, from the source to a presenter. The window, `render` and the tests all use this.
#pragma once

#include "renderer/image/signal.hpp"
#include "renderer/passes/output_pass.hpp"
#include "renderer/passes/simulated_display.hpp"
#include "renderer/present/presenter.hpp"
#include "renderer/source_stage.hpp"

namespace hdrlab {

struct Frame {
    const Settings& settings;
    const PipelineSetup& setup;
    Viewport viewport;
    const gl::Texture* ui = nullptr;  // Premultiplied sRGB, of the viewport's size.
};

class Renderer {
public:
    SourceStage& source() { return source_; }

    // If the presenter's surface is of the frame's mode, encodes straight into it. If not, encodes
    // into a buffer of the mode's true format and shows that through a simulated display.
    void draw(const Frame& frame, Presenter& presenter);

    // The backbuffer of the frame just drawn, before it is presented.
    Signal capture(const Frame& frame, Presenter& presenter);

private:
    const gl::Target& encodeOffScreen(const Frame& frame);

    SourceStage source_;
    OutputPass output_;
    SimulatedDisplay simulatedDisplay_;
    std::optional<gl::Target> offScreen_;
};

}  // namespace hdrlab
