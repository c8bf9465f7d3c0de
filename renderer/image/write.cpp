#include "renderer/image/write.hpp"

#include "renderer/image/exr_threads.hpp"

namespace hdrlab {

Bytes encodeSignal(const Signal& signal) {
    useAllCoresForExr();
    return signal.mode == Mode::scrgb ? encodeExr(signal) : encodePng(signal);
}

void writeSignal(const std::filesystem::path& path, const Signal& signal) {
    writeFile(path, encodeSignal(signal));
}

}  // namespace hdrlab
