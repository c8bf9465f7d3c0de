// "OpenEXR File Layout" has the fields.
#include "renderer/image/formats/exr_chunks.hpp"

#include <ImfChannelList.h>
#include <ImfHeader.h>
#include <ImfMultiPartInputFile.h>
#include <ImfPartType.h>
#include <ImfVersion.h>
#include <fmt/core.h>

#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

struct ExrCursor {
    std::string_view file;
    uint64_t position = 0;

    std::string_view take(uint64_t count) {
        if (position > file.size() || count > file.size() - position)
            throw InputError("the EXR file is truncated");
        position += count;
        return file.substr(static_cast<size_t>(position - count), static_cast<size_t>(count));
    }
    uint64_t number(size_t bytes) {
        uint64_t value = 0;
        for (size_t shift = 0; const uint8_t byte : asBytes(take(bytes)))
            value |= uint64_t{byte} << (8 * shift++);
        return value;
    }
    int32_t integer() { return static_cast<int32_t>(number(4)); }
    // Returns whether it had any characters.
    bool skipName() {
        const std::string_view name =
            take(file.find('\0', static_cast<size_t>(position)) - position);
        take(1);
        return !name.empty();
    }
};

// The tables follow the headers, and end where the first chunk starts.
std::vector<uint64_t> chunkOffsets(std::string_view file, const Imf::MultiPartInputFile& parts) {
    ExrCursor cursor{file, 8};
    for (int part = 0; part < parts.parts(); ++part) {
        while (cursor.skipName()) {
            cursor.skipName();
            cursor.take(cursor.number(4));
        }
    }
    if (Imf::isMultiPart(parts.version())) cursor.take(1);
    std::vector<uint64_t> offsets;
    for (uint64_t end = file.size(); cursor.position + 8 <= end;) {
        const uint64_t offset = cursor.number(8);
        if (offset == 0) break;  // Padding.
        offsets.push_back(offset);
        end = std::min(end, offset);
    }
    return offsets;
}

// Of one row, or of a tile of the full-size level. `place` is its y, or its column and row.
int64_t unpackedChunkSize(const Imf::Header& header, glm::ivec2 place) {
    const Imath::V2i window = header.dataWindow().size() + Imath::V2i(1);
    int64_t pixels = window.x;
    if (header.hasTileDescription()) {
        const int64_t width = header.tileDescription().xSize;
        const int64_t height = header.tileDescription().ySize;
        pixels = std::clamp<int64_t>(window.x - place.x * width, 0, width) *
                 std::clamp<int64_t>(window.y - place.y * height, 0, height);
    }
    int64_t size = 0;
    for (auto c = header.channels().begin(); c != header.channels().end(); ++c) {
        if (place.y % c.channel().ySampling == 0)
            size += pixels / c.channel().xSampling * (c.channel().type == Imf::HALF ? 2 : 4);
    }
    return size;
}

// A negative count is of bytes that follow as they are. Any other repeats one byte.
int64_t sizeAfterRuns(std::string_view data) {
    int64_t size = 0;
    size_t at = 0;
    while (at < data.size()) {
        const auto count = static_cast<int8_t>(data[at]);
        size += count < 0 ? -count : count + 1;
        at += count < 0 ? 1 - count : 2;
    }
    return at == data.size() ? size : -1;
}

// The other compressions have a checksum, or a length of their own.
void checkChunkLength(const Imf::Header& header, glm::ivec2 place, std::string_view data) {
    const bool hasRuns = header.compression() == Imf::RLE_COMPRESSION;
    if (!hasRuns && header.compression() != Imf::NO_COMPRESSION) return;
    const int64_t size = unpackedChunkSize(header, place);
    if (std::ssize(data) != size && !(hasRuns && sizeAfterRuns(data) == size))
        throw InputError("the EXR file is damaged: a block of pixels has the wrong length");
}

}  // namespace

bool isDeepPart(const Imf::Header& header) {
    return header.hasType() && Imf::isDeepData(header.type());
}

Tags surveyExrChunks(ByteView bytes, const Imf::MultiPartInputFile& file) {
    Tags tags;
    const auto leaveOut = [&](const char* name, std::string_view content) {
        tags.unapplied[name] = tags.unapplied[name] * 31 + std::hash<std::string_view>()(content);
    };
    for (const uint64_t offset : chunkOffsets(asText(bytes), file)) {
        ExrCursor cursor{asText(bytes), offset};
        const int part = Imf::isMultiPart(file.version()) ? cursor.integer() : 0;
        if (part < 0 || part >= file.parts())
            throw InputError("the EXR file is damaged: a block of pixels belongs to no part");
        const Imf::Header& header = file.header(part);
        const bool isTile = header.hasTileDescription();
        const glm::ivec2 place{isTile ? cursor.integer() : 0, cursor.integer()};
        const bool isSmallerLevel = isTile && cursor.number(8) != 0;
        if (isDeepPart(header)) {
            const uint64_t countsSize = cursor.number(8);
            const uint64_t samplesSize = cursor.number(8);
            cursor.take(8);
            leaveOut(kDeepData, cursor.take(countsSize));
            leaveOut(kDeepData, cursor.take(samplesSize));
        } else if (isSmallerLevel) {
            leaveOut(kMipmaps, cursor.take(cursor.number(4)));
        } else {
            checkChunkLength(header, place, cursor.take(cursor.number(4)));
        }
    }
    if (tags.unapplied.contains(kMipmaps))
        tags.warnings.emplace_back("it has mipmaps, and only the largest level is read");
    for (int part = 0; part < file.parts(); ++part) {
        if (!isDeepPart(file.header(part))) continue;
        tags.warnings.push_back(fmt::format("its part \"{}\" is deep data, and is left out",
                                            excerpt(file.header(part).name())));
    }
    return tags;
}

}  // namespace hdrlab
