// Damage is an error wherever the format can tell.
#include "renderer/support/error.hpp"
#include "tests/renderer/image/formats_fixture.hpp"

namespace hdrlab::test {
namespace {

using namespace std::string_literals;

std::string errorInReading(const std::string& file) {
    return inputErrorOf([&] { decodeImage(asBytes(file)); });
}

std::string zlibStream(const std::string& data) {
    return iccChunk(data).substr(3);
}

TEST(Damage, EveryByteOfAPngIsChecked) {
    for (const char* name : {"pq-ref.png", "exif-rotated.png", "png-gainmap.png"}) {
        std::string file = readText(caseFile(name));
        for (char& byte : file) {
            byte ^= 0x10;
            EXPECT_THROW(decodeImage(asBytes(file)), InputError)
                << name << " " << &byte - file.data();
            byte ^= 0x10;
        }
    }
}

TEST(Damage, APngsPixelsAreCheckedUnderARightCrc) {
    const auto png = [](const std::string& stream) {
        const size_t checksum = stream.size() - 4;
        return "\x89PNG\r\n\x1a\n" +
               pngChunk("IHDR", bigEndian32(1) + bigEndian32(1) + "\x08\0\0\0\0"s) +
               pngChunk("IDAT", stream.substr(0, checksum)) +
               pngChunk("IDAT", stream.substr(checksum)) + pngChunk("IEND", "");
    };
    std::string stream = zlibStream("\0x"s);
    EXPECT_EQ(errorInReading(png(stream)), "no error");
    stream.back() ^= 1;
    EXPECT_CONTAINS(errorInReading(png(stream)), "damaged");
    EXPECT_CONTAINS(errorInReading(png(zlibStream("\0x\0y"s))), "damaged");
    EXPECT_CONTAINS(errorInReading(pngWithChunks(png(zlibStream("\0x"s)), {{"gdAT", png(stream)}})),
                    "damaged");
}

TEST(Damage, SpareBytesInAJpegAreDamageUnlessTheyAreZeros) {
    const std::string jpeg = readText(caseFile("pq-icc-cicp.jpg"));
    const auto withSpare = [&](char byte) {
        return std::string(jpeg).insert(jpeg.size() - 2, 40, byte);
    };
    EXPECT_EQ(errorInReading(withSpare(0)), "no error");
    EXPECT_CONTAINS(errorInReading(withSpare('x')), "Corrupt JPEG data");
}

TEST(Damage, InTiffStripsAndTags) {
    SKIP_WITHOUT_FORMAT("TIFF");
    // A stream that has more than its strip needs is sound only if its checksum is.
    std::string stream = zlibStream("abcdefgh");
    EXPECT_EQ(errorInReading(tiffWith(stream, {{259, {8}}})), "no error");
    stream.back() ^= 1;
    EXPECT_CONTAINS(errorInReading(tiffWith(stream, {{259, {8}}})), "damaged");

    EXPECT_EQ(errorInReading(tiffWith("\xfdx", {{259, {32773}}})), "no error");
    EXPECT_CONTAINS(errorInReading(tiffWith("\xf0x", {{259, {32773}}})), "damaged");
    EXPECT_CONTAINS(errorInReading(tiffWith("abcd", {{274, {3, 3}}})), "Orientation");

    // Codes of nine bits. 256 clears the table, 257 ends the strip, and 258 is its first two bytes.
    const auto lzw = [](const std::vector<uint64_t>& codes) {
        uint64_t bits = 0;
        for (size_t i = 0; i < codes.size(); ++i) bits |= codes[i] << (55 - 9 * i);
        return tiffWith(bigEndian32(bits >> 32) + bigEndian32(bits), {{259, {5}}});
    };
    EXPECT_EQ(errorInReading(lzw({256, 'a', 'b', 258, 257})), "no error");
    EXPECT_CONTAINS(errorInReading(lzw({256, 'a', 'b', 258, 258, 257})), "damaged");
    EXPECT_CONTAINS(errorInReading(lzw({256, 'a', 'b', 'c', 257})), "damaged");

    const std::string pictures = readText(caseFile("gainmap.jpg"));
    const std::string jpeg = pictures.substr(pictures.rfind("\xff\xd8\xff"));  // It is grey.
    const auto inTiff = [](const std::string& strip) {
        return tiffWith(strip, {{256, {64}}, {257, {16}}, {259, {7}}});
    };
    EXPECT_EQ(errorInReading(inTiff(jpeg)), "no error");
    EXPECT_CONTAINS(errorInReading(inTiff(jpeg.substr(0, jpeg.size() - 10))), "damaged");

    SKIP_WITHOUT_CORPUS();
    EXPECT_EQ(errorInReading(readText(corpusFile("../cases/deflate.tif"))), "no error");
    EXPECT_CONTAINS(errorInReading(readText(corpusFile("../cases/deflate-damaged.tif"))),
                    "damaged");
}

TEST(Damage, InLengthsAndHeaders) {
    EXPECT_EQ(errorInReading("Pf\n1 1\n-1\n1234\n"), "no error");
    EXPECT_CONTAINS(errorInReading("Pf\n1 1\n-1\n12345678"), "longer than its size needs");
    EXPECT_CONTAINS(errorInReading("#?RADIANCE\nFORMAT=32-bit_rle_xyzf\n\n-Y 1 +X 1\n1234"),
                    "FORMAT=");

    // The box that is cut comes after the picture.
    const std::string box = isoBox("jhgm", "a gain map").substr(0, 12);
    SKIP_WITHOUT_FORMAT("JPEG XL");
    EXPECT_CONTAINS(errorInReading(readText(caseFile("scrgb-float.jxl")) + box), "truncated");
    SKIP_WITHOUT_FORMAT("AVIF");
    EXPECT_CONTAINS(errorInReading(readText(caseFile("crop-16x16.avif")) + box), "truncated");
}

}  // namespace
}  // namespace hdrlab::test
