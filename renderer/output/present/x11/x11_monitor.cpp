#include "renderer/output/present/x11/x11_monitor.hpp"

#include <memory>

#include "renderer/output/present/edid.hpp"

// Xlib's macros (None, Status) break other headers, so it comes last.
#include <X11/extensions/Xrandr.h>

namespace hdrlab {
namespace {

template <typename T>
using Owned = std::unique_ptr<T, void (*)(T*)>;

DisplayReport edidOf(Display* display, RROutput output) {
    Atom type = None;
    int format = 0;
    unsigned long count = 0;
    unsigned long left = 0;
    unsigned char* bytes = nullptr;
    XRRGetOutputProperty(display, output, XInternAtom(display, "EDID", False), 0, 1024, False,
                         False, AnyPropertyType, &type, &format, &count, &left, &bytes);
    const std::unique_ptr<void, int (*)(void*)> owner(bytes, XFree);
    return format == 8 ? parseEdid({bytes, count}) : DisplayReport{};
}

DisplayInfo monitorAt(Display* display, glm::ivec2 point) {
    int ignored = 0;
    if (XRRQueryExtension(display, &ignored, &ignored) == False) return {};
    const Owned<XRRScreenResources> screen(
        XRRGetScreenResourcesCurrent(display, XDefaultRootWindow(display)), XRRFreeScreenResources);
    for (int i = 0; screen && i < screen->ncrtc; ++i) {
        const Owned<XRRCrtcInfo> crtc(XRRGetCrtcInfo(display, screen.get(), screen->crtcs[i]),
                                      XRRFreeCrtcInfo);
        if (!crtc || crtc->noutput == 0) continue;
        const glm::uvec2 inside(point.x - crtc->x, point.y - crtc->y);
        if (inside.x >= crtc->width || inside.y >= crtc->height) continue;
        const Owned<XRROutputInfo> output(XRRGetOutputInfo(display, screen.get(), crtc->outputs[0]),
                                          XRRFreeOutputInfo);
        return mergeReports({.name = output ? output->name : ""},
                            edidOf(display, crtc->outputs[0]));
    }
    return {};
}

}  // namespace

DisplayInfo x11DisplayAt(void* display, glm::ivec2 point) {
    auto* x = static_cast<Display*>(display);
    DisplayInfo info = monitorAt(x, point);
    // Whatever the monitor could take, this is what it gets.
    info.bits = {XDefaultDepth(x, XDefaultScreen(x)) == 30 ? 10 : 8, Origin::windowSystem};
    return info;
}

}  // namespace hdrlab
