#include "renderer/output/present/desktop.hpp"

#include <sys/socket.h>

#include <cstdlib>
#include <fstream>

#include <fmt/core.h>

namespace hdrlab {
namespace {

bool mentions(std::string_view desktop, std::string_view name) {
    return desktop.find(name) != std::string_view::npos;
}

}  // namespace

std::string desktopName(int socket) {
    std::string program;
    ucred peer{};
    socklen_t size = sizeof peer;
    if (getsockopt(socket, SOL_SOCKET, SO_PEERCRED, &peer, &size) == 0)
        std::getline(std::ifstream(fmt::format("/proc/{}/comm", peer.pid)), program);

    const char* desktop = std::getenv("XDG_CURRENT_DESKTOP");
    if (desktop == nullptr || *desktop == '\0') return program;
    return program.empty() ? desktop : fmt::format("{} ({})", desktop, program);
}

std::string waylandRemedyFor(std::string_view desktop) {
    if (mentions(desktop, "gamescope"))
        return "gamescope has no Wayland colour manager, so run this outside it.";
    if (mentions(desktop, "sway"))
        return "Real HDR needs sway 1.12 or later, started with WLR_RENDERER=vulkan.";
    return "Real HDR needs KDE Plasma 6.3, GNOME 48, Hyprland 0.55, or sway 1.12 with Vulkan.";
}

std::string x11RemedyFor(std::string_view desktop, bool couldUseWayland) {
    if (mentions(desktop, "gamescope")) return waylandRemedyFor(desktop);
    if (!couldUseWayland)
        return "Real HDR needs Wayland, which this build leaves out: build on Debian 13 or newer.";
    return "For real HDR, log in to a Wayland session of KDE Plasma 6.3, GNOME 48 or the like.";
}

}  // namespace hdrlab
