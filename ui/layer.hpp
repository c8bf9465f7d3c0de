// ImGui and its back ends. The UI is drawn to a layer of its own, as premultiplied sRGB, and the
// output pass lays that over the picture at a known brightness.
#pragma once

#include <deque>
#include <functional>

#include "renderer/output/gl/target.hpp"
#include "ui/form.hpp"
#include "ui/input.hpp"
#include "ui/widgets/rare_letters.hpp"

namespace hdrlab::ui {

class Layer {
public:
    // `input` may be null.
    explicit Layer(Input* input);
    Layer(const Layer&) = delete;
    Layer& operator=(const Layer&) = delete;
    ~Layer();

    // Runs `widgets` as one ImGui frame. `size` is in pixels, and `scale` is pixels per point.
    // Returns null if nothing was drawn.
    const gl::Texture* draw(glm::ivec2 size, float scale, const std::function<void()>& widgets,
                            float opacity = 1, Form newForm = {});

    // Whether the last frame had letters that only the next can draw.
    bool lacksLetters() const { return letters_.anyWait(); }

    // A key, by GLFW's code, or the left button has gone down since the last frame.
    static constexpr int kLeftButton = -2;
    void notePress(int code);
    // ImGui takes a burst of presses over several frames.
    bool hasQueuedInput() const;

    // The widest run of pixel columns that the last frame drew nothing in: from x up to y.
    static glm::ivec2 clearColumns();

    // What the last frame was doing with the keyboard and pointer.
    static bool isTyping();
    static bool isNavigating();
    static bool hasOpenMenu();
    static bool isEditing();
    static bool isAdjusting();  // With either of them.
    static bool isPointerDown();

private:
    void runFrame(const std::function<void()>& widgets);
    void restyle(float scale, float pixelsPerUnit, Form newForm);

    Input* input_;
    std::deque<int> pressed_;
    glm::vec2 scales_{};
    RareLetters letters_;
    std::optional<gl::Target> target_;
};

}  // namespace hdrlab::ui
