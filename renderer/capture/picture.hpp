// From a window's buffers and descriptions to the nits that the monitor would be asked for.
#pragma once

#include "renderer/capture/desktops.hpp"
#include "renderer/capture/window.hpp"
#include "renderer/image/read.hpp"
#include "renderer/image/signal.hpp"
#include "renderer/image/statistics.hpp"

namespace hdrlab::capture {

// A surface that lies in the window.
struct SurfaceFacts {
    BufferLayout buffer;
    Rectangle bounds;
    Statements requests;  // Those of its description.
    Description sent;
    Description used;   // The same, unless something stands in for a missing one.
    Statistics pixels;  // Before they are scaled or blended, in the description's own nits.
};

struct Picture {
    Image image;  // Nothing is tone mapped or clipped.
    Statistics statistics;
    std::vector<SurfaceFacts> surfaces;  // From the bottom up.
    double percentSeeThrough = 0;        // Such pixels are laid over black.
};

// The window must be loaded. `standIn` is for the surfaces with no description. Throws Fault for
// what cannot be decoded.
Picture pictureOf(const Window& window, const Desktop& desktop, const Monitor& monitor,
                  const ReadOptions& standIn);

// The description's EOTF, scaled so that 1 stays 1.
glm::vec3 lightOf(glm::vec3 signal, const Description& description);

// As scRGB or as PQ, to be saved. PQ cannot hold NaN, or light beyond Rec.2020 and 10,000 nits.
Signal signalOf(const Picture& picture, Mode mode);

}  // namespace hdrlab::capture
