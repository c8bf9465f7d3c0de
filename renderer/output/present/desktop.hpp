// Which desktop this is, and what would give it HDR.
#pragma once

#include <string>
#include <string_view>

namespace hdrlab {

// "KDE (kwin_wayland)": XDG_CURRENT_DESKTOP, and the program at the other end of `socket`. Either
// may be missing.
std::string desktopName(int socket);

// For a desktop that takes no HDR.
std::string hdrRemedyFor(std::string_view desktop, bool isX11);

}  // namespace hdrlab
