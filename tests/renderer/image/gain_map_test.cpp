// Gain maps. gainmap.jpg is white, with a map that adds 0, 1, 2 and 3 stops from left to right.
#include "renderer/image/statistics.hpp"
#include "renderer/support/error.hpp"
#include "tests/renderer/image/formats_fixture.hpp"

namespace hdrlab::test {
namespace {

using namespace std::string_literals;

// gainmap.jpg, with these segments in place of its map's XMP.
std::string withMapSegments(const std::string& segments) {
    std::string file = readText(caseFile("gainmap.jpg"));
    const size_t start = file.rfind("http://ns.adobe.com/xap/1.0/") - 4;
    return file.replace(start, 2 + 256 * asBytes(file)[start + 2] + asBytes(file)[start + 3],
                        segments);
}

std::string xmpSegment(const std::string& attributes, const std::string& elements = "") {
    return jpegSegment('\xe1', "http://ns.adobe.com/xap/1.0/\0"s +
                                   "<x><d xmlns:g='http://ns.adobe.com/hdr-gain-map/1.0/' " +
                                   attributes + ">" + elements + "</d></x>");
}

std::string isoSegment(const std::string& start, const std::vector<int>& numbers) {
    std::string data = "urn:iso:std:iso:ts:21496:-1\0"s + start;
    for (const int number : numbers) data += bigEndian32(static_cast<uint32_t>(number));
    return jpegSegment('\xe2', data);
}

void expectPatches(const Image& image, const std::array<double, 4>& timesWhite, int channel = 1) {
    for (int patch = 0; patch < 4; ++patch)
        EXPECT_NEAR(image.pixels.at(8 + 16 * patch, 8)[channel], timesWhite[patch],
                    timesWhite[patch] * 2e-3)
            << warningsOf(image);
}

Image withMap(const std::string& segments) {
    return decodeImage(asBytes(withMapSegments(segments)));
}

TEST(GainMap, AnalyzeAndCompareApplyItInFull) {
    expectPatches(readImage(caseFile("gainmap.jpg")), {1, 2, 4, 8});
    EXPECT_CONTAINS(runTool(hdrlabCommand({"analyze", caseFile("gainmap.jpg")})), "max 1624 nits");
    EXPECT_EQ(runHdrlab({"compare", caseFile("gainmap.jpg"), caseFile("gainmap-flat.jpg")}).status,
              1);
}

TEST(GainMap, XmpInEachOfItsForms) {
    // The offsets are 1/64 unless they are given.
    expectPatches(withMap(xmpSegment("g:GainMapMax='3'")),
                  {1, 2 + 1 / 64.0, 4 + 3 / 64.0, 8 + 7 / 64.0});
    const std::string noOffsets = "g:OffsetSDR='0' g:OffsetHDR='0' g:HDRCapacityMax='2' ";
    const Image colored = withMap(xmpSegment(
        noOffsets,
        "<g:GainMapMin> -1 "
        "</g:GainMapMin><g:GainMapMax><s><li>2</li><li>-1</li><li>5</li></s></g:GainMapMax>"));
    expectPatches(colored, {0.5, 1, 2, 4}, 0);
    expectPatches(colored, {0.5, 2, 8, 32}, 2);
    expectPatches(withMap(xmpSegment(noOffsets + "g:GainMapMax='9' g:Gamma='0.5'")),
                  {1, 2, 16, 512});
    expectPatches(withMap(xmpSegment(noOffsets + "g:GainMapMax='3' g:BaseRenditionIsHDR='True'")),
                  {1, 1, 1, 1});
}

TEST(GainMap, Iso21496WinsOverXmp) {
    const std::vector<int> headrooms{0, 1, 5, 2};
    const std::vector<int> channel{-2, 2, 4, 2, 1, 1, 0, 1, 0, 1};
    std::vector<int> one = headrooms;
    one.insert(one.end(), channel.begin(), channel.end());
    expectPatches(withMap(xmpSegment("g:GainMapMax='1'") + isoSegment("\0\0\0\0\x40"s, one)),
                  {0.5, 1, 2, 4});

    std::vector<int> three = one;
    three.insert(three.end(), channel.begin(), channel.end());
    three.insert(three.end(), {0, 1, 3, 1, 1, 1, 1, 1, 1, 2});
    expectPatches(withMap(isoSegment("\0\0\0\0\xc0"s, three)), {1.5, 3.5, 7.5, 15.5}, 2);
    expectPatches(withMap(isoSegment("\0\0\0\0\x48"s, {4, 0, 12, 0, 12, 4, 0, 0})), {1, 2, 4, 8});

    const std::string profile = jpegSegment('\xe2', "ICC_PROFILE\0\1\1"s + p3Profile());
    EXPECT_EQ(withMap(isoSegment("\0\0\0\0\0"s, one) + profile).space.primaries, kP3);
    EXPECT_EQ(withMap(isoSegment("\0\0\0\0\x40"s, one) + profile).space.primaries, kRec709);
}

TEST(GainMap, OneThatCannotBeUsedIsNamed) {
    for (const auto& [segments, why] :
         {std::pair{isoSegment("\0\1\0\1\x40"s, {}), "version 1 of ISO 21496-1"},
          {xmpSegment("g:GainMapMin='0'"), "GainMapMax"},
          {xmpSegment("g:GainMapMax='1e9'"), "out of range"},
          {""s, "missing from the file"}}) {
        const Image image = withMap(segments);
        expectPatches(image, {1, 1, 1, 1});
        EXPECT_CONTAINS(warningsOf(image), why);
    }
}

TEST(GainMap, ADamagedOneIsAnError) {
    EXPECT_CONTAINS(inputErrorOf([] {
                        withMap(isoSegment("\0\0\0\0\x40"s, {0, 1}));
                    }),
                    "truncated");
    EXPECT_CONTAINS(inputErrorOf([] { withMap(xmpSegment("g:GainMapMax='3")); }), "not valid XML");
    const std::string whole = readText(caseFile("gainmap.jpg"));
    for (size_t size = whole.rfind("\xff\xd8\xff") + 3; size < whole.size(); size += 7)
        EXPECT_THROW(decodeImage(asBytes(whole).first(size)), InputError) << size;
    EXPECT_CONTAINS(
        inputErrorOf([&] { decodeImage(asBytes(replacedIn(whole, "\xff\xd8\xff", "abc"))); }),
        "gain map is damaged");
}

TEST(GainMap, TwoMustAgreeAtEveryHeadroom) {
    const TempFolder folder;
    const auto compared = [&](const std::string& mapA, const std::string& mapB) {
        writeText(folder / "a.jpg", withMapSegments(xmpSegment(mapA)));
        writeText(folder / "b.jpg", withMapSegments(xmpSegment(mapB)));
        return runHdrlab({"compare", folder / "a.jpg", folder / "b.jpg"});
    };
    const std::string up = "g:GainMapMax='3' g:HDRCapacityMax=";
    EXPECT_EQ(compared(up + "'3'", up + "'3.001'").status, 0);
    const Outcome slower = compared(up + "'3'", up + "'9'");
    EXPECT_EQ(slower.status, 1);
    EXPECT_CONTAINS(slower.out, "FAIL: in the picture at 3 stops of headroom");

    const std::string down = "g:BaseRenditionIsHDR='True' g:HDRCapacityMax='3' g:GainMapMax=";
    EXPECT_EQ(compared(down + "'3'", down + "'3.0'").status, 0);
    EXPECT_CONTAINS(compared(down + "'3'", down + "'2'").out, "FAIL: in the SDR picture");

    // With no map of its own, a file has nothing to set against the other's SDR picture.
    runTool({"oiiotool", "--pattern", "constant:color=1,1,1", "64x16", "3", "-o",
             folder / "white.exr"});
    const Outcome alone = runHdrlab({"compare", folder / "a.jpg", folder / "white.exr"});
    EXPECT_EQ(alone.status, 0);
    EXPECT_CONTAINS(alone.out, "not compared, as only one file has it: the SDR picture");
    EXPECT_CONTAINS(alone.err, "a.jpg: only this file has a gain map");
}

// 64x16, with patches of 0, 1/3, 2/3 and 1 in its last channel.
std::string mapPng(char colorType, int channels, const PngChunks& chunks) {
    std::string rows;
    for (int i = 0; i < 64 * 16; ++i)
        rows += std::string((i % 64 == 0 ? 1 : 0) + channels - 1, '\0') +
                static_cast<char>(i % 64 / 16 * 85);
    return pngWithChunks(
        "\x89PNG\r\n\x1a\n" +
            pngChunk("IHDR", bigEndian32(64) + bigEndian32(16) + "\x08" + colorType + "\0\0\0"s) +
            pngChunk("IDAT", iccChunk(rows).substr(3)) + pngChunk("IEND", ""),
        chunks);
}

TEST(GainMap, InPng) {
    expectPatches(readImage(caseFile("png-gainmap.png")), {1, 2, 4, 8});
    expectPatches(readImage(caseFile("png-gainmap-flat.png")), {1, 1, 1, 1});

    const std::string file = readText(caseFile("png-gainmap.png"));
    const std::string base = file.substr(0, 33) + file.substr(file.rfind("IDAT") - 4);
    const std::string metadata = file.substr(file.rfind("gmAP") + 4, 61);
    const auto read = [&](const std::string& map) {
        return decodeImage(asBytes(pngWithChunks(base, {{"gdAT", map}})));
    };
    expectPatches(read(mapPng(4, 2, {{"sBIT", "\1\x08"}, {"gmAP", metadata}})), {1, 2, 4, 8});
    // It is larger than the chunks that libpng takes by default.
    const Image blue =
        read(mapPng(2, 3, {{"gmAP", metadata}, {"paDd", std::string(8'100'000, 'x')}}));
    expectPatches(blue, {1, 1, 1, 1}, 0);
    expectPatches(blue, {1, 2, 4, 8}, 2);

    const std::pair profile{"iCCP"s, iccChunk(p3Profile())};
    const std::string inItsOwnSpace = std::string(metadata).replace(4, 1, 1, '\0');
    EXPECT_EQ(read(mapPng(2, 3, {profile, {"gmAP", metadata}})).space.primaries, kRec709);
    EXPECT_EQ(read(mapPng(2, 3, {profile, {"gmAP", inItsOwnSpace}})).space.primaries, kP3);

    const std::string newer = "\0\1"s + metadata.substr(2);
    const Image unused = read(mapPng(0, 1, {{"gmAP", newer}}));
    expectPatches(unused, {1, 1, 1, 1});
    EXPECT_CONTAINS(warningsOf(unused), "version 1 of ISO 21496-1");
    EXPECT_NE(unused.unapplied, read(mapPng(2, 3, {{"gmAP", newer}})).unapplied);
}

// gainmap.jpg as an iPhone would describe it. `note` has its maker note's tags, in thousandths.
Image withAppleMap(const std::string& elements, const std::map<int, int>& note) {
    std::string file = withMapSegments(
        jpegSegment('\xe1', "http://ns.adobe.com/xap/1.0/\0"s +
                                "<rdf:Description xmlns:a='http://ns.apple.com/HDRGainMap/1.0/'>"
                                "<a:HDRGainMapVersion>65536</a:HDRGainMapVersion>" +
                                elements + "</rdf:Description>"));
    std::string entries = "Apple iOS\0\0\1MM"s + bigEndian32(note.size()).substr(2);
    std::string values;
    for (const auto& [tag, value] : note) {
        entries += bigEndian32((tag << 16) | 10) + bigEndian32(1) +
                   bigEndian32(20 + 12 * note.size() + values.size());
        values += bigEndian32(value) + bigEndian32(1000);
    }
    const std::string bytes = entries + bigEndian32(0) + values;
    file.insert(
        2,
        jpegSegment(
            '\xe1',
            "Exif\0\0MM\0*\0\0\0\x08\0\1\x87\x69\0\4\0\0\0\1\0\0\0\x1a\0\0\0\0\0\1\x92\x7c\0\7"s +
                bigEndian32(bytes.size()) + bigEndian32(44) + bigEndian32(0) + bytes));
    return decodeImage(asBytes(file));
}

TEST(GainMap, ApplesInJpeg) {
    // Apple's formula, 1 + (headroom - 1) * map. Rec.709 encodes 0.1261 as 1/3, and 0.4489 as 2/3.
    expectPatches(withAppleMap("<a:HDRGainMapHeadroom>5</a:HDRGainMapHeadroom>", {{33, 1500}}),
                  {1, 1.5045, 2.7957, 5});
    // The headrooms are those that libultrahdr 2.0.2 reports for these files.
    for (const auto& [note, headroom] : {std::pair{std::map<int, int>{{33, 1500}}, 8.0},
                                         {{{33, 1500}, {48, 5}}, 6.2767},
                                         {{{33, 1500}, {48, 1000}}, 4.0},
                                         {{{33, 500}, {48, 5}}, 3.2490},
                                         {{{33, 500}, {48, 1000}}, 2.8284}})
        EXPECT_NEAR(withAppleMap("", note).pixels.at(56, 8).g, headroom, 1e-3);
    EXPECT_CONTAINS(warningsOf(withAppleMap("", {})), "gives its headroom");
}

using GainMapView = GpuTest;

TEST_F(GainMapView, TheWindowAppliesAsMuchAsTheHeadroomAllows) {
    const TempFolder folder;
    // Exif's orientation 3 turns it half round, and the map must follow.
    std::string turned = readText(caseFile("gainmap.jpg"));
    turned.insert(
        2, jpegSegment('\xe1', "Exif\0\0MM\0*\0\0\0\x08\0\1\x01\x12\0\3\0\0\0\1\0\3\0\0\0\0\0\0"s));
    writeText(folder / "turned.jpg", turned);
    files = loadFiles({.image = folder / "turned.jpg"});
    for (const auto& [changes, stops] : {std::pair{"peak-nits=203", 0.0},
                                         {"peak-nits=406", 1.0},
                                         {"peak-nits=812", 2.0},
                                         {"peak-nits=10000", 3.0}}) {
        const Signal signal = draw(with(inMode(Mode::scrgb), changes), {64, 16});
        for (int patch = 0; patch < 4; ++patch) {
            const double expected = 203 * std::exp2(stops * patch / 3);
            EXPECT_NEAR(nitsAt(signal, 56 - 16 * patch, 8).g, expected, expected * 0.01) << changes;
        }
    }

    // With an HDR base, it is a lack of headroom that brings the map in.
    writeText(folder / "hdr.jpg",
              withMapSegments(xmpSegment(
                  "g:GainMapMax='3' g:OffsetSDR='0' g:OffsetHDR='0' g:BaseRenditionIsHDR='True'")));
    files = loadFiles({.image = folder / "hdr.jpg"});
    EXPECT_NEAR(nitsAt(draw(with(inMode(Mode::scrgb), "peak-nits=203"), {64, 16}), 56, 8).g,
                203 / 8.0, 0.2);
}

TEST(GainMap, PublicPhotographs) {
    SKIP_WITHOUT_CORPUS();
    const auto read = [](const char* name) {
        return readImage(corpusFile("../cases/public/"s + name));
    };
    // From a separate calculation.
    const Statistics jpeg = statisticsOf(read("seine_sdr_gainmap_srgb.jpg"));
    EXPECT_NEAR(jpeg.meanNits, 164.7, 0.1);
    EXPECT_NEAR(jpeg.maxNits, 488, 0.5);
    // Apple's formula, on the picture, the map and the maker note as libultrahdr 2.0.2 decodes
    // them.
    const std::string apple = readText(corpusFile("../cases/public/apple_gainmap_new.jpg"));
    const std::string older =
        replacedIn(replacedIn(apple, "Headroom", "Withheld"), "Headroom", "Withheld");
    EXPECT_NEAR(statisticsOf(decodeImage(asBytes(apple))).meanNits, 42.54, 0.15);
    EXPECT_NEAR(statisticsOf(decodeImage(asBytes(older))).meanNits, 49.77, 0.15);
    const std::string stripped = apple.substr(0, apple.rfind("\xff\xd8\xff"));
    EXPECT_CONTAINS(warningsOf(decodeImage(asBytes(stripped))), "missing from the file");

    SKIP_WITHOUT_FORMAT("AVIF");
    EXPECT_CONTAINS(warningsOf(read("seine_hdr_srgb.avif")), "Adobe");
    const Image avif = read("seine_sdr_gainmap_srgb.avif");
    EXPECT_EQ(avif.unapplied.contains("gain map"), contains(warningsOf(avif), "older than 1.2"));
    if (contains(warningsOf(avif), "older than 1.2"))
        GTEST_SKIP() << "this libavif reads no gain maps";
    EXPECT_NEAR(statisticsOf(avif).meanNits, statisticsOf(read("seine_hdr_srgb.avif")).meanNits, 2);
}

}  // namespace
}  // namespace hdrlab::test
