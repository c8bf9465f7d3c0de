#include <hdrlab/save.hpp>

#include <cerrno>
#include <cmath>
#include <fstream>
#include <random>

#include <fmt/core.h>
#include <half.h>

#include "renderer/image/write.hpp"
#include "renderer/output/c/result.hpp"
#include "renderer/output/c/structs.hpp"
#include "renderer/output/color/pipeline.hpp"
#include "renderer/output/gl/state_guard.hpp"
#include "renderer/save/read_pixels.hpp"

namespace hdrlab {
namespace {

namespace fs = std::filesystem;

std::string utf8Of(const fs::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

fs::path withExtensionFor(Mode mode, fs::path path) {
    if (!path.has_filename()) throw std::invalid_argument("the path has no file name");
    std::string extension = utf8Of(path.extension());
    for (char& letter : extension) letter |= 0x20;  // Lower case, for the letters that matter.
    if (extension == extensionFor(mode)) return path;
    if (extension != ".png" && extension != ".exr") return path += extensionFor(mode);
    throw std::invalid_argument(
        fmt::format("{}: {} is saved as {}; leave the extension out to get each mode's own",
                    utf8Of(path), infoOf(mode).title, extensionFor(mode)));
}

// A file holds the nits that the display shows, and not those that a compositor wants to be sent.
void undoScaling(Signal& signal, float signalPerNit) {
    if (signalPerNit == 1 || !infoOf(signal.mode).hdr) return;
    constexpr auto kMaxCode = static_cast<float>(maxCodeOf(Mode::pq));
    const bool isPq = signal.mode == Mode::pq;
    std::vector<uint16_t> unscaled(size_t{1} << infoOf(signal.mode).bits);
    for (uint16_t value = 0; uint16_t & result : unscaled) {
        if (isPq) {
            const float nits =
                glsl::nitsFromPq(static_cast<float>(value) / kMaxCode) / signalPerNit;
            result = static_cast<uint16_t>(
                std::lround(kMaxCode * glsl::pqFromNits(std::min(nits, kMaxPeakNits))));
        } else {
            result = imath_float_to_half(imath_half_to_float(value) / signalPerNit);
        }
        ++value;
    }
    for (auto& pixel : signal.pixels.all())
        pixel = {unscaled[pixel.r], unscaled[pixel.g], unscaled[pixel.b], pixel.a};
}

// While it lives, the bound framebuffer is read from the attachment that it draws to.
class ReadingWhatIsDrawn {
public:
    ReadingWhatIsDrawn() {
        const GLint drawn = gl::integer(GL_DRAW_BUFFER0);
        if (drawn == GL_NONE)
            throw std::invalid_argument("the framebuffer draws to nothing; call glDrawBuffer");
        glReadBuffer(drawn);
    }
    ReadingWhatIsDrawn(const ReadingWhatIsDrawn&) = delete;
    ReadingWhatIsDrawn& operator=(const ReadingWhatIsDrawn&) = delete;
    ~ReadingWhatIsDrawn() { glReadBuffer(before_); }

private:
    GLint before_ = gl::integer(GL_READ_BUFFER);
};

// GL cannot be asked for the size of every kind of framebuffer. A read beyond its edge is
// undefined, and Mesa writes nothing for one.
bool reaches(Size size) {
    constexpr float kUnwritten = -1e30f;
    float red = kUnwritten;
    glReadPixels(size.width - 1, size.height - 1, 1, 1, GL_RED, GL_FLOAT, &red);
    return red != kUnwritten;
}

Signal signalOf(const Backbuffer& backbuffer, const glsl::Pipeline& levels) {
    gl::requireContext();
    gl::requirePixels(backbuffer.size);
    const gl::StateGuard guard;
    gl::bindChecked(backbuffer);
    if (gl::integer(GL_SAMPLE_BUFFERS) != 0 && backbuffer.framebuffer != 0) {
        throw std::invalid_argument(
            "the framebuffer is multisampled; resolve it into another with glBlitFramebuffer");
    }
    const ReadingWhatIsDrawn reading;
    if (!reaches(backbuffer.size)) {
        throw std::invalid_argument(
            fmt::format("the framebuffer is smaller than {}x{}; pass the Backbuffer of this frame",
                        backbuffer.size.width, backbuffer.size.height));
    }
    Signal signal =
        withPixelsOf(gl::canvasOf(backbuffer),
                     {.mode = backbuffer.mode,
                      .sdrTransfer = backbuffer.sdrTransfer,
                      .gamut = infoOf(backbuffer.mode).hdr ? Gamut::rec2020 : Gamut::rec709,
                      .peakNits = levels.peakNits,
                      .paperWhiteNits = levels.paperWhiteNits});
    undoScaling(signal, levels.signalPerNit);
    return signal;
}

// The program's writeFile() takes over the process's signals, which a library must not do.
void replaceFile(const fs::path& path, const Bytes& bytes) {
    const auto failure = [&](const std::string& cause) {
        return FileError(fmt::format("{}: cannot write: {}", utf8Of(path), cause));
    };
    std::error_code ignored;
    const fs::file_status old = fs::status(path, ignored);
    if (fs::exists(old) && (old.permissions() & fs::perms::owner_write) == fs::perms::none)
        throw failure("it is read-only");
    // A link keeps pointing at the new contents.
    const fs::path target =
        fs::exists(old) && fs::is_symlink(path, ignored) ? fs::canonical(path, ignored) : path;
    const fs::path draft =
        target.parent_path() / fmt::format(".hdrlab-{:x}.tmp", std::random_device()());
    errno = 0;
    std::ofstream file(draft, std::ios::binary);
    file << asText(bytes);
    file.close();
    std::error_code error(errno != 0 ? errno : EIO, std::generic_category());
    if (fs::exists(old)) fs::permissions(draft, old.permissions(), ignored);
    if (file) fs::rename(draft, target, error);
    if (!error) return;
    fs::remove(draft, ignored);
    throw failure(error.message());
}

}  // namespace

fs::path saveBackbuffer(const Backbuffer& backbuffer, fs::path path) {
    // This checks the backbuffer's enums, and brings its levels into range as a draw does.
    const glsl::Pipeline levels = pipelineFor({}, backbuffer);
    path = withExtensionFor(backbuffer.mode, std::move(path));
    const Signal signal = signalOf(backbuffer, levels);
    replaceFile(path, signal.mode == Mode::scrgb ? encodeExr(signal) : encodePng(signal));
    return path;
}

}  // namespace hdrlab

hdrlab_result hdrlab_save_backbuffer(const hdrlab_backbuffer* backbuffer, const char* path,
                                     const char** saved) {
    using namespace hdrlab;
    return c::attempt([&] {
        thread_local std::string latest;
        const std::string_view utf8 = &c::given(path, "path");
        latest = utf8Of(saveBackbuffer(c::fromC(c::given(backbuffer, "backbuffer")),
                                       std::u8string(utf8.begin(), utf8.end())));
        if (saved != nullptr) *saved = latest.c_str();
    });
}
