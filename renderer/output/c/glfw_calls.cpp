// The one function of <hdrlab/hdrlab.h> that needs GLFW.
#include "renderer/output/c/result.hpp"
#include "renderer/output/c/structs.hpp"

hdrlab_result hdrlab_swapchain_create_glfw(GLFWwindow* window,
                                           const hdrlab_context_options* options,
                                           hdrlab_swapchain** swapchain) {
    using namespace hdrlab;
    return c::create(swapchain, [&] { return Swapchain(window, c::fromC(options)); });
}
