#include "renderer/image/formats/exr_zip.hpp"

#include <bit>
#include <map>
#include <mutex>

#include <ImfChannelList.h>
#include <ImfHeader.h>
#include <ImfInputPart.h>
#include <half.h>
#include <libdeflate.h>

#include "renderer/support/error.hpp"
#include "renderer/support/parallel.hpp"

namespace hdrlab {
namespace {

// A block's bytes as 16-bit words. A row holds each channel's values in turn.
class ZipBlock {
public:
    ZipBlock(ByteView packed, size_t wordCount) : bytes_(2 * wordCount), high_(wordCount) {
        // What would not shrink is stored as it is.
        if (packed.size() == bytes_.size()) {
            for (size_t i = 0; i < wordCount; ++i) {
                bytes_[i] = packed[2 * i];
                bytes_[high_ + i] = packed[2 * i + 1];
            }
            return;
        }
        const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)>
            inflater(libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
        if (!inflater) throw std::bad_alloc();
        if (libdeflate_zlib_decompress(inflater.get(), packed.data(), packed.size(), bytes_.data(),
                                       bytes_.size(), nullptr) != LIBDEFLATE_SUCCESS)
            throw InputError("the EXR file is damaged: a block of rows does not unpack");
        // Each byte is stored as its step from the one before, plus 128.
        uint8_t before = 128;
        for (uint8_t& byte : bytes_) before = byte = static_cast<uint8_t>(before + (byte ^ 128));
    }

    // Reads `count` values from the word `first` on, into every `step`th float.
    void read(size_t first, Imf::PixelType type, int count, float* out, size_t step) const {
        const uint8_t* low = &bytes_[first];
        const uint8_t* high = low + high_;
        const auto word = [=](size_t i) { return static_cast<uint16_t>(low[i] | (high[i] << 8)); };
        if (type == Imf::HALF) {
            for (size_t x = 0; x < static_cast<size_t>(count); ++x)
                out[x * step] = imath_half_to_float(word(x));
            return;
        }
        for (size_t x = 0; x < static_cast<size_t>(count); ++x) {
            const uint32_t bits = word(2 * x) | (uint32_t{word(2 * x + 1)} << 16);
            out[x * step] =
                type == Imf::FLOAT ? std::bit_cast<float>(bits) : static_cast<float>(bits);
        }
    }

private:
    LargeVector<uint8_t> bytes_;  // All the words' low bytes, and from high_ on their high ones.
    size_t high_;
};

}  // namespace

bool isPlainZip(const Imf::Header& header) {
    for (auto c = header.channels().begin(); c != header.channels().end(); ++c) {
        if (c.channel().xSampling != 1 || c.channel().ySampling != 1) return false;
    }
    return !header.hasTileDescription() && (header.compression() == Imf::ZIP_COMPRESSION ||
                                            header.compression() == Imf::ZIPS_COMPRESSION);
}

void readPlainZip(Imf::InputPart& part, std::span<ExrPixels> batch, const ReadOptions& options) {
    const Imf::Header& header = part.header();
    const glm::ivec2 size = batch.front().values.size();
    struct Wanted {
        ExrPixels* pixels;
        int component;         // 3 is alpha.
        size_t firstWord = 0;  // In a row.
        Imf::PixelType type = Imf::HALF;
    };
    std::map<std::string_view, Wanted> wanted;
    for (ExrPixels& pixels : batch) {
        for (int component = 0; component < 4; ++component) {
            const std::string& name =
                component < 3 ? pixels.layer->channel(component) : pixels.layer->alpha;
            if (!name.empty()) wanted.emplace(name, Wanted{&pixels, component});
        }
    }
    size_t rowWords = 0;
    for (auto c = header.channels().begin(); c != header.channels().end(); ++c) {
        if (const auto found = wanted.find(c.name()); found != wanted.end()) {
            found->second.firstWord = rowWords;
            found->second.type = c.channel().type;
        }
        rowWords += size_t{c.channel().type == Imf::HALF ? 1U : 2U} * size.x;
    }

    const int blockRows = header.compression() == Imf::ZIP_COMPRESSION ? 16 : 1;
    std::mutex oneReader;
    const auto packedBlock = [&](int top) {
        const std::lock_guard lock(oneReader);
        const char* data = nullptr;
        int count = 0;
        part.rawPixelData(header.dataWindow().min.y + top, data, count);
        options.report(top, size.y);
        return Bytes(data, data + count);
    };
    parallelFor((size.y + blockRows - 1) / blockRows, [&](int index) {
        const int top = index * blockRows;
        const int rows = std::min(blockRows, size.y - top);
        const ZipBlock block(packedBlock(top), rowWords * rows);
        for (int row = 0; row < rows; ++row) {
            for (const auto& [name, channel] : wanted) {
                const auto& [pixels, component, firstWord, type] = channel;
                float* out = component < 3 ? &pixels->values.at(0, top + row)[component]
                                           : &pixels->alpha.at(0, top + row);
                block.read(rowWords * row + firstWord, type, size.x, out, component < 3 ? 3 : 1);
            }
        }
    });
}

}  // namespace hdrlab
