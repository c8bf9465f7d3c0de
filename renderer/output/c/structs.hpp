// Between the structs of <hdrlab/hdrlab.h> and those of the C++ headers. Enums have the same
// numbers in both.
#pragma once

#include <hdrlab/hdrlab.h>
#include <hdrlab/output_pass.hpp>
#include <hdrlab/swapchain.hpp>

struct hdrlab_lut {
    std::shared_ptr<const hdrlab::Lut> lut;
};

struct hdrlab_swapchain {
    hdrlab::Swapchain swapchain;
    std::string tag{};  // What hdrlab_display_capabilities::tag points to.
};

namespace hdrlab::c {

// Those that take a pointer give the defaults for null.
Backbuffer fromC(const hdrlab_backbuffer& backbuffer);
Lut::Table fromC(const hdrlab_lut_table* table);
OutputOptions fromC(const hdrlab_output_options* options);
ContextOptions fromC(const hdrlab_context_options* options);
NativeWindow fromC(const hdrlab_native_window& window);
FrameMetadata fromC(const hdrlab_frame_metadata& metadata);

hdrlab_primaries toC(const Primaries& primaries);
hdrlab_backbuffer toC(const Backbuffer& backbuffer);
// It points into `capabilities`.
hdrlab_display_capabilities toC(const DisplayCapabilities& capabilities);

}  // namespace hdrlab::c
