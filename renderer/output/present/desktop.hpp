// Which desktop this is, and what would give it HDR.
#pragma once

#include <string>
#include <string_view>

namespace hdrlab {

// "KDE (kwin_wayland)": XDG_CURRENT_DESKTOP, and the program at the other end of `socket`. Either
// may be missing.
std::string desktopName(int socket);

// For a Wayland desktop that takes no HDR, and for X11.
std::string waylandRemedyFor(std::string_view desktop);
std::string x11RemedyFor(std::string_view desktop, bool couldUseWayland);

}  // namespace hdrlab
