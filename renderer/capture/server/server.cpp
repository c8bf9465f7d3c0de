#include "renderer/capture/server/server.hpp"

#include <poll.h>

#include <algorithm>
#include <utility>

#include "fractional-scale-v1-server.h"

namespace hdrlab::capture {
namespace {

void describeOutput(const Handle& object, const Output& output, glm::ivec2 size) {
    object->state<const Output*>() = &output;
    const glm::ivec2 millimetres = size * 254 / 960;  // At 96 pixels to the inch.
    wl_output_send_geometry(object->resource, 0, 0, millimetres.x, millimetres.y,
                            WL_OUTPUT_SUBPIXEL_NONE, "hdrlab", "Virtual display",
                            WL_OUTPUT_TRANSFORM_NORMAL);
    object->send("mode",
                 {WL_OUTPUT_MODE_CURRENT | WL_OUTPUT_MODE_PREFERRED, size.x, size.y, 60'000});
    object->send("scale", {1});
    if (wl_resource_get_version(object->resource) >= WL_OUTPUT_NAME_SINCE_VERSION)
        wl_output_send_name(object->resource, output.name.c_str());
    object->send("done");
}

// Its surfaces and their descriptions.
size_t partsOf(const std::optional<Window>& window) {
    if (!window) return 0;
    return window->layers.size() + std::ranges::count_if(window->layers, [](const Layer& layer) {
               return !layer.description.empty();
           });
}

}  // namespace

Server::Server(const Desktop& desktop, std::vector<Output> initial, glm::ivec2 screen,
               bool fullscreen)
    : outputs(std::move(initial)),
      color(wire, desktop, [this]() -> const Output& { return outputs[currentOutput]; }),
      shell(wire, screen, fullscreen),
      memory_(wire),
      surfaces_(wire, memory_, std::bind_front(&Server::onCommit, this)) {
    for (const Output& output : outputs) {
        wire.offer(wl_output_interface, 4, [&output, screen](const Handle& object) {
            describeOutput(object, output, screen);
        });
    }
    wire.offer(wp_fractional_scale_manager_v1_interface, 1);
    wire.handle(wp_fractional_scale_manager_v1_interface, [](const Request& request) {
        if (request.created) request.created->send("preferred_scale", {120});  // In 120ths.
    });
    // No input ever comes, but toolkits will not start without these.
    wire.offer(wl_data_device_manager_interface, 3);
    wire.offer(wl_seat_interface, 5, [](const Handle& seat) {
        seat->send("capabilities", {WL_SEAT_CAPABILITY_POINTER});
    });
}

void Server::serve(std::chrono::milliseconds longest) {
    memory_.loadThoseHeldLong();
    const Clock::time_point now = Clock::now();
    const Clock::time_point until = std::min(surfaces_.sendFrameCallbacks(), now + longest);
    wire.dispatch(
        static_cast<int>(std::chrono::ceil<std::chrono::milliseconds>(until - now).count()));
}

void Server::catchUp() {
    pollfd requests{.fd = wl_event_loop_get_fd(wl_display_get_event_loop(wire.display())),
                    .events = POLLIN};
    // The limit is for a client that never stops.
    for (int round = 0; round < 1000 && poll(&requests, 1, 0) > 0; ++round) wire.dispatch(0);
}

std::optional<Window> Server::window() const {
    const Shell::Role* main = shell.mainWindow();
    return main != nullptr ? windowOf(main->surface) : lastFrame_;
}

void Server::ping() {
    const Shell::Role* main = shell.mainWindow();
    shell.ping(main != nullptr ? main->base : base_);
}

void Server::enterOutput(const Handle& surface) const {
    for (const Handle& output : wire.all(wl_output_interface)) {
        if (output->state<const Output*>() == &outputs[currentOutput] &&
            wl_resource_get_client(output->resource) == wl_resource_get_client(surface->resource)) {
            wl_surface_send_enter(surface->resource, output->resource);
        }
    }
}

void Server::onCommit(const Handle& surface, const Handle& root, bool hasNewPixels) {
    shell.onCommit(surface);
    auto& state = surface->state<Surface>();
    if (state.pending.layer.buffer && !std::exchange(state.hasEntered, true)) enterOutput(surface);

    const Shell::Role* main = shell.mainWindow();
    if (main == nullptr || main->surface != root) return;
    if (!hasNewPixels) {
        // A program that is closing takes its window apart, and that is no picture to keep.
        std::optional<Window> now = windowOf(root);
        if (root == drawn_ && partsOf(now) >= partsOf(lastFrame_)) lastFrame_ = std::move(now);
        return;
    }
    lastFrame_ = windowOf(root);
    ++frameCount_;
    drawn_ = root;
    base_ = main->base;
    client_ = wire.socket().processOf(wl_resource_get_client(root->resource));
    if (onFrame && lastFrame_) onFrame(*lastFrame_);
}

}  // namespace hdrlab::capture
