#include "renderer/image/write.hpp"

#include "renderer/image/exr.hpp"
#include "renderer/image/png.hpp"

namespace hdrlab {

void writeSignal(const std::filesystem::path& path, const Signal& signal) {
    writeFile(path, signal.mode == Mode::scrgb ? encodeExr(signal) : encodePng(signal));
}

}  // namespace hdrlab
