// One frame of a program's window, as it was handed to the compositor.
#pragma once

#include <memory>

#include "renderer/capture/description.hpp"
#include "renderer/capture/pixel_format.hpp"
#include "renderer/support/file.hpp"

namespace hdrlab::capture {

inline constexpr const char* kSizeLimit =
    "the limit is 16384 on a side, and as many pixels as 8192x8192";
bool isSaneSize(glm::dvec2 size);
// Throws Fault if `what`, a buffer or a window, is past that.
void requireSaneSize(std::string_view what, glm::dvec2 size);

// In doubles, because a viewport's source has fractions, and regions reach to the ends of an int.
struct Rectangle {
    glm::dvec2 low{};
    glm::dvec2 high{};

    glm::dvec2 size() const { return high - low; }
    bool isEmpty() const { return high.x <= low.x || high.y <= low.y; }
    bool contains(glm::dvec2 point) const;
    Rectangle operator&(const Rectangle& other) const;
};

struct Region {
    struct Step {
        Rectangle rectangle;
        bool adds = true;  // If not, it subtracts.
    };
    std::vector<Step> steps;

    bool contains(glm::dvec2 point) const;
};

struct BufferLayout {
    const PixelFormat* format = nullptr;
    glm::ivec2 size{};
    size_t stride = 0;
};

class Buffer : public BufferLayout {
public:
    explicit Buffer(const BufferLayout& layout) : BufferLayout(layout) {}
    Buffer(const Buffer&) = delete;
    Buffer& operator=(const Buffer&) = delete;
    virtual ~Buffer() = default;

    // Copies the pixels from the program, unless that has been done. Throws Fault if they are gone.
    virtual void load() = 0;
    // Only after load().
    glm::vec4 at(glm::ivec2 pixel) const {
        return format->read(
            &bytes_[pixel.y * stride + size_t{1} * pixel.x * format->bytesPerPixel]);
    }

protected:
    Bytes bytes_;
};

// One surface. Its coordinates are the monitor's pixels, as the monitor has a scale of 1.
struct Layer {
    std::shared_ptr<Buffer> buffer;
    Statements description;
    glm::dvec2 position{};  // In the window.
    int scale = 1;
    int transform = 0;                // A wl_output.transform.
    std::optional<Rectangle> source;  // These two are its viewport.
    std::optional<glm::dvec2> destination;
    Region opaque;

    // The buffer's size once its transform is undone, and where a pixel of that is stored.
    glm::ivec2 uprightSize() const;
    glm::ivec2 storedAt(glm::ivec2 upright) const;
    // The part of the upright buffer that is shown, in its own pixels.
    Rectangle shownPart() const;
    // In the window.
    Rectangle bounds() const;
};

struct Window {
    glm::dvec2 size{};
    std::vector<Layer> layers;  // From the bottom up.

    void load() const;
};

}  // namespace hdrlab::capture
