#include "renderer/capture/server/surfaces.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>
#include <glm/common.hpp>

#include "renderer/capture/fault.hpp"
#include "viewporter-server.h"

namespace hdrlab::capture {
namespace {

Handle parentOf(const Handle& surface) {
    return surface->state<Surface>().parent.lock();
}

Handle rootOf(Handle surface) {
    while (const Handle parent = parentOf(surface)) surface = parent;
    return surface;
}

bool waitsForParent(const Handle& surface) {
    const Handle parent = parentOf(surface);
    return parent && (surface->state<Surface>().isSynchronized || waitsForParent(parent));
}

// Makes the cached state current, and so that of the children. True if that brings new pixels.
bool applyCached(Surface& surface) {
    bool hasNewPixels = false;
    if (surface.cached) {
        const std::shared_ptr<Buffer>& buffer = surface.cached->layer.buffer;
        hasNewPixels = buffer && buffer != surface.current.layer.buffer;
        surface.current = std::move(*surface.cached);
        surface.cached.reset();
    }
    for (const Surface::Child& child : surface.current.stack) {
        if (child.surface) hasNewPixels |= applyCached(child.surface->state<Surface>());
    }
    return hasNewPixels;
}

void collectLayers(const Handle& surface, glm::dvec2 position, std::vector<Layer>& layers) {
    const Surface::State& state = surface->state<Surface>().current;
    if (!surface->isAlive() || !state.layer.buffer) return;
    for (const Surface::Child& child : state.stack) {
        if (child.surface) {
            collectLayers(child.surface, position + child.position, layers);
        } else {
            layers.emplace_back(state.layer).position = position;
        }
    }
}

void leaveParent(const Handle& child) {
    const Handle parent = parentOf(child);
    if (!parent) return;
    child->state<Surface>().parent.reset();
    auto& family = parent->state<Surface>();
    const auto isChild = [&](const Surface::Child& each) { return each.surface == child; };
    std::erase_if(family.pending.stack, isChild);
    std::erase_if(family.current.stack, isChild);
    if (family.cached) std::erase_if(family.cached->stack, isChild);
}

void makeSubsurface(const Request& request) {
    const Handle& child = request.objects[0];
    const Handle& parent = request.objects[1];
    request.created->state<Handle>() = child;
    if (parentOf(child) || rootOf(parent) == child) {
        throw Fault(Fault::unsupported,
                    "the program made a surface its own ancestor, or gave it a second parent");
    }
    child->state<Surface>().parent = parent;
    child->state<Surface>().isSynchronized = true;
    parent->state<Surface>().pending.stack.push_back({child});
}

void onSubsurfaceRequest(const Request& request) {
    const Handle child = request.target->state<Handle>();
    const Handle parent = parentOf(child);
    if (!parent) return;
    if (request.name == "destroy") return leaveParent(child);
    if (request.name.ends_with("sync")) {
        child->state<Surface>().isSynchronized = request.name == "set_sync";
        if (!waitsForParent(child)) applyCached(child->state<Surface>());
        return;
    }
    std::vector<Surface::Child>& stack = parent->state<Surface>().pending.stack;
    const auto place = std::ranges::find(stack, child, &Surface::Child::surface);
    if (request.name == "set_position") {
        place->position = {request.numbers[0], request.numbers[1]};
        return;
    }
    const Surface::Child moved = std::move(*place);
    stack.erase(place);
    const Handle sibling = request.objects[0] == parent ? nullptr : request.objects[0];
    auto beside = std::ranges::find(stack, sibling, &Surface::Child::surface);
    if (request.name == "place_above" && beside != stack.end()) ++beside;
    stack.insert(beside, moved);
}

void onViewportRequest(const Request& request) {
    Layer& layer = surfaceOf(request.target).pending.layer;
    const Arguments& n = request.numbers;
    const double unit = request.name == "set_source" ? wl_fixed_from_int(1) : 1;
    const bool unsets =
        std::ranges::all_of(n, [&](int64_t each) { return static_cast<double>(each) == -unit; });
    if (!unsets && (std::ranges::min(n) < 0 || n.back() == 0 || n[n.size() - 2] == 0))
        throw Fault(Fault::unsupported,
                    fmt::format("the program gave its viewport's {} a negative number or no size",
                                request.name));

    if (request.name != "set_destination") layer.source.reset();
    if (request.name != "set_source") layer.destination.reset();
    if (unsets) return;
    if (request.name == "set_source") layer.source = rectangleOf(n, unit);
    if (request.name == "set_destination") layer.destination = {n[0], n[1]};
}

int within(const Request& request, int64_t low, int64_t high) {
    const int64_t value = request.numbers[0];
    if (value >= low && value <= high) return static_cast<int>(value);
    throw Fault(Fault::unsupported,
                fmt::format("the program sent {}({}), which is not allowed", request.name, value));
}

}  // namespace

Rectangle rectangleOf(const Arguments& xywh, double units) {
    const glm::dvec2 low(xywh[0], xywh[1]);
    return {low / units, (low + glm::dvec2(xywh[2], xywh[3])) / units};
}

std::optional<Window> windowOf(const Handle& surface) {
    Window window;
    collectLayers(surface, {0, 0}, window.layers);
    if (window.layers.empty()) return std::nullopt;

    Rectangle bounds = window.layers.front().bounds();
    for (const Layer& layer : window.layers) {
        bounds = {glm::min(bounds.low, layer.bounds().low),
                  glm::max(bounds.high, layer.bounds().high)};
    }
    // The geometry leaves out such things as a shadow.
    const std::optional<Rectangle>& geometry = surface->state<Surface>().current.geometry;
    if (geometry && !(*geometry & bounds).isEmpty()) bounds = *geometry & bounds;
    window.size = bounds.size();
    for (Layer& layer : window.layers) layer.position -= bounds.low;
    return window;
}

Surfaces::Surfaces(Wire& wire, SharedMemory& memory, OnCommit onCommit)
    : memory_(memory), onCommit_(std::move(onCommit)) {
    wire.offer(wl_compositor_interface, 4);
    wire.handle(wl_surface_interface,
                [this](const Request& request) { onSurfaceRequest(request); });
    wire.handle(wl_region_interface, [](const Request& request) {
        if (request.name == "destroy") return;
        request.target->state<Region>().steps.push_back(
            {rectangleOf(request.numbers), request.name == "add"});
    });

    wire.offer(wl_subcompositor_interface, 1);
    wire.handle(wl_subcompositor_interface, [](const Request& request) {
        if (request.created) makeSubsurface(request);
    });
    wire.handle(wl_subsurface_interface, onSubsurfaceRequest);

    wire.offer(wp_viewporter_interface, 1);
    wire.handle(wp_viewporter_interface, [](const Request& request) {
        if (request.created) request.created->state<Handle>() = request.objects[0];
    });
    wire.handle(wp_viewport_interface, onViewportRequest);
}

void Surfaces::onSurfaceRequest(const Request& request) {
    auto& surface = request.target->state<Surface>();
    Layer& layer = surface.pending.layer;
    const std::string& name = request.name;
    if (name == "attach") surface.attached = request.objects[0];
    if (name == "frame") requestedCallbacks_.emplace(request.target, request.created);
    if (name == "set_buffer_scale") layer.scale = within(request, 1, INT32_MAX);
    if (name == "set_buffer_transform") layer.transform = within(request, 0, 7);
    if (name == "set_opaque_region")
        layer.opaque = request.objects[0] ? request.objects[0]->state<Region>() : Region{};
    if (name == "commit") commit(request.target);
    if (name == "destroy") {
        leaveParent(request.target);
        requestedCallbacks_.erase(request.target);
    }
}

void Surfaces::commit(const Handle& object) {
    const auto [first, last] = requestedCallbacks_.equal_range(object);
    for (auto each = first; each != last; ++each) dueCallbacks_.push_back(each->second);
    requestedCallbacks_.erase(first, last);

    auto& surface = object->state<Surface>();
    if (const std::optional<Handle> buffer = std::exchange(surface.attached, std::nullopt))
        surface.pending.layer.buffer = *buffer ? memory_.hold(*buffer) : nullptr;
    surface.cached = surface.pending;
    onCommit_(object, rootOf(object), !waitsForParent(object) && applyCached(surface));
}

Clock::time_point Surfaces::sendFrameCallbacks() {
    const Clock::time_point now = Clock::now();
    if (dueCallbacks_.empty()) return Clock::time_point::max();
    if (now < nextRefresh_) return nextRefresh_;
    // As with a variable refresh rate, a late frame does not have to wait for the next beat.
    constexpr std::chrono::microseconds kRefresh{16'667};
    nextRefresh_ = (now - nextRefresh_ < kRefresh ? nextRefresh_ : now) + kRefresh;
    const auto time = std::chrono::duration_cast<std::chrono::milliseconds>(now.time_since_epoch());
    for (const Handle& callback : std::exchange(dueCallbacks_, {})) {
        callback->send("done", {time.count()});
        callback->destroy();
    }
    return Clock::time_point::max();
}

}  // namespace hdrlab::capture
