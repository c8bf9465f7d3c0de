#include "renderer/output/present/wayland/outputs.hpp"

#include <algorithm>

namespace hdrlab::wayland {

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
        .scale = kIgnore,
        .name = [](void* output, wl_output*,
                   const char* name) { static_cast<Output*>(output)->name = name; },
        .description = kIgnore};

    const size_t before = outputs_.size();
    for (const Connection::Global& global : connection_.globals()) {
        if (global.interface != wl_output_interface.name ||
            std::ranges::count(outputs_, global.id, &Output::globalId) != 0) {
            continue;
        }
        void* handle = connection_.bind(global, wl_output_interface, WL_OUTPUT_NAME_SINCE_VERSION);
        outputs_.push_back({global.id, {static_cast<wl_output*>(handle), wl_output_destroy}});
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

void Outputs::update(glm::ivec2 windowSize) {
    outputs_.remove_if([&](const Output& output) {
        return std::ranges::count(connection_.globals(), output.globalId,
                                  &Connection::Global::id) == 0;
    });
    if (bindNewOutputs()) connection_.roundTrip();

    if (!scout_ && outputs_.size() > 1 && subcompositor_) sendScout();
    if (scout_ && scout_->position != windowSize / 2) {
        scout_->position = windowSize / 2;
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
