// OpenEXR.
#include <algorithm>
#include <cstring>
#include <map>
#include <set>

#include <IexBaseExc.h>
#include <ImfChannelList.h>
#include <ImfHeader.h>
#include <ImfIO.h>
#include <ImfInputPart.h>
#include <ImfIntAttribute.h>
#include <ImfMultiPartInputFile.h>
#include <fmt/core.h>

#include "renderer/image/decoding.hpp"
#include "renderer/image/exr_threads.hpp"
#include "renderer/image/formats/exr_chunks.hpp"
#include "renderer/image/formats/exr_pixels.hpp"
#include "renderer/image/formats/exr_tags.hpp"
#include "renderer/image/formats/format.hpp"
#include "renderer/image/orientation.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {
namespace {

class BytesIn : public Imf::IStream {
public:
    explicit BytesIn(ByteView bytes) : Imf::IStream("EXR"), bytes_(bytes) {}

    bool read(char* out, int count) override {
        const auto size = static_cast<size_t>(count);
        if (position_ > bytes_.size() || size > bytes_.size() - position_) {
            ranOut_ = true;
            throw Iex::InputExc("unexpected end of file");
        }
        std::memcpy(out, bytes_.data() + position_, size);
        position_ += size;
        return position_ < bytes_.size();
    }
    uint64_t tellg() override { return position_; }
    void seekg(uint64_t position) override { position_ = position; }

    bool ranOut() const { return ranOut_; }

private:
    ByteView bytes_;
    uint64_t position_ = 0;
    bool ranOut_ = false;
};

std::vector<ExrPart> partsOf(const Imf::MultiPartInputFile& file) {
    std::vector<ExrPart> parts;
    for (int index = 0; index < file.parts(); ++index) {
        if (!file.partComplete(index)) throw InputError("the EXR file is truncated");
        const Imf::Header& header = file.header(index);
        ExrPart& part = parts.emplace_back(ExrPart{.name = header.hasName() ? header.name() : ""});
        if (isDeepPart(header)) continue;
        for (auto c = header.channels().begin(); c != header.channels().end(); ++c) {
            part.channels.emplace_back(c.name());
        }
    }
    return parts;
}

class ExrFile {
public:
    ExrFile(BytesIn& stream, ByteView bytes, const ReadOptions& options)
        : bytes_(bytes),
          options_(options),
          file_(stream, Imf::globalThreadCount(), false),
          layers_(partsOf(file_)),
          leftOut_(surveyExrChunks(bytes, file_)) {}

    Image read(const std::string& name) {
        const ExrLayer& layer = layers_.choose(name);
        const Imf::Header& header = file_.header(layer.part);
        const bool isData = layer.kind == ExrLayer::Kind::data;
        const ReadOptions& reading = isData ? kAsStored : options_;
        Tags tags = leftOut_;
        tags.format = layer.name == kUnnamedLayer ? "EXR" : "EXR layer " + layer.name;
        setFromExrHeader(tags, header, file_.header(0), reading);
        if (!unpacked_.contains(&layer)) unpackFrom(layer);
        BytesIn stream(bytes_);
        ExrPixels pixels =
            asPicture(std::move(unpacked_.extract(&layer).mapped()), header, stream, tags);

        Image image =
            imageFromFloats(std::move(pixels.values), tags, reading, std::move(pixels.alpha));
        if (done_.empty()) image.layers = layers_.names();
        done_.insert(&layer);
        image.layer = layer.name;
        image.isData = isData;
        // It is no standard attribute, but OpenImageIO writes it.
        const auto* code = header.findTypedAttribute<Imf::IntAttribute>("Orientation");
        return oriented(std::move(image), orientationFromCode(code != nullptr ? code->value() : 1));
    }

private:
    // A part's channels are compressed together, so a pass for each layer would take quadratic
    // time. Whoever asks for a second layer is taken to want them all.
    void unpackFrom(const ExrLayer& first) {
        const auto sizeOf = [&](const ExrLayer* layer) {
            return unpackedSize(file_.header(layer->part), *layer);
        };
        const size_t budget = done_.empty() ? 0 : std::max(size_t{512} << 20, 2 * bytes_.size());
        size_t held = 0;
        for (const auto& [layer, pixels] : unpacked_) held += sizeOf(layer);
        // Those that have been passed over must not crowd out the rest.
        if (held > budget / 2) {
            unpacked_.clear();
            held = 0;
        }

        std::vector<const ExrLayer*> order = layers_.ofPart(first.part);
        std::rotate(order.begin(), std::ranges::find(order, &first), order.end());
        std::vector<const ExrLayer*> batch;
        for (const ExrLayer* layer : order) {
            if (layer != &first && (done_.contains(layer) || unpacked_.contains(layer))) continue;
            held += sizeOf(layer);
            if (layer != &first && held > budget) break;
            batch.push_back(layer);
        }
        Imf::InputPart part(file_, first.part);
        for (ExrPixels& pixels : unpackExrLayers(part, batch, options_))
            unpacked_.emplace(pixels.layer, std::move(pixels));
        file_.flushPartCache();  // Each part has buffers of its own.
    }

    ByteView bytes_;
    const ReadOptions& options_;
    Imf::MultiPartInputFile file_;
    ExrLayers layers_;
    Tags leftOut_;
    std::map<const ExrLayer*, ExrPixels> unpacked_;  // Not yet asked for.
    std::set<const ExrLayer*> done_;
};

// OpenEXR does not say which compression it was that it does not know.
void refuseNewerCompression(std::string_view file) {
    constexpr std::string_view kAttribute("compression\0compression\0\1\0\0\0", 28);
    const std::string_view headers = file.substr(0, size_t{1} << 20);
    for (size_t at = headers.find(kAttribute); at != std::string_view::npos;
         at = headers.find(kAttribute, at + 1)) {
        const ByteView code = asBytes(headers.substr(at + kAttribute.size()));
        if (code.empty() || code[0] < Imf::NUM_COMPRESSION_METHODS) continue;
        if (code[0] == 10 || code[0] == 11)
            throw InputError(
                "EXR's HTJ2K compression is not supported by this build; it needs OpenEXR 3.4");
        throw InputError(fmt::format(
            "EXR's compression number {} is not supported by this build's OpenEXR", code[0]));
    }
}

LayerReader openExr(ByteView bytes, const ReadOptions& options) {
    useAllCoresForExr();
    // The library sizes its tables from the header as it opens a file.
    Imf::Header::setMaxImageSize(kMaxImageSide, kMaxImageSide);
    Imf::Header::setMaxTileSize(kMaxImageSide, kMaxImageSide);
    struct Open {
        BytesIn stream;
        std::optional<ExrFile> file;
        explicit Open(ByteView whole) : stream(whole) {}
    };
    return [bytes, &options, open = std::make_shared<Open>(bytes)](const std::string& layer) {
        try {
            if (!open->file) open->file.emplace(open->stream, bytes, options);
            return open->file->read(layer);
        } catch (const Iex::BaseExc& error) {
            refuseNewerCompression(asText(bytes));
            if (open->stream.ranOut()) throw InputError("the EXR file is truncated");
            throw InputError(fmt::format("the EXR file is damaged: {}", error.what()));
        }
    };
}

Image decodeExr(ByteView bytes, const ReadOptions& options) {
    return openExr(bytes, options)(options.layer);
}

}  // namespace

Format exrFormat() {
    return {.name = "EXR",
            .signatures = {{"\x76\x2f\x31\x01"}},
            .extensions = {".exr"},
            .decode = decodeExr,
            .openLayers = openExr};
}

}  // namespace hdrlab
