// DDS files of other render targets than the backbuffer, and of several pictures.
#include "tests/renderer/image/formats_fixture.hpp"

namespace hdrlab::test {
namespace {

using namespace std::string_literals;

// Words of the header, by their index.
using DdsWords = std::map<size_t, uint32_t>;

DdsWords dxgi(uint32_t format) {
    return {{20, 4}, {21, 0x30315844}, {32, format}, {33, 3}, {35, 1}};
}

DdsWords fourCc(uint32_t code) {
    return {{20, 4}, {21, code}};
}

DdsWords masks(uint32_t bits, uint32_t red, uint32_t green = 0, uint32_t alpha = 0) {
    return {{20, alpha != 0 ? 0x41 : 0x40}, {22, bits}, {23, red}, {24, green}, {26, alpha}};
}

// One pixel, unless `more` says otherwise.
std::string ddsOf(const DdsWords& format, const std::string& pixels, const DdsWords& more = {}) {
    std::array<uint32_t, 37> header{0x20534444, 124, 0x1007, 1, 1};
    for (const DdsWords& words : {format, more}) {
        for (const auto& [index, word] : words) header[index] = word;
    }
    return std::string(reinterpret_cast<const char*>(&header), header[32] != 0 ? 148 : 128) +
           pixels;
}

Image ddsAsStored(const std::string& file) {
    return decodeImage(asBytes(file), kAsStored);
}

TEST(Cases, DdsWithASharedExponent) {
    const Image image = readImage(caseFile("rgb9e5.dds"));
    for (int x = 8; const float value : {0.0f, 1.0f, 2.5f, 12.5f})
        EXPECT_EQ(image.pixels.at(std::exchange(x, x + 16), 8), V(value));
    // The mantissas 1, 2 and 3, and an exponent of 24.
    EXPECT_EQ(ddsAsStored(ddsOf(dxgi(67), "\x01\x04\x0c\xc0")).pixels.at(0, 0), V(1, 2, 3));
}

TEST(Cases, DdsOfOneOrTwoChannels) {
    struct Row {
        std::vector<DdsWords> headers;
        std::string pixel;
        V value;
        bool isData;
    };
    for (const auto& [headers, pixel, value, isData] : std::vector<Row>{
             {{dxgi(54), fourCc(111)}, "\0\x41"s, V(2.5f), false},
             {{dxgi(54)}, "\0\xbc"s, V(-1), true},
             {{dxgi(56), dxgi(55), masks(16, 0xffff)}, "33", V(0.2f), false},
             {{dxgi(61), masks(8, 0xff)}, "3", V(0.2f), false},
             {{masks(16, 0xff, 0, 0xff00)}, "3f", V(0.2f), false},
             {{dxgi(41), dxgi(40), fourCc(114), masks(32, ~0U)}, "\0\0\x20\x40"s, V(2.5f), true},
             {{dxgi(34), fourCc(112)}, "\0\x41\0\xbc"s, V(2.5f, -1, 0), true},
             {{dxgi(16), fourCc(115)}, "\0\0\x20\x40\0\0\x80\xbf"s, V(2.5f, -1, 0), true},
             {{dxgi(35), masks(32, 0xffff, 0xffff0000)}, "33ff", V(0.2f, 0.4f, 0), true},
             {{dxgi(49), masks(16, 0xff, 0xff00)}, "3f", V(0.2f, 0.4f, 0), true}}) {
        for (const DdsWords& header : headers) {
            SCOPED_TRACE(testing::PrintToString(header));
            const Image image = ddsAsStored(ddsOf(header, pixel));
            EXPECT_TRUE(isNear(image.pixels.at(0, 0), value, 1e-6));
            EXPECT_EQ(image.isData, isData);
            EXPECT_CONTAINS(
                inputErrorOf([&, cut = ddsOf(header, pixel.substr(1))] { ddsAsStored(cut); }),
                "truncated");
        }
    }
}

// DirectXTex's table takes a red mask of 0x3ff00000 for R10G10B10A2, which has red in the low bits.
TEST(Cases, DdsHasItsTenBitMasksBackwards) {
    const std::string lowBits = "\xff\x03\0\xc0"s;
    const Image image = ddsAsStored(ddsOf(masks(32, 0x3ff00000, 0xffc00, 0xc0000000), lowBits));
    EXPECT_EQ(image.pixels.at(0, 0), V(1, 0, 0));
    EXPECT_CONTAINS(warningsOf(image), "red and blue may be swapped");
    EXPECT_EQ(ddsAsStored(ddsOf(masks(32, 0x3ff, 0xffc00, 0xc0000000), lowBits)).pixels.at(0, 0),
              V(0, 0, 1));
}

TEST(Cases, DdsHashesWhatFollowsItsFirstPicture) {
    const DdsWords cube{{28, 0xfe00}};
    const DdsWords volume{{2, 0x801007}, {6, 3}, {28, 0x200000}};
    const DdsWords mipmaps{{2, 0x21007}, {4, 4}, {7, 3}};
    for (const auto& [format, more, count] : {std::tuple{dxgi(61), DdsWords{{35, 2}}, 2},
                                              {dxgi(61), {{34, 4}}, 6},
                                              {masks(8, 0xff), cube, 6},
                                              {dxgi(61), volume, 3},
                                              {dxgi(61), mipmaps, 7}}) {
        const auto partsOf = [file = ddsOf(format, "", more)](const std::string& pixels) {
            return ddsAsStored(file + pixels).unapplied;
        };
        const std::string most(count - 1, 'a');
        EXPECT_EQ(partsOf("a" + most), partsOf("b" + most)) << count;
        EXPECT_NE(partsOf(most + "a"), partsOf(most + "b")) << count;
        EXPECT_CONTAINS(inputErrorOf([&] { partsOf(most); }), "truncated") << count;
    }
    EXPECT_TRUE(readImage(caseFile("scrgb.dds")).unapplied.empty());
    const TempFolder folder;
    writeText(folder / "a.dds", ddsOf(dxgi(61), "abc", volume));
    EXPECT_CONTAINS(inputErrorOf([&] { loadFiles({.lut = folder / "a.dds"}); }),
                    "a volume of 1x1x3 is not a cube");
}

}  // namespace
}  // namespace hdrlab::test
