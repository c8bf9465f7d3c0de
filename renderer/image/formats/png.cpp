// PNG, with the HDR chunks of its third edition, and gain maps as Skia stores them.
#include <bit>
#include <cstring>
#include <map>

#include <fmt/core.h>
#include <png.h>

#include "renderer/image/decoding.hpp"
#include "renderer/image/exif.hpp"
#include "renderer/image/formats/boxes.hpp"
#include "renderer/image/formats/format.hpp"
#include "renderer/image/formats/gain_map_metadata.hpp"
#include "renderer/image/signal.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

class PngReader {
public:
    explicit PngReader(ByteView bytes)
        : file_(asText(bytes)),
          rest_(bytes),
          png_(png_create_read_struct(PNG_LIBPNG_VER_STRING, this, onError, onWarning)),
          info_(png_create_info_struct(png_)) {
        if (info_ == nullptr) throw std::bad_alloc();
        png_set_read_fn(png_, this, onRead);
        // Only some builds of libpng know these. Taking them raw works with every one.
        for (const char* name : {"cICP", "eXIf", "acTL"})
            png_set_keep_unknown_chunks(png_, PNG_HANDLE_CHUNK_NEVER, asBytes(name).data(), 1);
        png_set_chunk_malloc_max(png_, std::max(png_get_chunk_malloc_max(png_), bytes.size()));
        // A colour tag that fails its checksum must not be dropped in silence.
        png_set_crc_action(png_, PNG_CRC_ERROR_QUIT, PNG_CRC_ERROR_QUIT);
    }
    PngReader(const PngReader&) = delete;
    PngReader& operator=(const PngReader&) = delete;
    ~PngReader() { png_destroy_read_struct(&png_, &info_, nullptr); }

    Image read(const ReadOptions& options) {
        png_read_info(png_, info_);
        Tags tags = readTags(options);
        const IntegerPixels samples = readSamples(options);
        if (!chunk("acTL").empty()) warnOfOtherPictures(tags, "frames", joined({"fcTL", "fdAT"}));
        const Orientation orientation = orientationFromExif(asBytes(chunk("eXIf")));
        warnOfXmpOrientation(tags, textOf("XML:com.adobe.xmp"), orientation.turns());
        Image image = imageFromIntegers(samples, tags, options);
        try {
            if (const std::string_view map = chunk("gdAT"); !map.empty()) {
                PngReader(asBytes(map)).readAsGainMap(image);
            } else if (!chunk("gmAP").empty()) {
                throw UnusableGainMap("it is missing from the file");
            }
        } catch (const UnusableGainMap& error) {
            warnOfUnusedGainMap(image, joined({"gmAP", "gdAT"}), error.what());
        }
        return oriented(std::move(image), orientation);
    }

private:
    // A gdAT chunk is a whole PNG file. Its own gmAP chunk has the metadata of ISO 21496-1.
    void readAsGainMap(Image& base) {
        png_read_info(png_, info_);
        // Skia writes a picture that has only alpha as grey of one significant bit, with alpha.
        const bool isInAlpha = chunk("sBIT") == "\1\x08";
        const Tags alternate = readTags({.transfer = Transfer::linear});
        IntegerPixels samples = readSamples({});
        if (isInAlpha) {
            for (auto& sample : samples.rgba.all()) sample.r = sample.g = sample.b = sample.a;
        }
        if (chunk("gmAP").empty()) throw UnusableGainMap("it has no metadata");
        const GainMapMetadata metadata = gainMapFromIso(asBytes(chunk("gmAP")));
        std::optional<Primaries> primaries;
        if (!metadata.usesBasePrimaries) {
            if (!alternate.unapplied.empty()) throw UnusableGainMap(alternate.warnings.front());
            primaries = alternate.primaries.value_or(kRec709);
        }
        attachGainMap(base, imageFromIntegers(samples, {}, kAsStored).pixels, metadata, primaries);
    }

    [[noreturn]] static void onError(png_structp /*png*/, png_const_charp message) {
        throw InputError(fmt::format("the PNG file is damaged: {}", message));
    }
    // libpng drops a colour tag that it finds fault with, and only warns.
    static void onWarning(png_structp png, png_const_charp message) {
        // It does no more if it finds a wrong Adler-32 or spare rows after the last row.
        const std::string_view text = message;
        if (text.starts_with("IDAT: ") && text != "IDAT: Extra compressed data" &&
            !text.ends_with("IDATs found"))
            onError(png, message);
        auto* reader = static_cast<PngReader*>(png_get_error_ptr(png));
        reader->complaints_.emplace(text.substr(0, 4), message);
    }
    static void onRead(png_structp png, png_bytep out, size_t count) {
        ByteView& rest = static_cast<PngReader*>(png_get_io_ptr(png))->rest_;
        if (count > rest.size()) throw InputError("the PNG file is truncated");
        std::memcpy(out, rest.data(), count);
        rest = rest.subspan(count);
    }

    // The data of each chunk of this name. libpng checks their CRCs as it passes them.
    std::vector<std::string_view> chunks(std::string_view name) const {
        std::vector<std::string_view> found;
        for (std::string_view rest = file_.substr(8);
             rest.size() >= 12 && rest.substr(4, 4) != "IEND";) {
            const auto length = static_cast<size_t>(fromBigEndian(rest.substr(0, 4)));
            if (length > rest.size() - 12) break;
            if (rest.substr(4, 4) == name) found.push_back(rest.substr(8, length));
            rest.remove_prefix(length + 12);
        }
        return found;
    }

    // Empty if there is none.
    std::string_view chunk(std::string_view name) const {
        const std::vector<std::string_view> all = chunks(name);
        return all.empty() ? "" : all.front();
    }

    std::string joined(std::initializer_list<std::string_view> names) const {
        std::string data;
        for (const std::string_view name : names) {
            for (const std::string_view each : chunks(name)) data += each;
        }
        return data;
    }

    // For a chunk that libpng drops because it is invalid, or is in the wrong place.
    void warnIfRefused(Tags& tags, const std::string& name, png_uint_32 flag) const {
        if (png_get_valid(png_, info_, flag) != 0 || chunk(name).empty()) return;
        const auto complaint = complaints_.find(name);
        tags.leaveUnapplied(
            name + " chunk", chunk(name),
            fmt::format(
                "its {} chunk is ignored, as libpng refuses it{}", name,
                complaint == complaints_.end() ? "" : " (" + validUtf8(complaint->second) + ")"));
    }

    ByteView iccProfile() const {
        png_charp name = nullptr;
        int compression = 0;
        png_bytep profile = nullptr;
        png_uint_32 length = 0;
        png_get_iCCP(png_, info_, &name, &compression, &profile, &length);
        return {profile, length};
    }

    std::string textOf(std::string_view key) const {
        png_textp texts = nullptr;
        const int count = png_get_text(png_, info_, &texts, nullptr);
        for (const png_text& text : std::span(texts, static_cast<size_t>(count))) {
            if (text.key == key) return text.text;
        }
        return "";
    }

    // The order of precedence is the specification's.
    Tags readTags(const ReadOptions& options) const {
        Tags tags{.format = fmt::format("{}-bit PNG", png_get_bit_depth(png_, info_))};
        if (const ByteView codes = asBytes(chunk("cICP")); !codes.empty()) {
            if (codes.size() != 4)
                throw InputError("the PNG file is damaged: cICP is not four bytes");
            setFromCicp(tags, {codes[0], codes[1], codes[2], codes[3] != 0}, options);
        } else if (const ByteView profile = iccProfile(); !profile.empty()) {
            setFromIcc(tags, profile, options);
        } else if (png_get_valid(png_, info_, PNG_INFO_sRGB) != 0) {
            tags.transfer = Transfer::srgb;
            tags.primaries = kRec709;
        } else {
            Primaries p;
            if (png_get_cHRM(png_, info_, &p.white.x, &p.white.y, &p.red.x, &p.red.y, &p.green.x,
                             &p.green.y, &p.blue.x, &p.blue.y) != 0) {
                tags.primaries = p;
            }
            double encodingGamma = 0;
            if (png_get_gAMA(png_, info_, &encodingGamma) != 0 && encodingGamma > 0) {
                tags.gamma = static_cast<float>(1 / encodingGamma);
            }
        }
        if (chunk("cICP").empty() && iccProfile().empty() &&
            !(options.transfer && options.primaries)) {
            warnIfRefused(tags, "iCCP", PNG_INFO_iCCP);
            warnIfRefused(tags, "sRGB", PNG_INFO_sRGB);
            warnIfRefused(tags, "gAMA", PNG_INFO_gAMA);
            warnIfRefused(tags, "cHRM", PNG_INFO_cHRM);
        }
        if ((png_get_color_type(png_, info_) & PNG_COLOR_MASK_ALPHA) == 0)
            warnIfRefused(tags, "tRNS", PNG_INFO_tRNS);
        if (const float aspect = png_get_pixel_aspect_ratio(png_, info_); aspect > 0)
            tags.pixelAspect = aspect;
        png_color_8p significant = nullptr;
        if (png_get_sBIT(png_, info_, &significant) != 0 && significant->green >= 8) {
            tags.significantBits = significant->green;
        }
        tags.settings = textOf(kSettingsKey);
        if (tags.settings.empty()) warnOfDisputedAspect(tags, "PNG");
        return tags;
    }

    IntegerPixels readSamples(const ReadOptions& options) {
        const glm::ivec2 size =
            checkedSize(png_get_image_width(png_, info_), png_get_image_height(png_, info_));
        // Deflate cannot shrink data more than 1032 times.
        if (png_get_rowbytes(png_, info_) * static_cast<size_t>(size.y) / 1032 > rest_.size()) {
            throw InputError(fmt::format("the PNG file is truncated: it is too short to hold {}x{}",
                                         size.x, size.y));
        }
        const bool deep = png_get_bit_depth(png_, info_) == 16;
        const bool hasAlpha = (png_get_color_type(png_, info_) & PNG_COLOR_MASK_ALPHA) != 0 ||
                              png_get_valid(png_, info_, PNG_INFO_tRNS) != 0;
        png_set_expand(png_);
        png_set_expand_16(png_);
        png_set_gray_to_rgb(png_);
        png_set_add_alpha(png_, 0xffff, PNG_FILLER_AFTER);
        if constexpr (std::endian::native == std::endian::little) png_set_swap(png_);
        const int passes = png_set_interlace_handling(png_);
        png_read_update_info(png_, info_);

        IntegerPixels samples{
            .rgba = Grid<glm::vec<4, uint16_t>>(size), .bits = deep ? 16 : 8, .hasAlpha = hasAlpha};
        for (int pass = 0; pass < passes; ++pass) {
            for (int y = 0; y < size.y; ++y) {
                png_read_row(png_, reinterpret_cast<png_bytep>(&samples.rgba.at(0, y)), nullptr);
                options.report(pass * size.y + y, passes * size.y);
            }
        }
        png_read_end(png_, info_);
        if (!deep) {
            for (auto& sample : samples.rgba.all()) sample = sample >> uint16_t{8};
        }
        return samples;
    }

    std::map<std::string, std::string> complaints_;  // By the chunk that each is about.
    std::string_view file_;
    ByteView rest_;
    png_structp png_;
    png_infop info_;
};

Image decodePng(ByteView bytes, const ReadOptions& options) {
    return PngReader(bytes).read(options);
}

}  // namespace

Format pngFormat() {
    return {
        .name = "PNG", .signatures = {{"\x89PNG"}}, .extensions = {".png"}, .decode = decodePng};
}

}  // namespace hdrlab
