// EXR files of many layers, and what is left out of them.
#include <ctime>

#include <ImfChannelList.h>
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

}  // namespace
}  // namespace hdrlab::test
