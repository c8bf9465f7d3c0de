// Takes the place of server/ in a build that lacks its libraries.
#include "renderer/capture/run.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"

namespace hdrlab::capture {

Run runOn(const Desktop& /*desktop*/, const RunOptions& /*options*/) {
    throw DisplayError(
        kIsWindows ? "capture needs Linux, because its display is a Wayland server. There it can "
                     "capture a Windows program under Wine; see docs/capture.md."
                   : "this build has no capture. Build it where libwayland-server and "
                     "wayland-protocols 1.41 or later are on offer, as on Debian 13.");
}

}  // namespace hdrlab::capture
