// xdg_wm_base: the windows, and what a desktop says to them.
#pragma once

#include "renderer/capture/server/surfaces.hpp"

namespace hdrlab::capture {

class Shell {
public:
    struct Role {
        Handle base;  // Its xdg_wm_base.
        Handle surface;
        Handle xdgSurface;
        Handle object;  // An xdg_toplevel or an xdg_popup.
        bool isFullscreen = false;
        bool isMaximized = false;
        bool isConfigured = false;
        bool isMapped = false;
        glm::ivec2 popupSize{1};
    };

    // With `fullscreen`, every window is asked to fill the screen, and if not it picks its own
    // size.
    Shell(Wire& wire, glm::ivec2 screen, bool fullscreen);

    void onCommit(const Handle& surface);

    // The largest toplevel that is mapped, or of equals the newest. Null if there is none.
    const Role* mainWindow() const;
    int mappedCount() const;
    bool hasHadToplevel() const { return hasHadToplevel_; }

    // Asks whether the program that owns this xdg_wm_base is still handling events.
    void ping(const Handle& base);
    // One that has disconnected owes no answer.
    bool hasAnswered() const { return answered_ == pinged_ || !pingedBase_->isAlive(); }
    void askToClose() const;

private:
    void onXdgSurfaceRequest(const Request& request);
    void onToplevelRequest(const Request& request);
    void configure(Role& role);

    glm::ivec2 screen_;
    bool fullscreen_;
    std::list<Role> roles_;
    bool hasHadToplevel_ = false;
    int64_t serial_ = 0;
    Handle pingedBase_;
    int64_t pinged_ = 0;
    int64_t answered_ = 0;
};

}  // namespace hdrlab::capture
