// Chunks are written directly: the libpng of Debian 12 knows none of the HDR ones, and no libpng
// compresses on more than one core.
#include <libdeflate.h>

#include "renderer/image/write.hpp"
#include "renderer/image/writers/big_endian.hpp"
#include "renderer/image/writers/png_pixels.hpp"

namespace hdrlab {
namespace {

void appendPoints(Bytes& bytes, int byteCount, double scale,
                  std::initializer_list<Chromaticity> points) {
    for (const Chromaticity point : points) {
        append(bytes, byteCount, point.x * scale);
        append(bytes, byteCount, point.y * scale);
    }
}

void appendChunk(Bytes& file, std::string_view type, const Bytes& data) {
    append(file, 4, static_cast<double>(data.size()));
    const size_t start = file.size();
    file.insert(file.end(), type.begin(), type.end());
    file.insert(file.end(), data.begin(), data.end());
    append(file, 4, static_cast<double>(libdeflate_crc32(0, &file[start], file.size() - start)));
}

void appendHeader(Bytes& file, const Signal& signal) {
    const bool tenBit = infoOf(signal.mode).bits == 10;
    Bytes header;
    append(header, 4, signal.pixels.width());
    append(header, 4, signal.pixels.height());
    append(header, 1, tenBit ? 16 : 8);
    header.insert(header.end(), {2, 0, 0, 0});  // RGB, deflate, adaptive filters, not interlaced.
    appendChunk(file, "IHDR", header);
    if (tenBit) appendChunk(file, "sBIT", {10, 10, 10});
    if (signal.pixelAspect == 1) return;
    Bytes density;  // Pixels across and down, in no unit.
    append(density, 4, 100'000);
    append(density, 4, 100'000.0 * signal.pixelAspect);
    append(density, 1, 0);
    appendChunk(file, "pHYs", density);
}

void appendPqTags(Bytes& file, const Signal& signal) {
    constexpr double kUnitsPerNit = 10'000;
    appendChunk(file, "cICP", {9, 16, 0, 1});  // Rec.2020, PQ, RGB, full range.

    const Primaries& p = primariesOf(signal.gamut);
    Bytes mastering;
    appendPoints(mastering, 2, 50'000, {p.red, p.green, p.blue, p.white});
    append(mastering, 4, signal.peakNits * kUnitsPerNit);
    append(mastering, 4, 0);  // The pipeline's black is 0.
    appendChunk(file, "mDCV", mastering);

    const LightLevels levels = lightLevelsOf(signal);
    Bytes content;
    append(content, 4, levels.maxCll * kUnitsPerNit);
    append(content, 4, levels.maxFall * kUnitsPerNit);
    appendChunk(file, "cLLI", content);
}

// Old and new tags both, so that every reader finds one that it knows.
void appendSdrTags(Bytes& file, SdrTransfer transfer) {
    const bool srgb = transfer == SdrTransfer::srgb;
    appendChunk(file, "cICP", {1, static_cast<uint8_t>(srgb ? 13 : 4), 0, 1});
    if (srgb) appendChunk(file, "sRGB", {1});  // Relative colorimetric.

    Bytes gamma;
    append(gamma, 4, 100'000 / 2.2);
    appendChunk(file, "gAMA", gamma);

    Bytes gamut;
    appendPoints(gamut, 4, 100'000, {kRec709.white, kRec709.red, kRec709.green, kRec709.blue});
    appendChunk(file, "cHRM", gamut);
}

void appendText(Bytes& file, const char* keyword, const std::string& text) {
    if (text.empty()) return;
    // After the keyword: not compressed, in no language, with no translated keyword.
    const std::string chunk = keyword + std::string(5, '\0') + text;
    appendChunk(file, "iTXt", Bytes(chunk.begin(), chunk.end()));
}

}  // namespace

Bytes encodePng(const Signal& signal) {
    Bytes file{0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    appendHeader(file, signal);
    if (signal.mode == Mode::pq) {
        appendPqTags(file, signal);
    } else {
        appendSdrTags(file, signal.sdrTransfer);
    }
    appendText(file, kSettingsKey, signal.settings);
    appendText(file, kCaptureKey, signal.capture);
    const std::vector<Bytes> pieces = compressPngPixels(signal);
    size_t size = file.size() + 12;
    for (const Bytes& piece : pieces) size += 12 + piece.size();
    file.reserve(size);
    for (const Bytes& piece : pieces) appendChunk(file, "IDAT", piece);
    appendChunk(file, "IEND", {});
    return file;
}

}  // namespace hdrlab
