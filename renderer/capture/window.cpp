#include "renderer/capture/window.hpp"

#include <fmt/core.h>
#include <glm/common.hpp>

#include "renderer/capture/fault.hpp"

namespace hdrlab::capture {

bool isSaneSize(glm::dvec2 size) {
    return std::max(size.x, size.y) <= 16384 && size.x * size.y <= 8192 * 8192;
}

void requireSaneSize(std::string_view what, glm::dvec2 size) {
    if (isSaneSize(size)) return;
    throw Fault(Fault::hugeBuffer,
                fmt::format("the program asked for a {} of {:.0f}x{:.0f} pixels; {}", what, size.x,
                            size.y, kSizeLimit));
}

bool Rectangle::contains(glm::dvec2 point) const {
    return point.x >= low.x && point.y >= low.y && point.x < high.x && point.y < high.y;
}

Rectangle Rectangle::operator&(const Rectangle& other) const {
    return {glm::max(low, other.low), glm::min(high, other.high)};
}

bool Region::contains(glm::dvec2 point) const {
    bool isInside = false;
    for (const auto& [rectangle, adds] : steps) {
        if (rectangle.contains(point)) isInside = adds;
    }
    return isInside;
}

glm::ivec2 Layer::uprightSize() const {
    return transform % 2 == 0 ? buffer->size : glm::ivec2(buffer->size.y, buffer->size.x);
}

glm::ivec2 Layer::storedAt(glm::ivec2 upright) const {
    // The program has mirrored it if bit 2 is set, and then turned it anticlockwise.
    glm::ivec2 last = uprightSize() - 1;
    if (transform >= 4) upright.x = last.x - upright.x;
    for (int turn = 0; turn < transform % 4; ++turn) {
        upright = {upright.y, last.x - upright.x};
        std::swap(last.x, last.y);
    }
    return upright;
}

Rectangle Layer::shownPart() const {
    if (!source) return {{0, 0}, uprightSize()};
    return {source->low * static_cast<double>(scale), source->high * static_cast<double>(scale)};
}

Rectangle Layer::bounds() const {
    const glm::dvec2 size = destination.value_or(shownPart().size() / static_cast<double>(scale));
    return {position, position + glm::ceil(size)};
}

void Window::load() const {
    for (const Layer& layer : layers) layer.buffer->load();
}

}  // namespace hdrlab::capture
