// One frame, from the source to a swap chain. The window, `render` and the tests all use this.
#pragma once

#include <hdrlab/output_pass.hpp>
#include <hdrlab/swapchain.hpp>

#include "renderer/image/signal.hpp"
#include "renderer/inspect/inspector.hpp"
#include "renderer/inspect/simulated_display.hpp"

namespace hdrlab {

// Without light levels, which take a measurement.
FrameMetadata metadataOf(const Frame& frame);

// Tells the swap chain what the frame holds, and returns the surface to draw it on.
Backbuffer beginFrame(Swapchain& swapchain, const Frame& frame,
                      std::optional<FrameMetadata> metadata = {});

// Whether the surface holds the frame with another scale or transfer function than a saved file
// would.
bool isEncodedForCompositor(const Frame& frame, const Backbuffer& surface);

// What this GL cannot do of these settings, and leaves out.
std::vector<std::string> driverNotesOf(const Settings& settings);

class Renderer {
public:
    // If the surface is of the frame's mode, encodes straight into it. If not, encodes
    // into a buffer of the mode's true format and shows that through a simulated display.
    void draw(const Frame& frame, const Backbuffer& surface);

    // Encodes a frame into a buffer of its own, and reads that.
    Signal encode(const Frame& frame);
    // The same for one side of the frame just drawn, with no overlay, HUD or UI on it.
    Signal encodeSide(Side side, const Viewport& viewport);

    // The backbuffer of the frame just drawn, before it is presented. Any scale or transfer
    // function that the surface asked for is left out, so the values stand for nits on the display.
    Signal capture(const Frame& frame, const Backbuffer& surface);

    // See SceneRenderer::prepare().
    int prepareScene(const Frame& frame, Quality quality);

    gl::PassTimer& timer() { return timer_; }

    struct PixelValues {
        glm::vec3 source;
        glm::vec3 backbuffer;  // Codes, or scRGB values.
        bool isUnderUi;
    };
    // One pixel of the frame just drawn, before it is presented, counted from the top left.
    PixelValues readPixel(const Frame& frame, const Backbuffer& surface, glm::ivec2 pixel);

    // Rec.2020 nits, before rounding and with no overlay or UI. The two differ only on a simulated
    // display with figures of its own.
    struct Light {
        glm::vec3 sent;
        glm::vec3 shown;
    };
    Light readLight(const Frame& frame, glm::ivec2 pixel);

private:
    gl::Target drawAsScrgb(Side side, const Viewport& viewport);
    DisplayModel displayOf(const Side& side, const Viewport& viewport);
    void fillBackbuffer(const Frame& frame, const Backbuffer& backbuffer, gl::PassTimer& timer);
    gl::Canvas backbufferOf(const Backbuffer& surface) const;

    gl::PassTimer timer_;
    PlainPath path_;
    Inspector inspector_;
    SimulatedDisplay simulatedDisplay_;
    std::optional<gl::Target> offScreen_;
};

}  // namespace hdrlab
