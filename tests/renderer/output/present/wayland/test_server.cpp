#include "tests/renderer/output/present/wayland/test_server.hpp"

#include <linux/input-event-codes.h>

#include <algorithm>
#include <utility>

#include <glm/common.hpp>

#include "color-management-v1-server.h"
#include "fractional-scale-v1-server.h"
#include "tests/support/reference.hpp"
#include "xdg-shell-server.h"

namespace hdrlab::test {
namespace {

using capture::Handle;

capture::Desktop desktopOf(const ServerOptions& options) {
    return options.colorManager ? options.desktop : capture::Desktop{};
}

// The window's own surface is the top one.
ServerFrame frameOf(const capture::Window& window) {
    capture::Buffer& buffer = *window.layers.back().buffer;
    buffer.load();
    const bool isFloat = buffer.format->isHalfFloat;
    ServerFrame frame{window.layers.back().description, buffer.format->name, buffer.size,
                      isFloat ? 1 : std::exp2(buffer.format->bits()) - 1};
    const auto valueAt = [&](int x, int y) {
        const glm::dvec3 value = glm::dvec3(buffer.at({x, y})) * frame.largestCode;
        return isFloat ? value : glm::round(value);
    };
    frame.top = valueAt(frame.size.x / 2, 0);
    frame.bottom = valueAt(frame.size.x / 2, frame.size.y - 1);
    for (int y = 0; isFloat && y < frame.size.y; ++y) {
        for (int x = 0; x < frame.size.x; ++x) {
            const glm::dvec3 pixel = valueAt(x, y);
            frame.largest = std::max(frame.largest, std::min({pixel.r, pixel.g, pixel.b}));
        }
    }
    return frame;
}

}  // namespace

capture::Output hdrOutput(const std::string& name, int whiteNits, int peakNits) {
    return {
        name,
        {{"tf_named", {kGamma22}},
         {"luminances", {0, peakNits, whiteNits}},
         {"target_luminance", {500, peakNits}},
         {"target_max_fall", {peakNits / 2}},
         {"target_primaries", {680000, 320000, 265000, 690000, 150000, 60000, 312700, 329000}}}};
}

int64_t transferOf(const Statements& tag) {
    return tag.empty() ? 0 : descriptionOf(tag).transfer;
}

double relativeToWhite(double value, const ServerFrame& frame) {
    const auto [min, max, white] = descriptionOf(frame.tag).luminances;
    if (transferOf(frame.tag) == kPq) return reference::nitsOfPq(value / 1023) / white;
    if (transferOf(frame.tag) == kLinear) return value * max / white;
    return std::pow(value / frame.largestCode, 2.2);
}

TestServer::TestServer(const ServerOptions& options)
    : server_(desktopOf(options), options.outputs, {1920, 1080}, false), refused_(options.refused) {
    server_.onFrame = [this](const capture::Window& window) { frames_.push_back(frameOf(window)); };
    server_.wire.intercept = std::bind_front(&TestServer::intercept, this);
    thread_ = std::jthread([this](const std::stop_token& stop) {
        for (; !stop.stop_requested(); std::this_thread::sleep_for(std::chrono::milliseconds(1)))
            caughtUp();
    });
}

std::unique_lock<std::mutex> TestServer::caughtUp() const {
    std::unique_lock lock(mutex_);
    try {
        server_.serve({});
        server_.catchUp();
    } catch (const capture::Fault& fault) {
        violations_.emplace_back(fault.what());
    }
    return lock;
}

bool TestServer::intercept(const capture::Request& request) {
    const capture::Shell::Role* window = server_.shell.mainWindow();
    if (request.name == "commit" && window != nullptr && request.target == window->surface) {
        const auto& surface = request.target->state<capture::Surface>();
        if (!surface.attached && surface.pending.layer.description != frames_.back().tag)
            violations_.emplace_back("a new tag on an old frame");
    }
    if (request.name == "set_image_description" && unready_.contains(request.objects[0]))
        violations_.emplace_back("a description that is not ready");
    if (request.name != "create") return false;

    const auto& statements = request.target->state<Statements>();
    const bool isRefused = std::ranges::any_of(
        refused_, [&](const auto& each) { return std::ranges::count(statements, each) != 0; });
    if (!isRefused && !isSilent_) return false;
    unready_.insert(request.created);
    if (!isSilent_) {
        wp_image_description_v1_send_failed(request.created->resource,
                                            WP_IMAGE_DESCRIPTION_V1_CAUSE_UNSUPPORTED, "not today");
    }
    return true;
}

void TestServer::broadcast(const wl_interface& interface, const char* event,
                           const Arguments& values) {
    for (const Handle& object : server_.wire.all(interface)) object->send(event, values);
}

Words TestServer::environment() const {
    const std::filesystem::path socket = server_.wire.socket().path();
    return {"WAYLAND_DISPLAY=" + socket.string(),
            "XDG_RUNTIME_DIR=" + socket.parent_path().string(), "LIBGL_ALWAYS_SOFTWARE=1",
            "LIBDECOR_PLUGIN_DIR=" + socket.parent_path().string()};
}

std::vector<ServerFrame> TestServer::frames() const {
    const auto lock = caughtUp();
    return frames_;
}

ServerFrame TestServer::waitFor(const std::function<bool(const ServerFrame&)>& condition) const {
    std::vector<ServerFrame> seen;
    if (!waitUntil([&] { return !(seen = frames()).empty() && condition(seen.back()); })) {
        throw std::runtime_error("the frame that was waited for never came");
    }
    return seen.back();
}

Words TestServer::violations() const {
    const auto lock = caughtUp();
    Words all = violations_;
    for (const capture::Finding& breach : server_.color.breaches()) all.push_back(breach.message);
    return all;
}

void TestServer::changeOutput(size_t index, const capture::Output& output) {
    const auto lock = caughtUp();
    server_.outputs.at(index) = output;
    for (const Handle& each : server_.wire.all(wp_color_management_surface_feedback_v1_interface))
        server_.color.announcePreference(each);
}

void TestServer::moveWindowTo(size_t outputIndex) {
    const auto lock = caughtUp();
    server_.currentOutput = outputIndex;
    for (const Handle& each : server_.wire.all(wl_surface_interface)) server_.enterOutput(each);
    for (const Handle& each : server_.wire.all(wp_color_management_surface_feedback_v1_interface))
        server_.color.announcePreference(each);
}

void TestServer::resizeWindow(glm::ivec2 size, int scaleIn120ths) {
    const auto lock = caughtUp();
    broadcast(wp_fractional_scale_v1_interface, "preferred_scale", {scaleIn120ths});
    wl_array noStates{};
    for (const Handle& toplevel : server_.wire.all(xdg_toplevel_interface))
        xdg_toplevel_send_configure(toplevel->resource, size.x, size.y, &noStates);
    broadcast(xdg_surface_interface, "configure", {1});
}

void TestServer::movePointer(glm::vec2 point, bool isDown) {
    const auto lock = caughtUp();
    const wl_fixed_t x = wl_fixed_from_double(point.x);
    const wl_fixed_t y = wl_fixed_from_double(point.y);
    for (const Handle& pointer : server_.wire.all(wl_pointer_interface)) {
        if (!isButtonDown_)
            wl_pointer_send_enter(pointer->resource, 1,
                                  server_.shell.mainWindow()->surface->resource, x, y);
    }
    broadcast(wl_pointer_interface, "motion", {0, x, y});
    if (std::exchange(isButtonDown_, isDown).value_or(false) != isDown)
        broadcast(wl_pointer_interface, "button", {1, 0, BTN_LEFT, isDown ? 1 : 0});
    broadcast(wl_pointer_interface, "frame", {});
}

void TestServer::fallSilent() {
    const auto lock = caughtUp();
    isSilent_ = true;
}

void TestServer::hangUp() {
    const auto lock = caughtUp();
    wl_display_destroy_clients(server_.wire.display());
}

}  // namespace hdrlab::test
