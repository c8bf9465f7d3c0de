// What xdotool cannot do: read the screen, and drop a file.
#include <bit>
#include <cstring>

#include <fmt/core.h>

#include "tests/support/desktop.hpp"

// Xlib's macros break other headers, so it comes last.
#include <X11/Xlib.h>
#include <X11/Xutil.h>

namespace hdrlab::test {
namespace {

std::string uriOf(const std::string& path) {
    std::string uri = "file://";
    for (const unsigned char c : path) {
        uri += std::isalnum(c) != 0 || c == '/' ? std::string(1, static_cast<char>(c))
                                                : fmt::format("%{:02X}", c);
    }
    return uri + "\r\n";
}

std::unique_ptr<Display, int (*)(Display*)> connect(const XServer& server) {
    const std::string name = server.environment().front().substr(std::strlen("DISPLAY="));
    Display* display = XOpenDisplay(name.c_str());
    if (display == nullptr) throw std::runtime_error("cannot connect to " + name);
    return {display, XCloseDisplay};
}

}  // namespace

Grid<glm::ivec3> XServer::grab() const {
    const auto display = connect(*this);
    Grid<glm::ivec3> screen({XDisplayWidth(display.get(), 0), XDisplayHeight(display.get(), 0)});
    XImage* image = XGetImage(display.get(), XDefaultRootWindow(display.get()), 0, 0,
                              screen.width(), screen.height(), AllPlanes, ZPixmap);
    for (int y = 0; y < screen.height(); ++y) {
        for (int x = 0; x < screen.width(); ++x) {
            const unsigned long pixel = XGetPixel(image, x, y);
            const auto code = [&](unsigned long mask) {
                return (pixel & mask) >> std::countr_zero(mask);
            };
            screen.at(x, y) = {code(image->red_mask), code(image->green_mask),
                               code(image->blue_mask)};
        }
    }
    XDestroyImage(image);
    return screen;
}

// Plays the file manager's part in the XDND protocol.
void XWindow::drop(const std::string& path) const {
    const auto owner = connect(server_);
    Display* display = owner.get();
    const auto atom = [&](const char* text) { return XInternAtom(display, text, False); };
    const Window target = std::stoul(id_);
    const Window source =
        XCreateSimpleWindow(display, XDefaultRootWindow(display), 0, 0, 1, 1, 0, 0, 0);
    XSetSelectionOwner(display, atom("XdndSelection"), source, CurrentTime);

    const auto send = [&](const char* type, long second, Atom third) {
        XEvent event{
            .xclient = {
                .type = ClientMessage, .window = target, .message_type = atom(type), .format = 32}};
        event.xclient.data.l[0] = static_cast<long>(source);
        event.xclient.data.l[1] = second;
        event.xclient.data.l[2] = static_cast<long>(third);
        XSendEvent(display, target, False, NoEventMask, &event);
    };
    send("XdndEnter", 5L << 24, atom("text/uri-list"));
    send("XdndPosition", 0, (600 << 16) + 300);
    send("XdndDrop", 0, CurrentTime);

    XEvent event{};
    const auto receive = [&](int type) {
        if (!waitUntil([&] { return XCheckTypedEvent(display, type, &event) == True; })) {
            throw std::runtime_error("the window did not take the drop");
        }
    };
    receive(SelectionRequest);
    const XSelectionRequestEvent request = event.xselectionrequest;
    const std::string uri = uriOf(path);
    XChangeProperty(display, request.requestor, request.property, request.target, 8,
                    PropModeReplace, reinterpret_cast<const unsigned char*>(uri.data()),
                    static_cast<int>(uri.size()));
    XEvent answer{.xselection = {.type = SelectionNotify,
                                 .requestor = request.requestor,
                                 .selection = request.selection,
                                 .target = request.target,
                                 .property = request.property}};
    XSendEvent(display, request.requestor, False, NoEventMask, &answer);
    do {
        receive(ClientMessage);
    } while (event.xclient.message_type != atom("XdndFinished"));
}

}  // namespace hdrlab::test
