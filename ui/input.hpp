// Where ImGui's keys and pointer come from: its GLFW back end, or a page's events.
#pragma once

namespace hdrlab::ui {

class Input {
public:
    Input() = default;
    Input(const Input&) = delete;
    Input& operator=(const Input&) = delete;
    virtual ~Input() = default;

    // Layer calls these, while it has an ImGui context.
    virtual void attachUi() = 0;
    virtual void detachUi() = 0;
    // Before each of ImGui's frames. Returns the pixels in one of the units that it works in.
    virtual float beginUiFrame() = 0;
};

}  // namespace hdrlab::ui
