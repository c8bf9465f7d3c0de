#include "renderer/output/present/wayland/outputs.hpp"

#include <algorithm>

namespace hdrlab::wayland {
namespace {

// The window's library is told of our wl_output too when its surface enters the monitor. If that
// has been destroyed by the time the event is handled, it arrives as null, and GLFW 3.4 crashes.
// So the small proxy is left to the end of the connection.
void retire(wl_output* output) {
    wl_output_set_user_data(output, nullptr);
    Connection::wakeWindowFor(output);
}

}  // namespace

Outputs::Outputs(Connection& connection, wl_surface* window)
    : connection_(connection),
      window_(window),
      compositor_(connection.bind(wl_compositor_interface, wl_compositor_destroy)),
      subcompositor_(connection.bind(wl_subcompositor_interface, wl_subcompositor_destroy)) {}

bool Outputs::bindNewOutputs() {
    static constexpr wl_output_listener kListener{
        .geometry = kIgnore,
        .mode = kIgnore,
        .done = kIgnore,
        .scale =
            [](void* output, wl_output*, int32_t scale) {
                if (output != nullptr) static_cast<Output*>(output)->scale = scale;
            },
        .name =
            [](void* output, wl_output*, const char* name) {
                if (output != nullptr) static_cast<Output*>(output)->name = name;
            },
        .description = kIgnore};

    const size_t before = outputs_.size();
    for (const Connection::Global& global : connection_.globals()) {
        if (global.interface != wl_output_interface.name ||
            std::ranges::count(outputs_, global.id, &Output::globalId) != 0) {
            continue;
        }
        void* handle = connection_.bind(global, wl_output_interface, WL_OUTPUT_NAME_SINCE_VERSION);
        outputs_.push_back({global.id, {static_cast<wl_output*>(handle), retire}});
        wl_output_add_listener(outputs_.back().handle.get(), &kListener, &outputs_.back());
    }
    return outputs_.size() != before;
}

void Outputs::sendScout() {
    static constexpr wl_surface_listener kListener{
        .enter =
            [](void* data, wl_surface*, wl_output* entered) {
                Outputs& self = *static_cast<Outputs*>(data);
                for (const Output& output : self.outputs_) {
                    if (output.handle.get() == entered) self.enteredId_ = output.globalId;
                }
            },
        .leave = kIgnore};

    wl_surface* surface = wl_compositor_create_surface(compositor_.get());
    Connection::wakeWindowFor(surface);
    wl_surface_add_listener(surface, &kListener, this);
    scout_ = std::make_unique<Scout>(
        connection_, surface,
        wl_subcompositor_get_subsurface(subcompositor_.get(), surface, window_));
    wl_subsurface_place_below(scout_->subsurface.get(), window_);
    scout_->pixel.attach(surface);
    wl_surface_commit(surface);
}

// With no size in the surface's own units, the largest scale gives a point that is surely inside.
glm::ivec2 Outputs::middleOf(const WindowHost& host) const {
    if (host.sizeInUnits) {
        const Size size = host.sizeInUnits();
        return {size.width / 2, size.height / 2};
    }
    int scale = 1;
    for (const Output& output : outputs_) scale = std::max(scale, output.scale);
    return host.pixels() / (2 * scale);
}

void Outputs::update(const WindowHost& host) {
    outputs_.remove_if([&](const Output& output) {
        return std::ranges::count(connection_.globals(), output.globalId,
                                  &Connection::Global::id) == 0;
    });
    if (bindNewOutputs()) connection_.roundTrip();

    if (!scout_ && outputs_.size() > 1 && subcompositor_) sendScout();
    if (scout_ && scout_->position != middleOf(host)) {
        scout_->position = middleOf(host);
        wl_subsurface_set_position(scout_->subsurface.get(), scout_->position.x,
                                   scout_->position.y);
    }
}

const Outputs::Output* Outputs::current() const {
    const auto entered = std::ranges::find(outputs_, enteredId_, &Output::globalId);
    if (entered != outputs_.end()) return &*entered;
    return outputs_.empty() ? nullptr : &outputs_.front();
}

}  // namespace hdrlab::wayland
