// JPEG, with its ICC profile and Exif orientation.
#include <cstdio>

#include <fmt/core.h>
#include <jpeglib.h>
// This one needs jpeglib.h first.
#include <jerror.h>

#include "renderer/image/formats/format.hpp"
#include "renderer/image/orientation.hpp"
#include "renderer/image/tags.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {
namespace {

using namespace std::string_view_literals;

[[noreturn]] void onError(j_common_ptr jpeg) {
    if (jpeg->err->msg_code == JWRN_JPEG_EOF || jpeg->err->msg_code == JWRN_HIT_MARKER) {
        throw InputError("the JPEG file is truncated");
    }
    std::array<char, JMSG_LENGTH_MAX> text{};
    jpeg->err->format_message(jpeg, text.data());
    throw InputError(fmt::format("the JPEG file cannot be read: {}", text.data()));
}

// libjpeg only warns of missing or corrupt data, and fills in grey. These warnings lose no pixel.
void onMessage(j_common_ptr jpeg, int level) {
    const int code = jpeg->err->msg_code;
    if (level < 0 && code != JWRN_EXTRANEOUS_DATA && code != JWRN_JFIF_MAJOR &&
        code != JWRN_NOT_SEQUENTIAL && code != JWRN_ADOBE_XFORM) {
        onError(jpeg);
    }
}

class JpegReader {
public:
    JpegReader() {
        jpeg_.err = jpeg_std_error(&errors_);
        errors_.error_exit = onError;
        errors_.emit_message = onMessage;
        jpeg_create_decompress(&jpeg_);
    }
    JpegReader(const JpegReader&) = delete;
    JpegReader& operator=(const JpegReader&) = delete;
    ~JpegReader() { jpeg_destroy_decompress(&jpeg_); }

    Image read(ByteView bytes, const ReadOptions& options) {
        jpeg_mem_src(&jpeg_, bytes.data(), bytes.size());
        for (const int marker : {JPEG_APP0 + 1, JPEG_APP0 + 2})
            jpeg_save_markers(&jpeg_, marker, 0xffff);
        jpeg_read_header(&jpeg_, TRUE);
        if (jpeg_.num_components == 4) throw InputError("CMYK JPEG files are not supported");
        const glm::ivec2 size = checkedSize(jpeg_.image_width, jpeg_.image_height);
        // Huffman coding takes at least a bit for each block of 8x8.
        if (jpeg_.arith_code == FALSE && int64_t{size.x} * size.y / 512 > std::ssize(bytes)) {
            throw InputError(fmt::format(
                "the JPEG file is truncated: it is too short to hold {}x{}", size.x, size.y));
        }

        Tags tags{.format = "JPEG"};
        setFromIcc(tags, iccProfile(), options);
        const Orientation orientation = orientationFromExif(exif());
        return oriented(imageFromIntegers(samples(size, options), tags, options), orientation);
    }

private:
    Bytes iccProfile() {
        JOCTET* data = nullptr;
        unsigned length = 0;
        jpeg_read_icc_profile(&jpeg_, &data, &length);
        const std::unique_ptr<void, void (*)(void*)> owner(data, std::free);
        return {data, data + length};
    }

    ByteView exif() const {
        for (auto* marker = jpeg_.marker_list; marker != nullptr; marker = marker->next) {
            const ByteView data(marker->data, marker->data_length);
            if (asText(data).starts_with("Exif\0\0"sv)) return data;
        }
        return {};
    }

    IntegerPixels samples(glm::ivec2 size, const ReadOptions& options) {
        jpeg_.out_color_space = JCS_RGB;
        jpeg_start_decompress(&jpeg_);
        IntegerPixels samples{.rgba = Grid<glm::vec<4, uint16_t>>(size)};
        std::vector<glm::vec<3, uint8_t>> row(static_cast<size_t>(size.x));
        for (int y = 0; y < size.y; ++y) {
            JSAMPROW start = &row[0].r;
            jpeg_read_scanlines(&jpeg_, &start, 1);
            for (int x = 0; x < size.x; ++x) samples.rgba.at(x, y) = {row[x], 255};
            options.report(y, size.y);
        }
        jpeg_finish_decompress(&jpeg_);
        return samples;
    }

    jpeg_error_mgr errors_{};
    jpeg_decompress_struct jpeg_{};
};

Image decodeJpeg(ByteView bytes, const ReadOptions& options) {
    return JpegReader().read(bytes, options);
}

}  // namespace

Format jpegFormat() {
    return {.name = "JPEG",
            .signatures = {{"\xff\xd8\xff"}},
            .extensions = {".jpg", ".jpeg"},
            .decode = decodeJpeg};
}

}  // namespace hdrlab
