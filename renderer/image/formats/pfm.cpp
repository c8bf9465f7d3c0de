// Portable float maps.
#include <bit>
#include <sstream>

#include <fmt/core.h>

#include "renderer/image/decoding.hpp"
#include "renderer/image/formats/format.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

Image decodePfm(ByteView bytes, const ReadOptions& options) {
    std::istringstream header(std::string(asText(bytes).substr(0, 256)));
    std::string magic;
    int64_t width = 0;
    int64_t height = 0;
    double scale = 0;  // Its sign gives the byte order.
    header >> magic >> width >> height >> scale;
    if (header.eof()) throw InputError("the PFM file is truncated");
    if (!header || scale == 0)
        throw InputError("the PFM file is damaged: its header is not a size and a scale");
    const glm::ivec2 size = checkedSize(width, height);

    const size_t channels = magic == "PF" ? 3 : 1;
    const size_t needed = static_cast<size_t>(width * height) * channels * sizeof(float);
    ByteView data = bytes.subspan(static_cast<size_t>(header.tellg()) + 1);
    // A header that was written on Windows ends in two bytes.
    if (data.size() > needed && header.get() == '\r' && data[0] == '\n') data = data.subspan(1);
    if (data.size() < needed) throw InputError("the PFM file is truncated");

    const uint8_t* next = data.data();
    const auto take = [&] {
        uint32_t word = 0;
        for (int i = 0; i < 4; ++i) word |= uint32_t{*next++} << (8 * (scale < 0 ? i : 3 - i));
        return std::bit_cast<float>(word);
    };
    Grid<glm::vec3> pixels(size);
    for (int y = size.y - 1; y >= 0; --y) {
        for (glm::vec3& pixel : pixels.row(y)) {
            pixel = channels == 3 ? glm::vec3{take(), take(), take()} : glm::vec3(take());
        }
    }
    Tags tags{.format = "PFM", .transfer = Transfer::linear};
    if (std::abs(scale) != 1)
        tags.leaveUnapplied(
            "scale factor", fmt::format("{}", std::abs(scale)),
            fmt::format("its scale factor, {:g}, is ignored, as programs disagree on what it means",
                        std::abs(scale)));
    if (const std::string_view rest = trimmed(asText(data.subspan(needed)));
        rest.starts_with(magic)) {
        warnOfOtherPictures(tags, "frames", rest);
    } else if (!rest.empty()) {
        throw InputError("the PFM file is damaged: it is longer than its size needs");
    }
    return imageFromFloats(std::move(pixels), tags, options);
}

}  // namespace

Format pfmFormat() {
    return {.name = "PFM",
            .signatures = {{"PF\n"}, {"PF\r"}, {"PF "}, {"Pf\n"}, {"Pf\r"}, {"Pf "}},
            .extensions = {".pfm"},
            .decode = decodePfm};
}

}  // namespace hdrlab
