#include "renderer/capture/server/shell.hpp"

#include <algorithm>
#include <utility>

#include "xdg-decoration-unstable-v1-server.h"
#include "xdg-shell-server.h"

namespace hdrlab::capture {
namespace {

std::optional<Window> windowIfMapped(const Shell::Role& role) {
    return role.object->isAlive() ? windowOf(role.surface) : std::nullopt;
}

}  // namespace

Shell::Shell(Wire& wire, glm::ivec2 screen, bool fullscreen)
    : screen_(screen), fullscreen_(fullscreen) {
    wire.offer(xdg_wm_base_interface, 4);
    wire.handle(xdg_wm_base_interface, [this](const Request& request) {
        if (request.name == "get_xdg_surface")
            request.created->state<Role>() = {.base = request.target,
                                              .surface = request.objects[0]};
        if (request.name == "pong") answered_ = request.numbers[0];
    });
    wire.handle(xdg_positioner_interface, [](const Request& request) {
        if (request.name == "set_size")
            request.target->state<glm::ivec2>() = {request.numbers[0], request.numbers[1]};
    });
    wire.handle(xdg_surface_interface,
                [this](const Request& request) { onXdgSurfaceRequest(request); });
    wire.handle(xdg_toplevel_interface,
                [this](const Request& request) { onToplevelRequest(request); });

    // A program that is told that the desktop draws its title bar leaves that out of the picture.
    wire.offer(zxdg_decoration_manager_v1_interface, 1);
    const auto decorate = [this](const Handle& decoration) {
        decoration->send("configure", {ZXDG_TOPLEVEL_DECORATION_V1_MODE_SERVER_SIDE});
        const auto role = std::ranges::find(roles_, decoration->state<Handle>(), &Role::object);
        if (role != roles_.end() && role->isConfigured) configure(*role);
    };
    wire.handle(zxdg_decoration_manager_v1_interface, [decorate](const Request& request) {
        if (!request.created) return;
        request.created->state<Handle>() = request.objects[0];
        decorate(request.created);
    });
    wire.handle(zxdg_toplevel_decoration_v1_interface, [decorate](const Request& request) {
        if (request.name != "destroy") decorate(request.target);
    });
}

void Shell::onXdgSurfaceRequest(const Request& request) {
    Role role = request.target->state<Role>();
    if (request.name == "set_window_geometry")
        role.surface->state<Surface>().pending.geometry = rectangleOf(request.numbers);
    if (!request.created) return;

    role.xdgSurface = request.target;
    role.object = request.created;
    if (request.name == "get_popup") role.popupSize = request.objects[1]->state<glm::ivec2>();
    hasHadToplevel_ |= request.name == "get_toplevel";
    std::erase_if(roles_, [](const Role& each) { return !each.object->isAlive(); });
    roles_.push_back(role);
}

void Shell::onToplevelRequest(const Request& request) {
    const auto role = std::ranges::find(roles_, request.target, &Role::object);
    if (request.name.ends_with("set_fullscreen")) {
        role->isFullscreen = request.name.starts_with("set");
    } else if (request.name.ends_with("set_maximized")) {
        role->isMaximized = request.name.starts_with("set");
    } else {
        return;
    }
    if (role->isConfigured) configure(*role);
}

void Shell::configure(Role& role) {
    if (role.object->is(xdg_popup_interface)) {
        role.object->send("configure", {0, 0, role.popupSize.x, role.popupSize.y});
    } else {
        std::vector<uint32_t> states{XDG_TOPLEVEL_STATE_ACTIVATED};
        if (role.isFullscreen || fullscreen_) states.push_back(XDG_TOPLEVEL_STATE_FULLSCREEN);
        if (role.isMaximized) states.push_back(XDG_TOPLEVEL_STATE_MAXIMIZED);
        wl_array array{.size = states.size() * sizeof(uint32_t), .data = states.data()};
        const glm::ivec2 size = states.size() > 1 ? screen_ : glm::ivec2(0);
        role.object->send("configure_bounds", {screen_.x, screen_.y});
        xdg_toplevel_send_configure(role.object->resource, size.x, size.y, &array);
    }
    role.xdgSurface->send("configure", {++serial_});
    role.isConfigured = true;
}

void Shell::onCommit(const Handle& surface) {
    for (Role& role : roles_) {
        if (role.surface != surface || !role.object->isAlive()) continue;
        const bool wasMapped = std::exchange(role.isMapped, windowOf(surface).has_value());
        if (wasMapped && !role.isMapped) {
            role.isConfigured = false;  // It starts again with its next commit.
        } else if (!role.isConfigured) {
            configure(role);
        }
    }
}

const Shell::Role* Shell::mainWindow() const {
    const Role* main = nullptr;
    double largest = 0;
    for (const Role& role : roles_) {
        const std::optional<Window> window = windowIfMapped(role);
        if (!window || !role.object->is(xdg_toplevel_interface) ||
            window->size.x * window->size.y < largest)
            continue;
        largest = window->size.x * window->size.y;
        main = &role;
    }
    return main;
}

int Shell::mappedCount() const {
    return static_cast<int>(std::ranges::count_if(
        roles_, [](const Role& role) { return windowIfMapped(role).has_value(); }));
}

void Shell::ping(const Handle& base) {
    pinged_ = ++serial_;
    base->send("ping", {pinged_});
    pingedBase_ = base;
}

void Shell::askToClose() const {
    for (const Role& role : roles_) role.object->send("close");
}

}  // namespace hdrlab::capture
