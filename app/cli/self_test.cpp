#include "app/cli/self_test.hpp"

#include <algorithm>
#include <cmath>

#include <hdrlab/output_pass.hpp>

#include "app/cli/stopwatch.hpp"
#include "renderer/image/transfer.hpp"
#include "renderer/inspect/gl_debug.hpp"
#include "renderer/output/color/math.hpp"
#include "renderer/output/gl/read_back.hpp"

namespace hdrlab {
namespace {

// The errors that rounding alone can cause, with a little room: 8 bits are coarse in the shadows.
float limitOf(Mode mode) {
    return mode == Mode::sdr8 ? 2.5f : 1.5f;
}

// Rec.2020, with 1.0 = paper white: greys, a skin-like colour, a highlight, and a green beyond
// Rec.709. Two rows in opposite orders show a picture that is turned over.
std::vector<glm::vec3> patchesFor(Mode mode) {
    std::vector<glm::vec3> row{
        glm::vec3(0.02f), glm::vec3(0.18f), glm::vec3(1), {0.5f, 0.3f, 0.2f}};
    if (infoOf(mode).hdr) row.insert(row.end(), {glm::vec3(3), {0.05f, 0.8f, 0.05f}});
    std::vector<glm::vec3> both = row;
    both.insert(both.end(), row.rbegin(), row.rend());
    return both;
}

// What a display is to make of a backbuffer's value, in Rec.2020.
glm::vec3 nitsOf(glm::vec3 value, const Backbuffer& backbuffer) {
    if (backbuffer.mode == Mode::pq) return glsl::nitsFromPq(value) / backbuffer.signalPerNit;
    if (backbuffer.mode == Mode::scrgb)
        return conversion(kRec2020, kRec709) * value * glsl::kScrgbNits / backbuffer.signalPerNit;
    const Transfer curve =
        backbuffer.sdrTransfer == SdrTransfer::srgb ? Transfer::srgb : Transfer::gamma22;
    for (int c = 0; c < 3; ++c) value[c] = linearFromSignal(value[c], curve);
    return conversion(kRec2020, kRec709) * value * backbuffer.paperWhiteNits;
}

// The patches at the backbuffer's own size, so that the pass is timed as a program would use it.
gl::Texture cardOf(const std::vector<glm::vec3>& patches, glm::ivec2 size) {
    const int columns = static_cast<int>(patches.size()) / 2;
    gl::Texture card(GL_RGBA16F, size);
    std::vector<glm::vec3> row(size.x);
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x)
            row[x] = patches[2 * y / size.y * columns + x * columns / size.x];
        card.upload(y, 1, GL_RGB, GL_FLOAT, row.data());
    }
    return card;
}

float largestError(const std::vector<glm::vec3>& patches, const Backbuffer& backbuffer) {
    const gl::Canvas canvas = gl::canvasOf(backbuffer);
    const int columns = static_cast<int>(patches.size()) / 2;
    float largest = 0;
    for (int i = 0; i < 2 * columns; ++i) {
        const glm::ivec2 centre = canvas.size *
                                  glm::ivec2(2 * (i % columns) + 1, 2 * (i / columns) + 1) /
                                  glm::ivec2(2 * columns, 4);
        const glm::vec3 meant =
            glm::min(patches[i] * backbuffer.paperWhiteNits, backbuffer.peakNits);
        const float error =
            glsl::deltaEItp(glsl::ictcpFromRec2020(nitsOf(canvas.read(centre), backbuffer)),
                            glsl::ictcpFromRec2020(meant));
        largest = std::isnan(error) ? INFINITY : std::max(largest, error);
    }
    return largest;
}

// Whether the ring of pixel buffers gives the same bytes as a plain read, with the top row first.
bool survivesReadBack(const Backbuffer& backbuffer, GLenum channels) {
    const gl::Canvas canvas = gl::canvasOf(backbuffer);
    const glm::ivec2 size = canvas.size;
    const gl::Target copy(gl::formatOf(backbuffer.mode), size);
    canvas.bind();
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, copy.canvas().framebuffer);
    glBlitFramebuffer(0, 0, size.x, size.y, 0, 0, size.x, size.y, GL_COLOR_BUFFER_BIT, GL_NEAREST);

    const int bits = infoOf(backbuffer.mode).bits;
    gl::ReadBack::Layout layout{channels, GL_UNSIGNED_BYTE, 4};
    if (bits == 10) layout = {channels, GL_UNSIGNED_INT_2_10_10_10_REV, 4};
    if (bits == 16) layout = {channels, GL_HALF_FLOAT, 8};
    const ptrdiff_t rowBytes = ptrdiff_t{size.x} * layout.pixelBytes;
    std::vector<uint8_t> plain(rowBytes * size.y);
    std::vector<uint8_t> ring(plain.size());
    glReadPixels(0, 0, size.x, size.y, layout.channels, layout.type, plain.data());
    gl::ReadBack readBack(layout);
    readBack.start(copy);
    readBack.finish(ring);
    for (ptrdiff_t y = 0; y < size.y; ++y) {
        const auto row = plain.begin() + y * rowBytes;
        if (!std::equal(row, row + rowBytes, ring.end() - (y + 1) * rowBytes)) return false;
    }
    return true;
}

void testMode(ModeResult& result, Swapchain& swapchain, Window* window) {
    swapchain.setMode(result.mode);
    const std::vector<glm::vec3> patches = patchesFor(result.mode);
    OutputPass output;
    std::optional<gl::Texture> card;
    const auto draw = [&] {
        if (window != nullptr) window->waitForEvents(0);
        Backbuffer backbuffer = swapchain.beginFrame();
        backbuffer.paperWhiteNits = std::min(backbuffer.paperWhiteNits, backbuffer.peakNits);
        result.size = gl::canvasOf(backbuffer).size;
        if (!card || card->size() != result.size) card = cardOf(patches, result.size);
        output.draw(card->name(),
                    {.source = {kRec2020}, .toneMapper = ToneMapper::none, .dither = false},
                    backbuffer);
        return backbuffer;
    };
    // Some frames with vsync, so that the mode is really on screen, and then the timed ones.
    for (int frame = 0; frame < 3; ++frame) {
        draw();
        swapchain.present();
    }
    result.frameMilliseconds = medianMilliseconds({[&] {
                                   draw();
                                   swapchain.present(false);
                               }}).front();

    const Backbuffer backbuffer = draw();
    result.largestDeltaE = largestError(patches, backbuffer);
    result.bits = gl::redBitsOf(backbuffer.framebuffer);
    // The order of the channels is the compositor's choice.
    for (const GLenum channels : {GL_RGBA, GL_BGRA}) {
        if (swapchain.capabilities()[result.mode].readsBack &&
            !survivesReadBack(backbuffer, channels))
            result.error = "the read-back changed the frame";
    }
    swapchain.present();
    result.tag = swapchain.tag();
    if (gl::takeErrors() != 0) result.error = "GL reported an error";
}

}  // namespace

bool ModeResult::passed() const {
    return error.empty() && bits == infoOf(mode).bits && largestDeltaE <= limitOf(mode);
}

std::vector<ModeResult> runSelfTest(Swapchain& swapchain, Window* window) {
    std::vector<ModeResult> results;
    for (const Mode mode : kModes) {
        if (window != nullptr && !swapchain.capabilities()[mode].native) continue;
        ModeResult& result = results.emplace_back(ModeResult{mode});
        try {
            testMode(result, swapchain, window);
        } catch (const DisplayError& error) {
            // Even a lost compositor is a result, and the report is then wanted most.
            result.error = error.what();
        }
        result.route = window != nullptr ? swapchain.capabilities()[mode].route : "off screen";
    }
    return results;
}

}  // namespace hdrlab
