// EXR files of many layers, and what is left out of them.
#include <ctime>

#include <ImfChannelList.h>
#include <ImfDeepFrameBuffer.h>
#include <ImfDeepScanLineOutputPart.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfMultiPartOutputFile.h>
#include <ImfOutputPart.h>
#include <ImfPartType.h>
#include <fmt/core.h>

#include "renderer/image/image_file.hpp"
#include "tests/renderer/image/formats_fixture.hpp"

namespace hdrlab::test {
namespace {

// Layer n is called "n", and its R, G, B and A are n, n + 1, n + 2 and n + 3, plus the column.
void writeLayers(const std::string& path, int count, int parts, Imf::Compression compression,
                 int side) {
    std::vector<half> ramp(count + side + 3);
    for (size_t i = 0; i < ramp.size(); ++i) ramp[i] = static_cast<float>(i);
    std::vector<Imf::Header> headers(parts, Imf::Header(side, side));
    std::vector<Imf::FrameBuffer> frames(parts);
    for (int layer = 0; layer < count; ++layer) {
        Imf::Header& header = headers[layer % parts];
        header.setName(fmt::format("part{}", layer % parts));
        header.setType(Imf::SCANLINEIMAGE);
        header.compression() = compression;
        for (int c = 0; c < 4; ++c) {
            const std::string name = fmt::format("{}.{}", layer, "RGBA"[c]);
            header.channels().insert(name, Imf::Channel(Imf::HALF));
            frames[layer % parts].insert(
                name, {Imf::HALF, reinterpret_cast<char*>(&ramp[layer + c]), sizeof(half), 0});
        }
    }
    Imf::MultiPartOutputFile file(path.c_str(), headers.data(), parts);
    for (int index = 0; index < parts; ++index) {
        Imf::OutputPart part(file, index);
        part.setFrameBuffer(frames[index]);
        part.writePixels(side);
    }
}

void expectLayer(const Image& image, int layer) {
    const auto red = static_cast<float>(layer + 5);
    EXPECT_EQ(image.layer, std::to_string(layer));
    EXPECT_EQ(image.pixels.at(5, 7), V(red, red + 1, red + 2));
    EXPECT_EQ(image.alpha.values.at(5, 7), red + 3);
}

TEST(ExrLayers, ComeInAnyOrderFromAnyPart) {
    const TempFolder folder;
    for (const auto compression : {Imf::ZIP_COMPRESSION, Imf::PIZ_COMPRESSION}) {
        for (const int parts : {1, 3}) {
            writeLayers(folder / "a.exr", 9, parts, compression, 40);
            ImageFile file(folder / "a.exr", {});
            EXPECT_EQ(file.read("").layers.size(), 9U);
            for (const int layer : {4, 8, 0, 1, 4, 7, 2, 3, 6, 5})
                expectLayer(file.read(std::to_string(layer)), layer);
            EXPECT_CONTAINS(inputErrorOf([&] { file.read("9"); }),
                            folder / "a.exr: there is no layer \"9\"");
        }
    }
    ImageFile png(caseFile("pq-ref.png"), {});
    EXPECT_EQ(png.read("").pixels.size(), glm::ivec2(64, 16));
    EXPECT_CONTAINS(inputErrorOf([&] { png.read("Z"); }), "pq-ref.png: there is no layer");
}

// A pass over the file for each layer would take hundreds of times as long as one.
TEST(ExrLayers, AllOfThemTakeLittleLongerThanOne) {
    const TempFolder folder;
    for (const auto compression : {Imf::ZIP_COMPRESSION, Imf::RLE_COMPRESSION}) {
        writeLayers(folder / "a.exr", 600, 1, compression, 32);
        ImageFile file(folder / "a.exr", {});
        const std::clock_t start = std::clock();
        file.read("");
        const std::clock_t afterOne = std::clock();
        for (int layer = 599; layer > 0; --layer)
            expectLayer(file.read(std::to_string(layer)), layer);
        EXPECT_LT(std::clock() - afterOne, 40 * (afterOne - start)) << compression;
    }
}

TEST_F(Formats, ExrFromUnrealNamesItsColourSpace) {
    const Image acescg = readImage(caseFile("unreal-acescg.exr"));
    EXPECT_EQ(acescg.space.primaries, kAp1);
    EXPECT_EQ(acescg.notes(), Words());

    const Words named{"--attrib", "unreal/colorSpace/destination"};
    const Words paths = oiioEach({named + Words{"Linear Rec.2020"}, named + Words{"ACEScct"},
                                  named + Words{"sRGB", "--attrib:type=float[8]", "chromaticities",
                                                "0.64,0.33,0.3,0.6,0.15,0.06,0.3127,0.329"}},
                                 ".exr");
    EXPECT_EQ(readImage(paths[0]).space.primaries, kRec2020);
    EXPECT_CONTAINS(warningsOf(readImage(paths[1])), "is not one that hdrlab knows");
    EXPECT_TRUE(readImage(paths[1]).unapplied.contains("Unreal colour space"));
    EXPECT_TRUE(readImage(paths[1], kAsStored).unapplied.empty());
    // Beside chromaticities, the name is only that of the gamut.
    EXPECT_EQ(readImage(paths[2]).notes(), Words());
    EXPECT_EQ(readImage(paths[2]).pixels.at(0, 0), kTopLeft);
}

// Two parts of one pixel.
void writeFlatAndDeep(const std::string& path, float flat, float deep) {
    std::vector<Imf::Header> headers(2, Imf::Header(1, 1));
    for (size_t i = 0; i < 2; ++i) {
        headers[i].setName(std::to_string(i));
        headers[i].setType(i == 0 ? Imf::SCANLINEIMAGE : Imf::DEEPSCANLINE);
        headers[i].compression() = Imf::ZIPS_COMPRESSION;
        headers[i].channels().insert("R", Imf::Channel(Imf::FLOAT));
    }
    Imf::MultiPartOutputFile file(path.c_str(), headers.data(), 2);
    Imf::FrameBuffer frame;
    frame.insert("R", {Imf::FLOAT, reinterpret_cast<char*>(&flat), sizeof(flat)});
    Imf::OutputPart first(file, 0);
    first.setFrameBuffer(frame);
    first.writePixels(1);

    uint32_t count = 1;
    float* samples = &deep;
    Imf::DeepFrameBuffer deepFrame;
    deepFrame.insertSampleCountSlice({Imf::UINT, reinterpret_cast<char*>(&count)});
    deepFrame.insert("R", {Imf::FLOAT, reinterpret_cast<char*>(&samples), 0, 0, sizeof(float)});
    Imf::DeepScanLineOutputPart second(file, 1);
    second.setFrameBuffer(deepFrame);
    second.writePixels(1);
}

TEST_F(Formats, WhatIsLeftOutOfAnExrIsHashed) {
    const Words overscan{"--fullsize", "60x32+0+0"};
    const auto spot = [](const char* place) { return Words{"--fill:color=9,9,9", place}; };
    // In each three, the second differs in what is read, and the third in what is left out.
    Words paths =
        oiioEach({overscan, spot("1x1+59+9") + overscan, spot("1x1+60+9") + overscan}, ".exr");
    for (const auto& [flat, deep] : {std::pair{1.0f, 1.0f}, {2, 1}, {1, 2}}) {
        paths.push_back(folder / fmt::format("{}.exr", paths.size()));
        writeFlatAndDeep(paths.back(), flat, deep);
    }
    for (const auto& [first, part] : {std::pair{0, "overscan"}, {3, "deep data"}}) {
        const UnappliedParts parts = readImage(paths[first]).unapplied;
        EXPECT_TRUE(parts.contains(part)) << part;
        EXPECT_EQ(readImage(paths[first + 1]).unapplied, parts) << part;
        EXPECT_NE(readImage(paths[first + 2]).unapplied, parts) << part;
    }
    EXPECT_CONTAINS(warningsOf(readImage(paths[3])), "is deep data");
    EXPECT_TRUE(readImage(source).unapplied.empty());

    runTool({"oiiotool", source, "--compression", "none", "-otex", folder / "mip.exr"});
    std::string file = readText(folder / "mip.exr");
    const Image mipmapped = decodeImage(asBytes(file));
    EXPECT_CONTAINS(warningsOf(mipmapped), "mipmaps");
    file.back() ^= 1;
    EXPECT_NE(decodeImage(asBytes(file)).unapplied, mipmapped.unapplied);
}

TEST_F(Formats, DamageToAnExrIsAnErrorWhereItsCompressionCanTell) {
    std::vector<Words> steps;
    for (const Words& tiles : {Words{"--scanline"}, {"--tile", "48", "20"}}) {
        for (const char* compression : {"none", "rle", "zips", "zip", "pxr24"})
            steps.push_back(tiles + Words{"--mulc", "0", "--compression", compression});
    }
    const Words paths = oiioEach(steps, ".exr");
    for (size_t i = 0; i < paths.size(); ++i) {
        std::string file = readText(paths[i]);
        expectPicture(decodeImage(asBytes(file)), V(0), V(0), 0);
        if (i % 5 == 0) {
            // The last block's length is a little short. It has 12 bytes a pixel.
            file[file.size() - size_t{12} * (i == 0 ? 64 : 16 * 12) - 3] -= 1;
        } else {
            // The length of the last run, or zlib's checksum.
            file[file.size() - 2] -= 1;
        }
        EXPECT_CONTAINS(inputErrorOf([&] { decodeImage(asBytes(file)); }), "damaged") << i;
    }
}

}  // namespace
}  // namespace hdrlab::test
