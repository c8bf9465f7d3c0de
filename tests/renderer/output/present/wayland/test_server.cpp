#include "tests/renderer/output/present/wayland/test_server.hpp"

#include <linux/input-event-codes.h>
#include <poll.h>
#include <wayland-server.h>

#include <algorithm>
#include <array>
#include <list>
#include <mutex>
#include <optional>
#include <thread>
#include <utility>

#include "fractional-scale-v1-server.h"
#include "tests/renderer/output/present/wayland/server_rules.hpp"
#include "viewporter-server.h"
#include "xdg-shell-server.h"

namespace hdrlab::test {

ServerOutput hdrOutput(const std::string& name, int whiteNits, int peakNits) {
    return {
        name,
        {{"tf_named", {WP_COLOR_MANAGER_V1_TRANSFER_FUNCTION_GAMMA22}},
         {"luminances", {0, peakNits, whiteNits}},
         {"target_luminance", {500, peakNits}},
         {"target_max_fall", {peakNits / 2}},
         {"target_primaries", {680000, 320000, 265000, 690000, 150000, 60000, 312700, 329000}}}};
}

// One dispatcher serves every interface, so a request that no test cares about needs no code.
class TestServer::State {
public:
    explicit State(ServerOptions initial) : options(std::move(initial)) {
        wl_display_add_socket(display, (folder / "socket").c_str());
        for (const uint32_t format :
             {WL_SHM_FORMAT_XRGB2101010, WL_SHM_FORMAT_ARGB2101010, WL_SHM_FORMAT_XBGR16161616F}) {
            wl_display_add_shm_format(display, format);
        }
        wl_display_init_shm(display);
        for (const wl_interface* interface :
             {&wl_compositor_interface, &wl_seat_interface, &wl_subcompositor_interface,
              &xdg_wm_base_interface, &wp_viewporter_interface,
              &wp_fractional_scale_manager_v1_interface}) {
            offer(interface, 0);
        }
        if (options.colorManager) offer(&wp_color_manager_v1_interface, 0);
        for (size_t index = 0; index < options.outputs.size(); ++index)
            offer(&wl_output_interface, index);
        thread_ = std::jthread([this](const std::stop_token& stop) {
            for (; !stop.stop_requested();
                 std::this_thread::sleep_for(std::chrono::milliseconds(1))) {
                const std::scoped_lock lock(mutex);
                catchUp();
            }
        });
    }
    State(const State&) = delete;
    State& operator=(const State&) = delete;
    ~State() {
        thread_ = {};
        wl_display_destroy_clients(display);
        wl_display_destroy(display);
    }

    // Handles every request that has been sent. A test may look before the thread's next turn.
    void catchUp() {
        wl_event_loop* loop = wl_display_get_event_loop(display);
        pollfd requests{.fd = wl_event_loop_get_fd(loop), .events = POLLIN};
        do {
            wl_event_loop_dispatch(loop, 0);
        } while (poll(&requests, 1, 0) > 0);
        wl_display_flush_clients(display);
    }

    // Sends an event to every object of a kind.
    void broadcast(const wl_interface& interface, const std::string& event,
                   const Arguments& values) {
        for (const auto& [resource, object] : objects_) {
            if (object.interface == &interface) send(resource, event, values);
        }
    }

    void configure(glm::ivec2 size) {
        wl_array noStates{};
        for (const auto& [resource, object] : objects_) {
            if (object.interface == &xdg_toplevel_interface)
                xdg_toplevel_send_configure(resource, size.x, size.y, &noStates);
        }
        broadcast(xdg_surface_interface, "configure", {1});
    }

    void enterCurrentOutput() {
        for (const auto& [surface, candidate] : objects_) {
            if (candidate.interface != &wl_surface_interface || surface == window_) continue;
            for (const auto& [output, object] : objects_) {
                if (object.interface == &wl_output_interface && object.output == currentOutput) {
                    wl_surface_send_enter(surface, output);
                }
            }
        }
        broadcast(wp_color_management_surface_feedback_v1_interface, "preferred_changed",
                  {++identity_});
    }

    void movePointer(glm::vec2 point, bool isDown) {
        const wl_fixed_t x = wl_fixed_from_double(point.x);
        const wl_fixed_t y = wl_fixed_from_double(point.y);
        for (const auto& [resource, object] : objects_) {
            if (object.interface == &wl_pointer_interface && !isButtonDown_)
                wl_pointer_send_enter(resource, 1, window_, x, y);
        }
        broadcast(wl_pointer_interface, "motion", {0, x, y});
        if (std::exchange(isButtonDown_, isDown).value_or(false) != isDown)
            broadcast(wl_pointer_interface, "button", {1, 0, BTN_LEFT, isDown ? 1 : 0});
    }

    std::mutex mutex;
    TempFolder folder;
    wl_display* display = wl_display_create();
    ServerOptions options;
    size_t currentOutput = 0;
    std::vector<ServerFrame> frames;
    Words violations;
    bool isSilent = false;

private:
    struct Object {
        const wl_interface* interface = nullptr;
        size_t output = 0;
        Statements statements;
        bool ready = false;
    };
    struct Global {
        State* state;
        const wl_interface* interface;
        size_t output;
    };
    struct Request {
        wl_resource* target;
        std::string name;
        Arguments numbers;
        wl_resource* object = nullptr;  // The first one that it names.
        wl_resource* created = nullptr;
    };

    void offer(const wl_interface* interface, size_t output) {
        wl_global_create(
            display, interface, std::min(interface->version, 4),
            &globals_.emplace_back(Global{this, interface, output}),
            [](wl_client* client, void* data, uint32_t version, uint32_t id) {
                const Global& global = *static_cast<Global*>(data);
                global.state->greet(
                    global.state->create(client, global.interface, static_cast<int>(version), id),
                    global);
            });
    }

    wl_resource* create(wl_client* client, const wl_interface* interface, int version,
                        uint32_t id) {
        wl_resource* resource = wl_resource_create(client, interface, version, id);
        objects_[resource] = {interface};
        wl_resource_set_dispatcher(resource, dispatch, this, this, [](wl_resource* gone) {
            static_cast<State*>(wl_resource_get_user_data(gone))->objects_.erase(gone);
        });
        return resource;
    }

    void send(wl_resource* resource, const std::string& event, const Arguments& values) {
        const wl_interface& interface = *objects_.at(resource).interface;
        std::array<wl_argument, 8> arguments{};
        for (size_t i = 0; i < values.size(); ++i)
            arguments.at(i).u = static_cast<uint32_t>(values[i]);
        for (int opcode = 0; opcode < interface.event_count; ++opcode) {
            if (event == interface.events[opcode].name)
                wl_resource_post_event_array(resource, opcode, arguments.data());
        }
    }

    void greet(wl_resource* resource, const Global& global) {
        if (global.interface == &wl_output_interface) {
            objects_[resource].output = global.output;
            send(resource, "mode", {WL_OUTPUT_MODE_CURRENT, 1920, 1080, 60000});
            if (wl_resource_get_version(resource) >= WL_OUTPUT_NAME_SINCE_VERSION) {
                wl_output_send_name(resource, options.outputs[global.output].name.c_str());
            }
            send(resource, "done", {});
        } else if (global.interface == &wl_seat_interface) {
            send(resource, "capabilities", {WL_SEAT_CAPABILITY_POINTER});
        } else if (global.interface == &wp_color_manager_v1_interface) {
            send(resource, "supported_intent", {WP_COLOR_MANAGER_V1_RENDER_INTENT_PERCEPTUAL});
            for (const uint32_t feature : options.features)
                send(resource, "supported_feature", {feature});
            for (const int64_t transfer : options.transfers)
                send(resource, "supported_tf_named", {transfer});
            for (const int primaries : {1, 6})
                send(resource, "supported_primaries_named", {primaries});
            send(resource, "done", {});
        }
    }

    static int dispatch(const void* /*state*/, void* target, uint32_t /*opcode*/,
                        const wl_message* message, wl_argument* arguments) {
        Request request{static_cast<wl_resource*>(target), message->name};
        State& self = *static_cast<State*>(wl_resource_get_user_data(request.target));
        size_t index = 0;
        for (const char type : std::string_view(message->signature)) {
            if (std::isalpha(type) == 0) continue;
            const wl_argument& argument = arguments[index];
            if (type == 'u' || type == 'i') request.numbers.push_back(argument.i);
            if (type == 'o' && request.object == nullptr)
                request.object = reinterpret_cast<wl_resource*>(argument.o);
            if (type == 'n') {
                request.created =
                    self.create(wl_resource_get_client(request.target), message->types[index],
                                wl_resource_get_version(request.target), argument.n);
            }
            ++index;
        }
        if (std::string_view(wl_resource_get_class(request.target)).starts_with("wp_")) {
            self.onColorRequest(request);
        } else {
            self.onWindowRequest(request);
        }
        if (request.name == "destroy" || request.name == "create")
            wl_resource_destroy(request.target);
        return 0;
    }

    void onWindowRequest(const Request& request) {
        if (request.name == "get_xdg_surface") window_ = request.object;
        if (request.name == "get_toplevel") configure({0, 0});
        if (request.target != window_) return;
        if (request.name == "attach") buffer_ = request.object;
        if (request.name == "frame") callbacks_.push_back(request.created);
        if (request.name != "commit") return;

        if (buffer_ == nullptr) {
            if (!frames.empty() && frames.back().tag != tag_)
                violations.emplace_back("a new tag on an old frame");
            return;
        }
        frames.push_back(readFrame(buffer_));
        frames.back().tag = tag_;
        wl_buffer_send_release(std::exchange(buffer_, nullptr));
        for (wl_resource* callback : std::exchange(callbacks_, {})) {
            wl_callback_send_done(callback, 0);
            wl_resource_destroy(callback);
        }
    }

    void answer(wl_resource* description, const Statements& statements) {
        if (std::ranges::any_of(options.refused, [&](const auto& s) {
                return std::ranges::count(statements, s) != 0;
            })) {
            return wp_image_description_v1_send_failed(
                description, WP_IMAGE_DESCRIPTION_V1_CAUSE_UNSUPPORTED, "not today");
        }
        objects_[description].statements = statements;
        objects_[description].ready = true;
        send(description, "ready", {++identity_});
    }

    void onColorRequest(const Request& request) {
        const std::string& name = request.name;
        Object& target = objects_[request.target];
        if (target.interface == &wp_image_description_creator_params_v1_interface &&
            name != "create") {
            if (!target.statements.emplace(name, request.numbers).second)
                violations.push_back(name + " twice");
        } else if (name == "create" || name == "create_windows_scrgb") {
            const Statements statements =
                name == "create" ? target.statements : Statements{{name, {}}};
            violations = violations + brokenRules(statements, options.features);
            if (!isSilent) answer(request.created, statements);
        } else if (name == "get_surface" && std::exchange(hasColorSurface_, true)) {
            violations.emplace_back("get_surface twice");
        } else if (name == "set_image_description") {
            if (!objects_[request.object].ready)
                violations.emplace_back("a description that is not ready");
            tag_ = objects_[request.object].statements;
        } else if (name == "unset_image_description") {
            tag_ = {};
        } else if (name == "get_output") {
            objects_[request.created].output = objects_[request.object].output;
        } else if (name == "get_image_description" || name.starts_with("get_preferred")) {
            answer(request.created,
                   options.outputs[name == "get_image_description" ? target.output : currentOutput]
                       .description);
        } else if (name == "get_information") {
            for (const auto& [event, values] : target.statements)
                send(request.created, event, values);
            send(request.created, "done", {});
            wl_resource_destroy(request.created);
        }
    }

    std::list<Global> globals_;
    std::map<wl_resource*, Object> objects_;
    wl_resource* window_ = nullptr;
    wl_resource* buffer_ = nullptr;
    std::vector<wl_resource*> callbacks_;
    Statements tag_;
    bool hasColorSurface_ = false;
    std::optional<bool> isButtonDown_;  // Empty until the pointer has entered.
    int identity_ = 0;
    std::jthread thread_;
};

TestServer::TestServer(ServerOptions options)
    : state_(std::make_unique<State>(std::move(options))) {}
TestServer::~TestServer() = default;

Words TestServer::environment() const {
    return {"WAYLAND_DISPLAY=" + state_->folder / "socket",
            "XDG_RUNTIME_DIR=" + state_->folder.path(), "LIBGL_ALWAYS_SOFTWARE=1",
            "LIBDECOR_PLUGIN_DIR=" + state_->folder.path()};
}

std::vector<ServerFrame> TestServer::frames() const {
    const std::scoped_lock lock(state_->mutex);
    state_->catchUp();
    return state_->frames;
}

ServerFrame TestServer::waitFor(const std::function<bool(const ServerFrame&)>& condition) const {
    std::vector<ServerFrame> seen;
    if (!waitUntil([&] { return !(seen = frames()).empty() && condition(seen.back()); })) {
        throw std::runtime_error("the frame that was waited for never came");
    }
    return seen.back();
}

Words TestServer::violations() const {
    const std::scoped_lock lock(state_->mutex);
    state_->catchUp();
    return state_->violations;
}

void TestServer::changeOutput(size_t index, const ServerOutput& output) {
    const std::scoped_lock lock(state_->mutex);
    state_->options.outputs.at(index) = output;
    state_->enterCurrentOutput();
}

void TestServer::moveWindowTo(size_t outputIndex) {
    const std::scoped_lock lock(state_->mutex);
    state_->currentOutput = outputIndex;
    state_->enterCurrentOutput();
}

void TestServer::resizeWindow(glm::ivec2 size, int scaleIn120ths) {
    const std::scoped_lock lock(state_->mutex);
    state_->broadcast(wp_fractional_scale_v1_interface, "preferred_scale", {scaleIn120ths});
    state_->configure(size);
}

void TestServer::movePointer(glm::vec2 point, bool isDown) {
    const std::scoped_lock lock(state_->mutex);
    state_->movePointer(point, isDown);
}

void TestServer::fallSilent() {
    const std::scoped_lock lock(state_->mutex);
    state_->isSilent = true;
}

void TestServer::hangUp() {
    const std::scoped_lock lock(state_->mutex);
    wl_display_destroy_clients(state_->display);
}

}  // namespace hdrlab::test
