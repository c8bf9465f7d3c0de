#include "renderer/image/formats/exr_pixels.hpp"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfIO.h>
#include <ImfInputPart.h>
#include <ImfRgbaFile.h>
#include <ImfRgbaYca.h>
#include <ImfStandardAttributes.h>
#include <glm/common.hpp>

#include "renderer/image/formats/exr_zip.hpp"
#include "renderer/support/parallel.hpp"

namespace hdrlab {
namespace {

glm::ivec2 sizeOf(const Imath::Box2i& box) {
    return checkedSize(int64_t{box.max.x} - box.min.x + 1, int64_t{box.max.y} - box.min.y + 1);
}

// Asks for one channel as floats, in the member of each of the grid's values that `first` is of the
// first one. The grid covers the data window.
template <typename T>
void request(Imf::FrameBuffer& frame, const Imf::Header& header, const std::string& name,
             Grid<T>& grid, float& first) {
    const Imf::Channel* channel = header.channels().findChannel(name);
    if (channel == nullptr) return;
    frame.insert(
        name, Imf::Slice::Make(Imf::FLOAT, &first, header.dataWindow(), sizeof(T),
                               grid.row(0).size_bytes(), channel->xSampling, channel->ySampling));
}

// Subsampled channels arrive packed into the top left corner. This stretches one over the grid.
void upsample(Grid<glm::vec3>& grid, int component, glm::ivec2 sampling) {
    if (sampling == glm::ivec2(1)) return;
    const glm::ivec2 last = (grid.size() - 1) / sampling;
    Grid<float> packed(last + 1);
    for (int y = 0; y <= last.y; ++y) {
        for (int x = 0; x <= last.x; ++x) packed.at(x, y) = grid.at(x, y)[component];
    }
    parallelFor(grid.height(), [&](int y) {
        for (int x = 0; x < grid.width(); ++x) {
            const glm::ivec2 a = glm::ivec2(x, y) / sampling;
            const glm::ivec2 b = glm::min(a + 1, last);
            const glm::vec2 t = glm::vec2(glm::ivec2(x, y) % sampling) / glm::vec2(sampling);
            grid.at(x, y)[component] =
                glm::mix(glm::mix(packed.at(a.x, a.y), packed.at(b.x, a.y), t.x),
                         glm::mix(packed.at(a.x, b.y), packed.at(b.x, b.y), t.x), t.y);
        }
    });
}

// The grid holds (R - Y) / Y, Y and (B - Y) / Y. Without chroma those are 0, which gives grey.
void rgbFromLuminanceChroma(Grid<glm::vec3>& grid, const Imf::Header& header) {
    const Imath::V3f weights = Imf::RgbaYca::computeYw(
        Imf::hasChromaticities(header) ? Imf::chromaticities(header) : Imf::Chromaticities());
    for (glm::vec3& v : grid.all()) {
        const float y = v[1];
        const float r = (v[0] + 1) * y;
        const float b = (v[2] + 1) * y;
        v = v[0] == 0 && v[2] == 0
                ? glm::vec3(y)
                : glm::vec3(r, (y - r * weights.x - b * weights.z) / weights.y, b);
    }
}

// A header can promise any size. Unpacking the last row shows whether the file keeps that promise,
// before memory is set aside for the rest.
void proveLastRow(Imf::InputPart& part, int width) {
    Imath::Box2i lastRow = part.header().dataWindow();
    lastRow.min.y = lastRow.max.y;
    std::vector<float> sink(static_cast<size_t>(width));
    Imf::FrameBuffer frame;
    frame.insert("no such channel", Imf::Slice::Make(Imf::FLOAT, sink.data(), lastRow));
    part.setFrameBuffer(frame);
    part.readPixels(lastRow.max.y);
}

void readWithOpenExr(Imf::InputPart& part, std::span<ExrPixels> batch, const ReadOptions& options) {
    const Imf::Header& header = part.header();
    Imf::FrameBuffer frame;
    for (auto& [layer, grid, alpha] : batch) {
        for (int c = 0; c < 3; ++c)
            request(frame, header, layer->channel(c), grid, grid.at(0, 0)[c]);
        if (!layer->alpha.empty()) request(frame, header, layer->alpha, alpha, alpha.at(0, 0));
    }
    part.setFrameBuffer(frame);
    // A multiple of every compression's block height, so that no block is unpacked twice.
    constexpr int kBandRows = 1024;
    const int top = header.dataWindow().min.y;
    const int height = batch.front().values.height();
    for (int y = 0; y < height; y += kBandRows) {
        options.report(y, height);
        part.readPixels(top + y, top + std::min(y + kBandRows, height) - 1);
    }
}

// Chroma was filtered down for OpenEXR's own way back, which only this class of its takes.
void readLuminanceChroma(Imf::IStream& stream, const ExrLayer& layer, Grid<glm::vec3>& grid) {
    const std::string& luminance = layer.channel(1);
    Imf::RgbaInputFile file(stream, luminance.substr(0, std::max<size_t>(luminance.size(), 2) - 2));
    const Imath::Box2i& window = file.dataWindow();
    std::vector<Imf::Rgba> row(grid.row(0).size());
    // It takes the address that the pixel at x = 0 would have.
    file.setFrameBuffer(
        reinterpret_cast<Imf::Rgba*>(reinterpret_cast<intptr_t>(row.data()) -
                                     intptr_t{window.min.x} * intptr_t{sizeof(Imf::Rgba)}),
        1, 0);
    for (int y = 0; y < grid.height(); ++y) {
        file.readPixels(window.min.y + y);
        std::ranges::transform(row, grid.row(y).begin(), [](const Imf::Rgba& p) {
            return glm::vec3(float{p.r}, float{p.g}, float{p.b});
        });
    }
}

// The bytes of the values that lie outside the display window.
template <typename T>
std::string overscanOf(const Grid<T>& data, const Imf::Header& header) {
    std::string bytes;
    const Imath::V2i origin = header.dataWindow().min;
    for (int y = 0; y < data.height(); ++y) {
        for (int x = 0; x < data.width(); ++x) {
            if (!header.displayWindow().intersects(origin + Imath::V2i(x, y)))
                bytes.append(reinterpret_cast<const char*>(&data.at(x, y)), sizeof(T));
        }
    }
    return bytes;
}

// The picture is the display window, black where there is no data.
template <typename T>
Grid<T> placeInDisplayWindow(Grid<T> data, const Imf::Header& header) {
    const Imath::Box2i& from = header.dataWindow();
    const Imath::Box2i& to = header.displayWindow();
    if (from == to || data.all().empty()) return data;
    Grid<T> picture(sizeOf(to));
    for (int y = std::max(from.min.y, to.min.y); y <= std::min(from.max.y, to.max.y); ++y) {
        for (int x = std::max(from.min.x, to.min.x); x <= std::min(from.max.x, to.max.x); ++x) {
            picture.at(x - to.min.x, y - to.min.y) = data.at(x - from.min.x, y - from.min.y);
        }
    }
    return picture;
}

}  // namespace

size_t unpackedSize(const Imf::Header& header, const ExrLayer& layer) {
    const glm::ivec2 size = sizeOf(header.dataWindow());
    return sizeof(float) * (layer.alpha.empty() ? 3 : 4) * size.x * size.y;
}

std::vector<ExrPixels> unpackExrLayers(Imf::InputPart& part,
                                       const std::vector<const ExrLayer*>& layers,
                                       const ReadOptions& options) {
    const Imf::Header& header = part.header();
    sizeOf(header.displayWindow());
    const glm::ivec2 size = sizeOf(header.dataWindow());
    proveLastRow(part, size.x);
    const bool isZip = isPlainZip(header);
    std::vector<ExrPixels> batch;
    for (const ExrLayer* layer : layers) {
        // A channel that the layer lacks is 0.
        const bool isFilled = isZip && std::ranges::count(layer->channels, "") == 0;
        batch.push_back({layer, isFilled ? Grid<glm::vec3>::unset(size) : Grid<glm::vec3>(size),
                         Grid<float>(layer->alpha.empty() ? glm::ivec2(0) : size)});
    }
    (isZip ? readPlainZip : readWithOpenExr)(part, batch, options);
    return batch;
}

ExrPixels asPicture(ExrPixels pixels, const Imf::Header& header, Imf::IStream& stream, Tags& tags) {
    const ExrLayer& layer = *pixels.layer;
    for (int c = 0; c < 3; ++c) {
        if (const Imf::Channel* channel = header.channels().findChannel(layer.channel(c)))
            upsample(pixels.values, c, {channel->xSampling, channel->ySampling});
    }
    if (layer.hasChroma() && layer.part == 0) {
        readLuminanceChroma(stream, layer, pixels.values);
    } else if (layer.kind == ExrLayer::Kind::luminance) {
        rgbFromLuminanceChroma(pixels.values, header);
        if (layer.hasChroma())
            tags.warnings.emplace_back(
                "its chroma is interpolated linearly, as OpenEXR's own filter is only for a "
                "file's first part");
    } else if (layer.kind == ExrLayer::Kind::data && layer.channel(1).empty()) {
        for (glm::vec3& value : pixels.values.all()) value = glm::vec3(value.x);
    }
    Imath::Box2i both = header.displayWindow();
    both.extendBy(header.dataWindow());
    if (both != header.displayWindow()) {
        tags.leaveUnapplied(kOverscan,
                            overscanOf(pixels.values, header) + overscanOf(pixels.alpha, header),
                            "its pixels outside the display window are left out");
    }
    return {&layer, placeInDisplayWindow(std::move(pixels.values), header),
            placeInDisplayWindow(std::move(pixels.alpha), header)};
}

}  // namespace hdrlab
