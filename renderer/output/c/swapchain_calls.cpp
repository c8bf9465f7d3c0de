// The swap chain's functions in <hdrlab/hdrlab.h>.
#include "renderer/output/c/result.hpp"
#include "renderer/output/c/structs.hpp"

struct hdrlab_shared_context {
    hdrlab::SharedContext context;
};

namespace hdrlab::c {
namespace {

Swapchain& of(hdrlab_swapchain* swapchain) {
    return given(swapchain, "swapchain").swapchain;
}

}  // namespace

extern "C" {

hdrlab_result hdrlab_swapchain_create(const hdrlab_native_window* window, hdrlab_size size,
                                      const hdrlab_context_options* options,
                                      hdrlab_swapchain** swapchain) {
    return create(swapchain, [&] {
        return Swapchain(fromC(given(window, "window")), {size.width, size.height}, fromC(options));
    });
}

hdrlab_result hdrlab_swapchain_create_headless(hdrlab_size size,
                                               const hdrlab_context_options* options,
                                               hdrlab_swapchain** swapchain) {
    return create(swapchain, [&] {
        return Swapchain::headless({size.width, size.height}, fromC(options));
    });
}

void hdrlab_swapchain_destroy(hdrlab_swapchain* swapchain) {
    delete swapchain;
}

bool hdrlab_supports_wayland() {
    return Swapchain::supportsWayland();
}

hdrlab_proc hdrlab_gl_function(const char* name) {
    return Swapchain::glFunction(name);
}

void* hdrlab_gl_proc_address(const char* name) {
    return Swapchain::glProcAddress(name);
}

hdrlab_result hdrlab_swapchain_capabilities(hdrlab_swapchain* swapchain,
                                            hdrlab_display_capabilities* capabilities) {
    return attempt([&] {
        const DisplayCapabilities& known = of(swapchain).capabilities();
        swapchain->tag = of(swapchain).tag();
        hdrlab_display_capabilities& result = given(capabilities, "capabilities") = toC(known);
        result.mode = static_cast<hdrlab_mode>(of(swapchain).mode());
        result.best_mode = static_cast<hdrlab_mode>(bestMode(known));
        result.best_sdr_mode = static_cast<hdrlab_mode>(bestSdrMode(known));
        result.tag = swapchain->tag.c_str();
    });
}

hdrlab_result hdrlab_swapchain_set_mode(hdrlab_swapchain* swapchain, hdrlab_mode mode) {
    return attempt([&] {
        of(swapchain).setMode(mode != HDRLAB_MODE_AUTOMATIC ? std::optional(Mode{mode})
                                                            : std::nullopt);
    });
}

hdrlab_result hdrlab_swapchain_set_metadata(hdrlab_swapchain* swapchain,
                                            const hdrlab_frame_metadata* metadata) {
    return attempt([&] { of(swapchain).setMetadata(fromC(given(metadata, "metadata"))); });
}

hdrlab_result hdrlab_swapchain_begin_frame(hdrlab_swapchain* swapchain, const hdrlab_size* size,
                                           hdrlab_backbuffer* backbuffer) {
    return attempt([&] {
        hdrlab_backbuffer& result = given(backbuffer, "backbuffer");
        result = toC(size != nullptr ? of(swapchain).beginFrame({size->width, size->height})
                                     : of(swapchain).beginFrame());
    });
}

hdrlab_result hdrlab_swapchain_present(hdrlab_swapchain* swapchain, bool vsync) {
    return attempt([&] { of(swapchain).present(vsync); });
}

hdrlab_result hdrlab_swapchain_poll(hdrlab_swapchain* swapchain, bool* needs_frame) {
    return attempt([&] {
        bool& result = given(needs_frame, "needs_frame");
        result = of(swapchain).poll();
    });
}

hdrlab_result hdrlab_shared_context_create(hdrlab_swapchain* swapchain,
                                           hdrlab_shared_context** context) {
    return create(context, [&] { return of(swapchain).sharedContext(); });
}

void hdrlab_shared_context_destroy(hdrlab_shared_context* context) {
    delete context;
}

hdrlab_result hdrlab_shared_context_make_current(hdrlab_shared_context* context) {
    return attempt([&] { given(context, "context").context.makeCurrent(); });
}

hdrlab_result hdrlab_shared_context_release(hdrlab_shared_context* context) {
    return attempt([&] { given(context, "context").context.release(); });
}

}  // extern "C"
}  // namespace hdrlab::c
