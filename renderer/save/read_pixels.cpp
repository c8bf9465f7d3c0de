#include "renderer/save/read_pixels.hpp"

#include <algorithm>

#include "renderer/support/parallel.hpp"

namespace hdrlab {

Signal withPixelsOf(const gl::Canvas& canvas, Signal signal) {
    signal.pixels = Grid<glm::vec<4, uint16_t>>::unset(canvas.size);
    canvas.bind();
    const int height = canvas.size.y;

    // Each format is asked for as it is stored, so the driver converts nothing.
    if (signal.mode == Mode::scrgb) {
        glReadPixels(0, 0, canvas.size.x, height, GL_RGBA, GL_HALF_FLOAT,
                     signal.pixels.all().data());
        for (int y = 0; y < height / 2; ++y) {
            std::ranges::swap_ranges(signal.pixels.row(y), signal.pixels.row(height - 1 - y));
        }
        return signal;
    }

    const int bits = infoOf(signal.mode).bits;
    const auto mask = static_cast<uint32_t>(maxCodeOf(signal.mode));
    auto packed = Grid<uint32_t>::unset(canvas.size);
    glReadPixels(0, 0, canvas.size.x, height, GL_RGBA,
                 bits == 8 ? GL_UNSIGNED_INT_8_8_8_8_REV : GL_UNSIGNED_INT_2_10_10_10_REV,
                 packed.all().data());
    parallelFor(height, [&](int y) {
        auto* out = signal.pixels.row(y).data();
        for (const uint32_t p : packed.row(height - 1 - y)) {
            *out++ = {p & mask, (p >> bits) & mask, (p >> (2 * bits)) & mask, p >> (3 * bits)};
        }
    });
    return signal;
}

}  // namespace hdrlab
