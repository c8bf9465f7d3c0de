// One frame, from the source to a swap chain. The window, `render` and the tests all use this.
#pragma once

#include <hdrlab/output_pass.hpp>
#include <hdrlab/swapchain.hpp>

#include "renderer/image/signal.hpp"
#include "renderer/inspect/inspect_pass.hpp"
#include "renderer/inspect/mistake_pass.hpp"
#include "renderer/inspect/simulated_display.hpp"
#include "renderer/inspect/tone_grid_pass.hpp"
#include "renderer/source/pass_timer.hpp"
#include "renderer/source/source_stage.hpp"

namespace hdrlab {

// Without light levels, which take a measurement.
FrameMetadata metadataOf(const Frame& frame);

// Tells the swap chain what the frame holds, and returns the surface to draw it on.
Backbuffer beginFrame(Swapchain& swapchain, const Frame& frame,
                      std::optional<FrameMetadata> metadata = {});

// Whether the surface holds the frame with another scale or curve than a saved file would.
bool isEncodedForCompositor(const Frame& frame, const Backbuffer& surface);

class Renderer {
public:
    // If the surface is of the frame's mode, encodes straight into it. If not, encodes
    // into a buffer of the mode's true format and shows that through a simulated display.
    void draw(const Frame& frame, const Backbuffer& surface);

    // Encodes a frame into a buffer of its own, and reads that.
    Signal encode(const Frame& frame);

    // The backbuffer of the frame just drawn, before it is presented. Any scale or curve that the
    // surface asked for is left out, so the values stand for nits on the display.
    Signal capture(const Frame& frame, const Backbuffer& surface);

    // See SourceStage::prepare().
    bool prepareHighQuality(const Frame& frame);

    gl::PassTimer& timer() { return timer_; }

    struct PixelValues {
        glm::vec3 source;
        glm::vec3 backbuffer;  // Codes, or scRGB values.
    };
    // One pixel of the frame just drawn, before it is presented, counted from the top left.
    PixelValues readPixel(const Frame& frame, const Backbuffer& surface, glm::ivec2 pixel);

private:
    // What one side of the frame needs.
    struct Lane {
        SourceStage source;
        std::optional<gl::Target> encoded;
    };

    // Side B has its own only while it differs from A's.
    SourceStage& sourceOf(const Side& side, const Viewport& viewport);
    void drawUnderUi(const Frame& frame, const gl::Texture& source, OutputOptions options,
                     const Backbuffer& backbuffer);
    void fillBackbuffer(const Frame& frame, const Backbuffer& backbuffer);
    const gl::Texture& encodeAlone(const Side& side, const Viewport& viewport, SourceStage& source,
                                   Lane& lane);
    gl::Canvas backbufferOf(const Backbuffer& surface) const;

    gl::PassTimer timer_;
    Lane a_;
    std::optional<Lane> b_;
    OutputPass output_;
    MistakePass mistakes_;
    std::optional<ToneGridPass> toneGrid_;
    std::optional<std::pair<Viewport, gl::Texture>> hud_;
    InspectPass inspect_;
    SimulatedDisplay simulatedDisplay_;
    std::optional<gl::Target> offScreen_;
};

}  // namespace hdrlab
