#include "tests/renderer/output/present/hdr_desktop.hpp"

#include <fmt/core.h>

#include "renderer/image/read.hpp"
#include "tests/support/reference.hpp"

namespace hdrlab::test {

HdrDesktop::HdrDesktop(const std::string& name, glm::ivec2 size, int whiteNits)
    : size_(size), whiteNits_(whiteNits) {
    name == "weston" ? startWeston() : startMutter();
}

Words HdrDesktop::environment() const {
    return {"XDG_RUNTIME_DIR=" + folder_.path(),
            "XDG_CONFIG_HOME=" + folder_.path(),
            "XDG_PICTURES_DIR=" + folder_ / "shots",
            "DBUS_SESSION_BUS_ADDRESS=unix:path=" + folder_ / "bus",
            "LIBDECOR_PLUGIN_DIR=" + folder_.path(),
            "GSETTINGS_BACKEND=memory",
            "LIBGL_ALWAYS_SOFTWARE=1",
            "WAYLAND_DISPLAY=test"};
}

void HdrDesktop::start(const Words& command, const std::string& socket) {
    const Process& process = processes_.emplace_front(command, environment());
    if (!waitUntil([&] { return std::filesystem::exists(folder_ / socket); }))
        throw std::runtime_error(command.front() + " did not start: " + process.soFar().err);
}

void HdrDesktop::startWeston() {
    writeText(
        folder_ / "weston.ini",
        fmt::format("[core]\ncolor-management=true\nshell=kiosk\nidle-time=0\n"
                    "[output]\nname=headless\neotf-mode=st2084\ncolorimetry-mode=bt2020rgb\n"
                    "color-profile=hdr\n"
                    "[color-profile]\nname=hdr\nprim_named=bt2020\ntf_named=st2084\nmin_lum=0\n"
                    "ref_lum={}\nmax_lum=10000\ntarget_min_lum=0\ntarget_max_lum=1000\n",
                    whiteNits_));
    start({"weston", "-B", "headless", "--renderer=gl", fmt::format("--width={}", size_.x),
           fmt::format("--height={}", size_.y), "--debug", "--fake-seat", "-S", "test", "-c",
           folder_ / "weston.ini"},
          "test");
}

void HdrDesktop::startMutter() {
    start({"dbus-daemon", "--session", "--address=unix:path=" + folder_ / "bus"}, "bus");
    start({"pipewire"}, "pipewire-0");
    start({"wireplumber"}, "pipewire-0");
    const Words white{"env", "LD_PRELOAD=" + builtFile("tests/libmutter_white.so"),
                      fmt::format("HDRLAB_MUTTER_WHITE={}", whiteNits_)};
    start((whiteNits_ == 203 ? Words{} : white) +
              Words{"mutter", "--wayland", "--no-x11", "--wayland-display", "test", "--headless",
                    "--virtual-monitor", fmt::format("{}x{}", size_.x, size_.y)},
          "test");
    const Words hdrOn{"gdctl", "set", "-L", "-M", "Meta-0", "-p", "--color-mode", "bt2100"};
    if (!waitUntil([&] { return run(hdrOn, environment()).status == 0; }))
        runTool(hdrOn, environment());
    cast_.emplace(folder_.path());
}

double HdrDesktop::codeOf(double nits) const {
    // Mutter's cast puts the monitor's white at 203 nits, whatever it is.
    return 255 * reference::pq(cast_ ? nits * 203 / whiteNits_ : nits);
}

Grid<glm::vec3> HdrDesktop::grab() const {
    if (cast_) return cast_->grab(size_);
    const std::filesystem::path shots = folder_ / "shots";
    remove_all(shots);
    create_directory(shots);
    runTool({"weston-screenshooter"}, environment());
    Grid<glm::vec3> codes =
        readImage(*std::filesystem::directory_iterator(shots), {Transfer::linear}).pixels;
    for (glm::vec3& code : codes.all()) code = glm::round(code * 255.0f);
    return codes;
}

}  // namespace hdrlab::test
