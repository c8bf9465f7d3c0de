// Pictures that hdrlab cannot read. They are recognised so that an error can name them, and so that
// a comparison of folders does not pass them over.
#include "renderer/image/formats/format.hpp"

namespace hdrlab {
namespace {

bool hasPbmHeader(ByteView bytes) {
    const std::string_view text = asText(bytes);
    return (text.starts_with("P1\n") || text.starts_with("P4\n")) &&
           text.substr(3).find_first_of("#123456789") == 0;
}

bool hasSvgHeader(ByteView bytes) {
    const std::string_view start = asText(bytes).substr(0, 512);
    return start.starts_with("<svg") ||
           (start.starts_with("<?xml") && start.find("\n<svg") != std::string_view::npos);
}

}  // namespace

std::vector<Format> unsupportedFormats() {
    using namespace std::string_view_literals;
    return {
        {"HEIF", {{"ftyphe", 4}, {"ftypmif1", 4}}, {".heic", ".heif", ".hif"}},
        {"JPEG 2000",
         {{"jP  \r\n", 4}, {"\xff\x4f\xff\x51"}},
         {".jp2", ".j2k", ".j2c", ".jpf", ".jpx", ".jph"}},
        {"WebP", {{"WEBPVP8", 8}}, {".webp"}},
        {"GIF", {{"GIF87a"}, {"GIF89a"}}, {".gif"}},
        {"KTX", {{"\xabKTX"}}, {".ktx", ".ktx2"}},
        {"DPX", {{"SDPX\0"sv}, {"XPDS\0"sv}}, {".dpx"}},
        {"Cineon", {{"\x80\x2a\x5f\xd7"}}, {".cin"}},
        {"Photoshop", {{"8BPS\0"sv}}, {".psd", ".psb"}},
        {"GIMP's XCF", {{"gimp xcf "}}, {".xcf"}},
        {"QOI", {{"qoif\0"sv}}, {".qoi"}},
        {"PAM", {{"P7\nWIDTH"}, {"P7\nHEIGHT"}, {"P7\n#"}}, {".pam"}},
        {.name = "PBM", .extensions = {".pbm"}, .hasHeader = hasPbmHeader},
        {"SGI", {{"\x01\xda\0"sv}, {"\x01\xda\x01"}}, {".sgi", ".rgb", ".rgba", ".bw"}},
        {"Sun raster", {{"\x59\xa6\x6a\x95"}}, {".ras"}},
        {"FITS", {{"SIMPLE  ="}}, {".fits"}},
        {"ASTC", {{"\x13\xab\xa1\x5c"}}, {".astc"}},
        {"PVR", {{"PVR\x03"}}, {".pvr"}},
        {"Valve's VTF", {{"VTF\0"sv}}, {".vtf"}},
        {.name = "SVG", .extensions = {".svg", ".svgz"}, .hasHeader = hasSvgHeader},
        {kCameraRaw,
         {{"FUJIFILMCCD-RAW"}, {"ftypcrx ", 4}, {"IIRO\x08"}, {"IIU\0\x18"sv}},
         {".dng", ".cr2", ".cr3", ".crw", ".nef", ".nrw", ".arw", ".raf", ".orf", ".rw2", ".pef",
          ".srw", ".3fr", ".iiq", ".x3f"}},
        // These are known only by their names.
        {.extensions = {".raw",  ".yuv", ".y4m", ".bgra", ".basis", ".pkm", ".ico",
                        ".icns", ".pcx", ".xpm", ".xbm",  ".xwd",   ".iff", ".rla",
                        ".phm",  ".jls", ".mng", ".apng", ".dib",   ".kra", ".ora"}},
    };
}

}  // namespace hdrlab
