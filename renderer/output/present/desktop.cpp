#include "renderer/output/present/desktop.hpp"

#include <sys/socket.h>

#include <cstdlib>
#include <fstream>

#include <fmt/core.h>
#include <hdrlab/swapchain.hpp>

namespace hdrlab {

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

std::string hdrRemedyFor(std::string_view desktop, bool isX11) {
    const auto is = [&](std::string_view name) {
        return desktop.find(name) != std::string_view::npos;
    };
    if (is("gamescope")) return "gamescope has no Wayland colour manager, so run this outside it.";
    if (!Swapchain::supportsWayland())
        return "Real HDR needs Wayland, which this build leaves out: build on Debian 13 or newer.";
    if (isX11)
        return "For real HDR, log in to a Wayland session of KDE Plasma 6.3, GNOME 48 or the like.";
    if (is("sway")) return "Real HDR needs sway 1.12 or later, started with WLR_RENDERER=vulkan.";
    return "Real HDR needs KDE Plasma 6.3, GNOME 48, Hyprland 0.55, or sway 1.12 with Vulkan.";
}

}  // namespace hdrlab
