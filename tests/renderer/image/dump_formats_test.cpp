// TGA, BMP and PNM, as other programs write them, and what counts as a picture.
#include <random>

#include "app/window/neighbours.hpp"
#include "renderer/support/error.hpp"
#include "tests/renderer/image/formats_fixture.hpp"

namespace hdrlab::test {
namespace {

using namespace std::string_literals;

std::string withNumber(std::string file, size_t offset, uint64_t value, size_t count = 4) {
    for (size_t i = 0; i < count; ++i) file[offset + i] = static_cast<char>(value >> (8 * i));
    return file;
}

class Dumps : public Formats {
protected:
    // One run of ffmpeg writes them all. Each is a name, and the flags for it.
    Words written(const std::vector<std::pair<std::string, Words>>& outputs) {
        Words command{"ffmpeg", "-v", "error", "-y", "-i", source};
        for (const auto& [name, flags] : outputs) command = command + flags + Words{folder / name};
        runTool(command);
        Words files;
        for (const auto& [name, flags] : outputs) files.push_back(readText(folder / name));
        return files;
    }

    static Image stored(const std::string& file) { return decodeImage(asBytes(file), kAsStored); }
    static std::string refusal(const std::string& file) {
        return inputErrorOf([&] { stored(file); });
    }

    // `spare` bytes at the end are not needed for the picture.
    static void expectTruncation(const std::string& file, size_t spare = 0) {
        for (size_t missing = spare + 1; missing < file.size(); missing += 1 + missing / 4)
            EXPECT_NE(refusal(file.substr(0, file.size() - missing)), "no error") << missing;
        EXPECT_CONTAINS(refusal(file.substr(0, file.size() - spare - 1)), "truncated");
    }
};

TEST_F(Dumps, TgaInEachLayout) {
    const Words files =
        written({{"a.tga", {"-pix_fmt", "bgr24", "-rle", "0"}},
                 {"b.tga", {"-pix_fmt", "bgra", "-rle", "1"}},
                 {"c.tga", {"-vf", "format=rgb24,split[a][b];[a]palettegen[p];[b][p]paletteuse"}},
                 {"d.tga", {"-pix_fmt", "rgb555le", "-sws_dither", "none"}},
                 {"e.tga", {"-vf", "format=rgb24,extractplanes=r"}}});
    for (size_t i = 0; i < 4; ++i)
        expectPicture(stored(files[i]), kTopLeft, kElsewhere, i < 3 ? 0.005 : 0.04);
    expectPicture(stored(files[4]), V(0.8f), V(0.2f), 0.005);
    for (const std::string& file : files) expectTruncation(file, 26);

    // Bits 5 and 4 of the descriptor say at which corner the pixels start.
    const V corner = stored(files[0]).pixels.at(0, 0);
    EXPECT_EQ(stored(withNumber(files[0], 17, 0x00, 1)).pixels.at(0, 31), corner);
    EXPECT_EQ(stored(withNumber(files[0], 17, 0x30, 1)).pixels.at(63, 0), corner);
    EXPECT_CONTAINS(refusal(withNumber(files[1], 12, 0x10001)), "damaged");
    EXPECT_TRUE(stored(withNumber(files[3], 17, 0x21, 1)).unapplied.contains("one-bit alpha"));
}

TEST_F(Dumps, TgaAlphaAndExtensionArea) {
    const Words files = written({{"a.tga", {"-vf", "format=rgba,lutrgb=a=51"}},
                                 {"b.tga", {"-vf", "format=rgba,lutrgb=a=0"}}});
    expectPicture(flattened(stored(files[0])), 0.2f * kTopLeft, 0.2f * kElsewhere, 0.005);
    expectPicture(flattened(stored(files[1])), kTopLeft, kElsewhere, 0.005);
    // With no alpha bits declared, the fourth byte is kept for comparing, and dims nothing.
    const Image spare = stored(withNumber(files[0], 17, 0x20, 1));
    EXPECT_TRUE(spare.alpha.isEverywhere(0.2f));
    expectPicture(flattened(spare), kTopLeft, kElsewhere, 0.005);

    const std::string file = readText(oiio(
        {"--attrib", "oiio:ColorSpace", "Gamma1.8", "--attrib:type=float", "PixelAspectRatio", "2"},
        "tagged.tga"));
    const Image tagged = decodeImage(asBytes(file));
    EXPECT_NEAR(tagged.pixels.at(0, 0).r, std::pow(0.8, 1.8), 1e-4);
    EXPECT_NEAR(tagged.pixelAspect, 2, 1e-3);
    EXPECT_TRUE(tagged.unapplied.empty());
    // The footer is optional, so a file that has lost it is still a TGA, but without its gamma.
    for (const size_t missing : {1, 26, 300}) {
        const Image cut = stored(file.substr(0, file.size() - missing));
        EXPECT_TRUE(cut.unapplied.contains("data after the pixels")) << missing;
        EXPECT_CONTAINS(warningsOf(cut), "may be truncated");
    }
    EXPECT_TRUE(stored(withNumber(file, file.size() - 26 - 495 + 482, 18))
                    .unapplied.contains("colour correction table"));
}

TEST_F(Dumps, BmpInEachLayout) {
    const Words files =
        written({{"a.bmp", {"-pix_fmt", "bgr24"}},
                 {"b.bmp", {"-vf", "format=bgra,lutrgb=a=0"}},
                 {"c.bmp", {"-vf", "format=bgra,lutrgb=a=51"}},
                 {"d.bmp", {"-vf", "format=rgb24,split[a][b];[a]palettegen[p];[b][p]paletteuse"}},
                 {"e.bmp", {"-pix_fmt", "rgb565le", "-sws_dither", "none"}},
                 {"padded.bmp", {"-vf", "format=bgr24,crop=33:17:0:0"}}});
    for (size_t i = 0; i < 5; ++i)
        expectPicture(flattened(stored(files[i])), kTopLeft, kElsewhere, i < 4 ? 0.005 : 0.04);
    EXPECT_TRUE(stored(files[1]).alpha.isEverywhere(0));
    EXPECT_TRUE(stored(files[2]).alpha.isEverywhere(0.2f));
    EXPECT_TRUE(isNear(stored(files[5]).pixels.at(31, 15), kTopLeft, 0.005));
    EXPECT_TRUE(isNear(stored(files[5]).pixels.at(32, 15), kElsewhere, 0.005));
    for (const std::string& file : files) expectTruncation(file);

    EXPECT_TRUE(isNear(stored(withNumber(files[0], 22, -32)).pixels.at(0, 31), kTopLeft, 0.005));
    EXPECT_EQ(stored(withNumber(withNumber(files[0], 38, 1000), 42, 2000)).pixelAspect, 2);
    EXPECT_CONTAINS(refusal(withNumber(files[3], 30, 1)), "compressed BMP files are not supported");

    // A header of 56 bytes holds the masks, and alpha's among them.
    std::string masked = files[2];
    masked.insert(54, "\0\0\xff\0\0\xff\0\0\xff\0\0\0\0\0\0\xff"s);
    masked = withNumber(withNumber(withNumber(masked, 10, 70), 14, 56), 30, 3);
    expectPicture(flattened(stored(masked)), 0.2f * kTopLeft, 0.2f * kElsewhere, 0.005);
}

TEST_F(Dumps, BmpColourSpaces) {
    std::string v5 = written({{"a.bmp", {"-pix_fmt", "bgr24"}}})[0];
    v5.insert(54, 84, '\0');
    v5 = withNumber(withNumber(v5, 10, 138), 14, 124);
    const auto read = [](const std::string& file) { return decodeImage(asBytes(file)); };
    EXPECT_CONTAINS(read(v5).assumption, "assumed sRGB");
    EXPECT_EQ(read(withNumber(v5, 70, 0x73524742)).assumption, "");

    const std::string profile = p3Profile();
    const std::string pointing =
        withNumber(withNumber(v5, 126, v5.size() - 14), 130, profile.size()) + profile;
    const std::string embedding = withNumber(pointing, 70, 0x4d424544);
    EXPECT_EQ(read(embedding).space.primaries, kP3);
    EXPECT_NEAR(read(embedding).pixels.at(0, 0).r, std::pow(stored(v5).pixels.at(0, 0).r, 1.8),
                1e-3);
    expectTruncation(embedding);

    EXPECT_TRUE(
        read(withNumber(pointing, 70, 0x4c494e4b)).unapplied.contains("linked ICC profile"));
    EXPECT_NE(read(withNumber(v5, 110, 0x20000)).unapplied,
              read(withNumber(v5, 110, 0x10000)).unapplied);
}

TEST_F(Dumps, PpmAndPgm) {
    const Words files = written({{"a.ppm", {"-pix_fmt", "rgb24"}},
                                 {"b.ppm", {"-pix_fmt", "rgb48be"}},
                                 {"c.pgm", {"-vf", "format=rgb24,extractplanes=r"}}});
    expectPicture(decodeImage(asBytes(files[0])), decodedSrgb(kTopLeft), decodedSrgb(kElsewhere),
                  0.008);
    expectPicture(stored(files[1]), kTopLeft, kElsewhere, 5e-4);
    expectPicture(stored(files[2]), V(0.8f), V(0.2f), 0.005);
    for (const std::string& file : files) expectTruncation(file);

    // The high byte comes first, and the header's largest value is white.
    for (const auto& [file, value] : {std::pair{"P5 1 1 65535\n\x01\x02", 258 / 65535.0},
                                      {"P5\n# a comment\n1 1\n1023\n\x01\x02", 258 / 1023.0},
                                      {"P5 1 1 1000\n\x01\x02", 0.258},
                                      {"P5\r\n1 1\r\n255\r\n\x33", 0.2},
                                      {"P5 1 1 255\n\n", 10 / 255.0},
                                      {"P2 1 1 15\n 3\n", 0.2},
                                      {"P3 1 1 100\n0 25 0\n", 0.25}})
        EXPECT_NEAR(stored(file).pixels.at(0, 0).g, value, 1e-5) << file;
    EXPECT_CONTAINS(refusal("P5 1 1 100\ne"), "above its largest value");
    EXPECT_CONTAINS(refusal("P2 2 1 255\n255 25"), "truncated");
    EXPECT_CONTAINS(refusal("P5 1 1 255\nab"), "1 byte(s) more");
    EXPECT_NE(stored(files[0] + files[1]).unapplied, stored(files[0] + files[2]).unapplied);
}

TEST_F(Dumps, APictureThatCannotBeReadIsStillAPicture) {
    const std::vector<std::pair<std::string, Words>> outputs{
        {"a.pam", {}}, {"a.sgi", {}}, {"a.gif", {}}, {"a.qoi", {}},
        {"a.dpx", {}}, {"a.jp2", {}}, {"a.pbm", {}}, {"a.ras", {}}};
    Words files = written(outputs);
    files.emplace_back("<?xml version=\"1.0\"?>\n<svg/>");
    for (const std::string& file : files) {
        writeText(folder / "nameless", file);
        EXPECT_TRUE(looksLikeImage(folder / "nameless")) << file.substr(0, 4);
        EXPECT_CONTAINS(errorOf(folder / "nameless"), "is not supported");
    }
    for (const char* name : {"a.pam", "a.RAW", "a.rgb", "a.ktx2", "a.heic", "a.svg", "a.nef"}) {
        EXPECT_TRUE(isNamedLikeImage(name)) << name;
        EXPECT_FALSE(isNamedLikeReadableImage(name)) << name;
    }
    written({{"z.tga", {}}, {"raw.tif", {}}});
    std::filesystem::rename(folder / "raw.tif", folder / "raw.dng");
    EXPECT_CONTAINS(errorOf(folder / "raw.dng"), "camera raw is not supported");
    EXPECT_EQ(neighboursOf(source, false), std::deque{folder / "z.tga"});
}

TEST(Recognising, TextAndNoiseAreNotPictures) {
    const TempFolder folder;
    for (const std::string& file :
         {"BM25 ranks the documents by their words\n"s, "P6\nis the sixth floor\n"s,
          "P6 100 200 metres\n"s, "P1\nis urgent\n"s, "GIF8 is a name\n"s, std::string(64, '\0'),
          asUtf16("Some notes, as Notepad saves them")}) {
        writeText(folder / "notes", file);
        EXPECT_FALSE(looksLikeImage(folder / "notes")) << file;
    }
    // Even noise that starts as a TGA does.
    std::mt19937 random(std::seed_seq::result_type{1});
    for (int round = 0; round < 2000; ++round) {
        std::string noise(64, '\0');
        for (char& byte : noise) byte = static_cast<char>(random());
        noise.replace(0, 3, "\0\0\2"s);
        EXPECT_CONTAINS(inputErrorOf([&] { decodeImage(asBytes(noise)); }), "not an image");
    }
}

}  // namespace
}  // namespace hdrlab::test
