#include "renderer/capture/server/wire.hpp"

#include <array>
#include <utility>

namespace hdrlab::capture {

void Object::send(std::string_view event, const Arguments& values) const {
    if (!isAlive()) return;
    std::array<wl_argument, 8> arguments{};
    for (size_t i = 0; i < values.size(); ++i) arguments.at(i).u = static_cast<uint32_t>(values[i]);
    for (int opcode = 0; opcode < interface.event_count; ++opcode) {
        // A signature starts with the version that added it, unless that is 1.
        const wl_message& message = interface.events[opcode];
        if (event == message.name &&
            std::atoi(message.signature) <= wl_resource_get_version(resource))
            wl_resource_post_event_array(resource, opcode, arguments.data());
    }
}

void Object::destroy() const {
    if (isAlive()) wl_resource_destroy(resource);
}

Wire::Wire() : display_(wl_display_create(), wl_display_destroy), socket_(display()) {}

Wire::~Wire() {
    wl_display_destroy_clients(display());
}

void Wire::offer(const wl_interface& interface, int version,
                 std::function<void(const Handle&)> greet) {
    wl_global_create(display(), &interface, version,
                     &globals_.emplace_back(Global{this, &interface, std::move(greet)}),
                     [](wl_client* client, void* data, uint32_t bound, uint32_t id) {
                         const Global& global = *static_cast<Global*>(data);
                         global.wire->guarded([&] {
                             const Handle object = global.wire->create(client, *global.interface,
                                                                       static_cast<int>(bound), id);
                             if (global.greet) global.greet(object);
                         });
                     });
}

void Wire::handle(const wl_interface& interface, std::function<void(const Request&)> handler) {
    handlers_[interface.name] = std::move(handler);
}

std::vector<Handle> Wire::all(const wl_interface& interface) const {
    std::vector<Handle> found;
    for (const auto& [resource, object] : objects_) {
        if (object->is(interface)) found.push_back(object);
    }
    return found;
}

void Wire::dispatch(int milliseconds) {
    wl_display_flush_clients(display());
    wl_event_loop_dispatch(wl_display_get_event_loop(display()), milliseconds);
    wl_display_flush_clients(display());
    if (thrown_) std::rethrow_exception(std::exchange(thrown_, nullptr));
}

Handle Wire::create(wl_client* client, const wl_interface& interface, int version, uint32_t id) {
    Handle object = std::make_shared<Object>(interface);
    object->resource = wl_resource_create(client, &interface, version, id);
    if (!object->isAlive()) throw std::bad_alloc();
    objects_[object->resource] = object;

    const auto onRequest = [](const void* /*implementation*/, void* target, uint32_t /*opcode*/,
                              const wl_message* message, wl_argument* arguments) {
        auto* resource = static_cast<wl_resource*>(target);
        Wire& self = *static_cast<Wire*>(wl_resource_get_user_data(resource));
        self.guarded([&] { self.deliver(self.decode(resource, *message, arguments)); });
        return 0;
    };
    const auto onDestroy = [](wl_resource* resource) {
        Wire& self = *static_cast<Wire*>(wl_resource_get_user_data(resource));
        self.objects_.extract(resource).mapped()->resource = nullptr;
    };
    wl_resource_set_dispatcher(object->resource, onRequest, this, this, onDestroy);
    return object;
}

Request Wire::decode(wl_resource* target, const wl_message& message, const wl_argument* arguments) {
    Request request{objects_.at(target), message.name};
    size_t index = 0;
    for (const char type : std::string_view(message.signature)) {
        if (std::isalpha(type) == 0) continue;
        const wl_argument& argument = arguments[index];
        if (type == 'u') request.numbers.push_back(argument.u);
        if (type == 'i' || type == 'f') request.numbers.push_back(argument.i);
        if (type == 'h') request.file = std::make_shared<Descriptor>(argument.h);
        if (type == 'o') {
            auto* named = reinterpret_cast<wl_resource*>(argument.o);
            request.objects.push_back(named != nullptr ? objects_.at(named) : nullptr);
        }
        if (type == 'n') {
            request.created = create(wl_resource_get_client(target), *message.types[index],
                                     wl_resource_get_version(target), argument.n);
        }
        ++index;
    }
    return request;
}

void Wire::deliver(const Request& request) {
    const auto handler = handlers_.find(request.target->interface.name);
    const bool isTaken = intercept && intercept(request);
    if (!isTaken && handler != handlers_.end()) handler->second(request);
    // In the interfaces on offer, these are the names of the destructors.
    if (request.name == "destroy" || request.name == "release" || request.name == "create")
        request.target->destroy();
}

void Wire::guarded(const std::function<void()>& work) {
    try {
        work();
    } catch (...) {
        if (!thrown_) thrown_ = std::current_exception();
    }
}

}  // namespace hdrlab::capture
