// Netpbm's PPM and PGM, binary and plain. Read here because stb_image ignores the largest value,
// and some of its versions swap the bytes of 16-bit samples.
#include <bit>
#include <charconv>

#include <fmt/core.h>

#include "renderer/image/decoding.hpp"
#include "renderer/image/formats/format.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {
namespace {

constexpr std::string_view kPnmBlanks = " \t\r\n\v\f";

void skipBlanksAndComments(std::string_view& text) {
    while (!text.empty() && (text[0] == '#' || kPnmBlanks.find(text[0]) != std::string_view::npos))
        text.remove_prefix(text[0] == '#' ? std::min(text.find_first_of("\r\n"), text.size()) : 1);
}

// Empty unless a number comes next, with a blank after it.
std::optional<uint32_t> takePnmNumber(std::string_view& text) {
    skipBlanksAndComments(text);
    uint32_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    text.remove_prefix(end - text.data());
    if (error != std::errc() || text.empty()) return std::nullopt;
    if (text[0] != '#' && kPnmBlanks.find(text[0]) == std::string_view::npos) return std::nullopt;
    return value;
}

struct PnmHeader {
    bool isPlain;  // The samples are written in decimal.
    bool isGrey;
    uint32_t width, height, largest;
    std::string_view rest;  // From the blank that ends the header.
};

std::optional<PnmHeader> pnmHeaderOf(std::string_view text) {
    if (text.size() < 3 || text[0] != 'P' || text.substr(1, 1).find_first_of("2356") != 0 ||
        kPnmBlanks.find(text[2]) == std::string_view::npos)
        return std::nullopt;
    std::string_view rest = text.substr(2);
    const auto width = takePnmNumber(rest);
    const auto height = takePnmNumber(rest);
    const auto largest = takePnmNumber(rest);
    if (!width || !height || !largest || *largest == 0 || *largest > 65535) return std::nullopt;
    if (rest[0] == '#') rest.remove_prefix(std::min(rest.find_first_of("\r\n"), rest.size() - 1));
    return PnmHeader{text[1] < '5', text[1] == '2' || text[1] == '5', *width, *height, *largest,
                     rest};
}

uint32_t takePnmSample(PnmHeader& pnm) {
    if (pnm.isPlain) {
        if (const auto number = takePnmNumber(pnm.rest)) return *number;
        throw InputError(pnm.rest.empty() ? "the PNM file is truncated"
                                          : "the PNM file is damaged: a sample is not a number");
    }
    const ByteView bytes = asBytes(pnm.rest);
    pnm.rest.remove_prefix(pnm.largest > 255 ? 2 : 1);
    return pnm.largest > 255 ? bytes[0] * 256U + bytes[1] : bytes[0];
}

Image decodePnm(ByteView bytes, const ReadOptions& options) {
    std::optional<PnmHeader> header = pnmHeaderOf(asText(bytes));
    if (!header) throw InputError("the PNM file is damaged: its header is not valid");
    PnmHeader& pnm = *header;
    const glm::ivec2 size = checkedSize(pnm.width, pnm.height);
    const size_t least = size_t{pnm.width} * pnm.height * (pnm.isGrey ? 1 : 3) *
                         (pnm.isPlain || pnm.largest > 255 ? 2 : 1);
    // A header that was written on Windows ends in two bytes.
    pnm.rest.remove_prefix(pnm.rest.starts_with("\r\n") && pnm.rest.size() > least + 1 ? 2 : 1);
    if (pnm.rest.size() < least) throw InputError("the PNM file is truncated");

    // A largest value that fills no number of bits, such as 1000, is stretched to 16 of them.
    const auto bits = static_cast<int>(std::bit_width(pnm.largest));
    const bool fillsBits = std::has_single_bit(pnm.largest + 1);
    const auto take = [&] {
        const uint32_t sample = takePnmSample(pnm);
        if (sample > pnm.largest)
            throw InputError("the PNM file is damaged: a sample is above its largest value");
        return fillsBits ? sample : (sample * 65535 + pnm.largest / 2) / pnm.largest;
    };
    IntegerPixels samples{Grid<glm::vec<4, uint16_t>>::unset(size), fillsBits ? bits : 16};
    for (auto& pixel : samples.rgba.all())
        pixel = glm::uvec4(pnm.isGrey ? glm::uvec3(take()) : glm::uvec3{take(), take(), take()}, 0);

    Tags tags{.format = fmt::format("{}-bit {}", bits, pnm.isGrey ? "PGM" : "PPM"),
              .significantBits = bits};
    if (pnm.isPlain) skipBlanksAndComments(pnm.rest);
    if (pnmHeaderOf(pnm.rest)) {
        tags.leaveUnapplied("set of further pictures", pnm.rest,
                            "it has several pictures, and only the first is read");
    } else if (pnm.rest.size() > 2 || pnm.rest.find_first_not_of("\r\n") != std::string::npos) {
        throw InputError(
            fmt::format("the PNM file is damaged: it has {} byte(s) more than its size calls for",
                        pnm.rest.size()));
    }
    return imageFromIntegers(samples, tags, options);
}

}  // namespace

Format pnmFormat() {
    return {.name = "PNM",
            .extensions = {".ppm", ".pgm", ".pnm"},
            .decode = decodePnm,
            .hasHeader = [](ByteView bytes) { return pnmHeaderOf(asText(bytes)).has_value(); }};
}

}  // namespace hdrlab
