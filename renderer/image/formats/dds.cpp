// DirectDraw Surface files, in the formats that render targets have. Microsoft's "Programming Guide
// for DDS" has the layout.
#include "renderer/image/formats/dds.hpp"

#include <bit>
#include <utility>

#include <fmt/core.h>

#include "renderer/image/formats/format.hpp"
#include "renderer/image/formats/raw_pixels.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

using DdsSample = PixelLayout::Sample;

// The header is 32-bit words. Those from kDxgiFormat on are there only if the FourCC is "DX10".
enum DdsWord {
    kFlags = 2,
    kHeight = 3,
    kWidth = 4,
    kDepth = 6,
    kMipCount = 7,
    kPixelFlags = 20,
    kFourCc = 21,
    kBitCount = 22,
    kRedMask = 23,
    kGreenMask = 24,
    kAlphaMask = 26,
    kCaps2 = 28,
    kDxgiFormat = 32,
    kMiscFlags = 34,
    kArraySize = 35,
    kAlphaMode = 36,
};

uint32_t wordOf(ByteView bytes, DdsWord word) {
    const size_t start = size_t{4} * word;
    if (bytes.size() < start + 4) throw InputError("the DDS file is truncated");
    uint32_t value = 0;
    for (size_t i = 0; i < 4; ++i) value |= uint32_t{bytes[start + i]} << (8 * i);
    return value;
}

[[noreturn]] void unsupportedDds(const std::string& what) {
    throw InputError(
        fmt::format("DDS files in {} are not supported; hdrlab reads R, RG and RGBA in 8 bits, 16 "
                    "bits, half and float, and R11G11B10F, RGB9E5 and RGB10A2",
                    what));
}

PixelLayout redOnly(DdsSample sample) {
    return {.sample = sample, .samplesPerPixel = 1, .isGrey = true};
}

// Each case starts with the typeless format, which a capture of a backbuffer may have.
PixelLayout layoutOfDxgi(uint32_t format) {
    switch (format) {
    case 1:
    case 2: return {.sample = DdsSample::float32, .hasAlpha = true};
    case 5:
    case 6: return {.sample = DdsSample::float32, .samplesPerPixel = 3};
    case 9:
    case 10: return {.sample = DdsSample::half, .hasAlpha = true};
    case 11: return {.sample = DdsSample::uint16, .hasAlpha = true};
    case 15:
    case 16: return {.sample = DdsSample::float32, .samplesPerPixel = 2};
    case 23:
    case 24: return {.sample = DdsSample::packed1010102, .hasAlpha = true};
    case 26: return {.sample = DdsSample::packed111110Float};
    case 27:
    case 28:
    case 29: return {.hasAlpha = true};
    case 33:
    case 34: return {.sample = DdsSample::half, .samplesPerPixel = 2};
    case 35: return {.sample = DdsSample::uint16, .samplesPerPixel = 2};
    case 39:
    case 40:
    case 41: return redOnly(DdsSample::float32);
    case 48:
    case 49: return {.samplesPerPixel = 2};
    // Typeless R16 is refused, as it may hold a depth buffer's integers or half floats.
    case 54: return redOnly(DdsSample::half);
    case 55:
    case 56: return redOnly(DdsSample::uint16);
    case 60:
    case 61: return redOnly(DdsSample::uint8);
    case 67: return {.sample = DdsSample::packed999E5};
    case 90:
    case 87:
    case 91: return {.isBgr = true, .hasAlpha = true};
    case 92:
    case 88:
    case 93: return {.isBgr = true};
    default: break;
    }
    // These come in threes.
    if (format >= 70 && format <= 84)
        unsupportedDds(fmt::format("BC{} block compression", (format - 67) / 3));
    if (format >= 94 && format <= 99)
        unsupportedDds(format <= 96 ? "BC6H block compression" : "BC7 block compression");
    unsupportedDds(fmt::format("DXGI format {}", format));
}

PixelLayout layoutOfFourCc(ByteView bytes) {
    // Direct3D 9's numbers for its formats stand in for four characters.
    switch (const uint32_t code = wordOf(bytes, kFourCc)) {
    case 36: return layoutOfDxgi(11);
    case 111: return layoutOfDxgi(54);
    case 112: return layoutOfDxgi(34);
    case 113: return layoutOfDxgi(10);
    case 114: return layoutOfDxgi(41);
    case 115: return layoutOfDxgi(16);
    case 116: return layoutOfDxgi(2);
    default:
        unsupportedDds(code < 256
                           ? fmt::format("Direct3D 9 format {}", code)
                           : fmt::format("the format \"{}\"",
                                         excerpt(asText(bytes.subspan(size_t{4} * kFourCc, 4)))));
    }
}

PixelLayout layoutOfMasks(ByteView bytes, Tags& tags) {
    const uint32_t bits = wordOf(bytes, kBitCount);
    const uint32_t red = wordOf(bytes, kRedMask);
    const uint32_t green = wordOf(bytes, kGreenMask);
    const bool hasAlpha =
        bits != 24 && (wordOf(bytes, kPixelFlags) & 1) != 0 && wordOf(bytes, kAlphaMask) != 0;
    if ((bits == 24 || bits == 32) && green == 0xff00 && (red == 0xff || red == 0xff0000))
        return {.samplesPerPixel = static_cast<int>(bits / 8),
                .isBgr = red != 0xff,
                .hasAlpha = hasAlpha};
    if (bits == 32 && green == 0xffc00 && (red == 0x3ff || red == 0x3ff00000)) {
        // D3DX wrote these masks backwards, and so Microsoft's DirectXTex reads them.
        tags.warnings.emplace_back(
            "its 10-bit masks are taken as backwards, as Microsoft's tools write them; if another "
            "program wrote it, red and blue may be swapped");
        return {.sample = DdsSample::packed1010102, .isBgr = red == 0x3ff, .hasAlpha = hasAlpha};
    }
    if (bits == 16 && red == 0xff && green == 0 && hasAlpha)
        return {.samplesPerPixel = 2, .isGrey = true, .hasAlpha = true};
    if (bits == 8 && red == 0xff) return layoutOfDxgi(61);
    if (bits == 16 && red == 0xffff) return layoutOfDxgi(56);
    if (bits == 16 && red == 0xff && green == 0xff00) return layoutOfDxgi(49);
    if (bits == 32 && red == 0xffff && green == 0xffff0000) return layoutOfDxgi(35);
    if (bits == 32 && red == 0xffffffff) return layoutOfDxgi(41);
    unsupportedDds(fmt::format("{} bits with a red mask of {:#x}", bits, red));
}

PixelLayout readDx10Header(ByteView bytes, Tags& tags) {
    const uint32_t format = wordOf(bytes, kDxgiFormat);
    PixelLayout layout = layoutOfDxgi(format);
    if (format == 29 || format == 91 || format == 93) tags.transfer = Transfer::srgb;
    const uint32_t alphaMode = wordOf(bytes, kAlphaMode) & 7;
    if (alphaMode == 1) tags.alphaKind = Alpha::Kind::straight;
    if (alphaMode == 2) tags.alphaKind = Alpha::Kind::premultiplied;
    if (alphaMode == 3) layout.hasAlpha = false;
    return layout;
}

struct Dds {
    Tags tags{.alphaKind = Alpha::Kind::unknown};
    PixelLayout layout;
    glm::ivec2 size{};
    uint32_t depth = 1;
    uint64_t faces = 1;  // Or the pictures of an array. Each is followed by its own mipmaps.
    ByteView pixels;     // Of them all.

    size_t rowBytes() const { return layout.bytesPerPixel() * size.x; }
};

Dds openDds(ByteView bytes) {
    Dds dds;
    const bool hasFourCc = (wordOf(bytes, kPixelFlags) & 4) != 0;
    const bool isDx10 = hasFourCc && wordOf(bytes, kFourCc) == 0x30315844;
    dds.layout = isDx10 ? readDx10Header(bytes, dds.tags)
                        : (hasFourCc ? layoutOfFourCc(bytes) : layoutOfMasks(bytes, dds.tags));
    dds.tags.format = dds.layout.depth() + " DDS";
    dds.size = checkedSize(wordOf(bytes, kWidth), wordOf(bytes, kHeight));

    constexpr uint32_t kHasMipCount = 0x20000;
    constexpr uint32_t kHasDepth = 0x800000;
    constexpr uint32_t kIsVolume = 0x200000;
    constexpr uint32_t kCubeFaces = 0xfc00;
    const uint32_t flags = wordOf(bytes, kFlags);
    const uint32_t caps = wordOf(bytes, kCaps2);
    if ((flags & kHasDepth) != 0 || (caps & kIsVolume) != 0)
        dds.depth = std::max(wordOf(bytes, kDepth), 1U);
    dds.faces = isDx10 ? uint64_t{std::max(wordOf(bytes, kArraySize), 1U)} *
                             ((wordOf(bytes, kMiscFlags) & 4) != 0 ? 6 : 1)
                       : std::max(std::popcount(caps & kCubeFaces), 1);
    const uint32_t levels =
        (flags & kHasMipCount) != 0 ? std::clamp(wordOf(bytes, kMipCount), 1U, 32U) : 1;
    // A header's numbers could overflow an integer.
    double length = 0;
    for (uint32_t level = 0; level < levels; ++level) {
        const glm::dvec3 sides = glm::max(glm::uvec3(dds.size, dds.depth) >> level, 1U);
        length += sides.x * sides.y * sides.z *
                  static_cast<double>(dds.faces * dds.layout.bytesPerPixel());
    }
    const size_t start = isDx10 ? 148 : 128;
    if (static_cast<double>(bytes.size()) < static_cast<double>(start) + length)
        throw InputError("the DDS file is truncated");
    dds.pixels = bytes.subspan(start, static_cast<size_t>(length));
    return dds;
}

Image decodeDds(ByteView bytes, const ReadOptions& options) {
    Dds dds = openDds(bytes);
    const PixelLayout& layout = dds.layout;
    const std::string_view rest = asText(dds.pixels).substr(dds.rowBytes() * dds.size.y);
    if (dds.faces > 1 || dds.depth > 1) {
        dds.tags.leaveUnapplied("set of further faces or slices", rest,
                                "it has several faces or slices, and only the first is read");
    } else if (!rest.empty()) {
        dds.tags.leaveUnapplied(kMipmaps, rest,
                                "it has mipmaps, and only the largest level is read");
    }
    // Velocities and depths. Taken as light, their negative values would all be alike.
    const bool isData =
        layout.isGrey ? layout.sample == DdsSample::float32 : layout.samplesPerPixel == 2;
    Image image = imageFromRaw(dds.pixels, dds.size, dds.rowBytes(), layout, dds.tags,
                               isData ? kAsStored : options);
    const auto isNegative = [](glm::vec3 value) { return value.r < 0; };
    if (isData || (layout.isGrey && std::ranges::any_of(image.pixels.all(), isNegative))) {
        image.isData = true;
        image.layer = layout.isGrey ? "R" : "RG";
        return image;
    }
    // DDS cannot say which colour space a swap chain was given.
    if (layout.isFloat() && !options.transfer && !options.nitsOfOne)
        image.assumption += ". If it is scRGB, set --input-nits 80";
    if (layout.sample == DdsSample::packed1010102 && !options.transfer)
        image.assumption += ". If it is HDR10, set --input-transfer pq";
    return image;
}

}  // namespace

std::optional<Grid<glm::vec3>> slicesOfDdsVolume(ByteView bytes) {
    if (!asText(bytes).starts_with("DDS ")) return std::nullopt;
    const Dds dds = openDds(bytes);
    if (dds.depth == 1) return std::nullopt;
    if (dds.size.x != dds.size.y || std::cmp_not_equal(dds.size.x, dds.depth)) {
        throw InputError(
            fmt::format("a volume of {}x{}x{} is not a cube", dds.size.x, dds.size.y, dds.depth));
    }
    const glm::ivec2 size = checkedSize(dds.size.x, int64_t{dds.size.y} * dds.depth);
    return imageFromRaw(dds.pixels, size, dds.rowBytes(), dds.layout, dds.tags, kAsStored).pixels;
}

Format ddsFormat() {
    return {.name = "DDS", .signatures = {{"DDS "}}, .extensions = {".dds"}, .decode = decodeDds};
}

}  // namespace hdrlab
