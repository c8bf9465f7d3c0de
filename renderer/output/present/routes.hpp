// How each mode can reach a Wayland compositor, worked out from what is on offer. No Wayland calls.
#pragma once

#include <hdrlab/display.hpp>

namespace hdrlab {

// What wp_color_manager_v1 has announced. Using anything else ends the connection.
struct ColorFeatures {
    bool present = false;
    bool parametric = false;
    bool luminances = false;
    bool mastering = false;
    bool extendedVolume = false;
    bool windowsScrgb = false;
    // Transfer functions.
    bool srgb = false;
    bool gamma22 = false;
    bool linear = false;
    bool pq = false;
    // Primaries.
    bool rec709 = false;
    bool rec2020 = false;

    bool takesLinear() const { return parametric && linear && rec709; }
    // Whether extended linear can be described as scRGB is: 1.0 is 80 nits, and values go beyond.
    bool describesScrgb() const {
        return takesLinear() && luminances && mastering && extendedVolume;
    }
};

// What is on offer for one mode.
struct Carriers {
    bool eglConfig = false;
    bool eglColorSpace = false;  // EGL_EXT_gl_colorspace_bt2020_pq or _scrgb_linear.
    bool sharedMemory = false;
};

struct Route {
    ModeSupport support;
    bool eglColorSpace = false;  // EGL is asked to set the image description.
};

Route routeFor(Mode mode, const ColorFeatures& features, const Carriers& carriers,
               std::string_view desktop = {});

}  // namespace hdrlab
