// wl_surface with its subsurfaces and viewport: what a commit changes, and when.
#pragma once

#include "renderer/capture/server/shared_memory.hpp"

namespace hdrlab::capture {

// The state of a wl_surface. The objects that extend one have its Handle as their own state.
struct Surface {
    struct Child {
        Handle surface;  // Null marks the place of the parent itself.
        glm::dvec2 position{};
    };
    struct State {
        Layer layer;
        std::optional<Rectangle> geometry;
        std::vector<Child> stack{Child{}};  // From the bottom up.
    };

    State pending;
    std::optional<State> cached;  // Committed, but waiting for the parent's commit.
    State current;
    std::optional<Handle> attached;

    std::weak_ptr<Object> parent;
    bool isSynchronized = true;
    bool hasEntered = false;  // Whether it has been told which output it is on.
};

inline Surface& surfaceOf(const Handle& extension) {
    return extension->state<Handle>()->state<Surface>();
}

Rectangle rectangleOf(const Arguments& xywh, double units = 1);

// What this surface and its subsurfaces show. Empty if it is not mapped.
std::optional<Window> windowOf(const Handle& surface);

class Surfaces {
public:
    // `root` is the surface, or its furthest ancestor. A commit of a subsurface that has to wait
    // for its parent has no new pixels yet.
    using OnCommit =
        std::function<void(const Handle& surface, const Handle& root, bool hasNewPixels)>;

    Surfaces(Wire& wire, SharedMemory& memory, OnCommit onCommit);

    // Tells clients to draw again, at most 60 times a second. Returns when next to call it.
    Clock::time_point sendFrameCallbacks();

private:
    void onSurfaceRequest(const Request& request);
    void commit(const Handle& object);

    SharedMemory& memory_;
    OnCommit onCommit_;
    // Each wl_callback, by its surface until that is committed.
    std::multimap<Handle, Handle> requestedCallbacks_;
    std::vector<Handle> dueCallbacks_;
    Clock::time_point nextRefresh_;
};

}  // namespace hdrlab::capture
