// `render --out shot.jpg`: a JPEG with a gain map, as hdrlab and other programs read it.
#include <numeric>

#include <fmt/core.h>
#include <half.h>

#include "renderer/image/gain_map.hpp"
#include "tests/renderer/image/formats_fixture.hpp"
#include "tests/support/browser.hpp"

namespace hdrlab::test {
namespace {

constexpr const char* kIsoMark = "urn:iso:std:iso:ts:21496";

struct Errors {
    double mean = 0;
    double top = 0;  // One pixel in a hundred is further off.
};

// In ΔE ITP. A picture that has no level in nits has 1.0 at 203.
Errors errorsOf(const Image& image, const Image& truth) {
    const glm::mat3 a = NitsOf(image.space).matrix();
    const glm::mat3 b = NitsOf(truth.space).matrix();
    std::vector<double> errors;
    for (size_t i = 0; i < truth.pixels.all().size(); ++i)
        errors.push_back(reference::deltaE(a * image.pixels.all()[i], b * truth.pixels.all()[i]));
    std::ranges::sort(errors);
    return {std::reduce(errors.begin(), errors.end()) / static_cast<double>(errors.size()),
            errors[errors.size() * 99 / 100]};
}

class SharedJpeg : public testing::Test {
protected:
    std::string rendered(const std::string& name, const Words& flags) const {
        runTool(hdrlabCommand(Words{"render", "--out", folder / name} + flags));
        return folder / name;
    }

    // A copy that is like the file to a reader that does not know one of its two forms.
    std::string without(const std::string& file, const std::string& mark) const {
        const std::string other = mark.substr(0, mark.size() - 1) + '#';
        writeText(folder / "half.jpg",
                  replacedIn(replacedIn(readText(file), mark, other), mark, other));
        return folder / "half.jpg";
    }

    // What libultrahdr makes of a file, for a display with all the headroom that it asks for.
    Image readByLibultrahdr(const std::string& file) const {
        runTool({"ultrahdr_app", "-m", "1", "-j", file, "-o", "0", "-O", "4", "-z",
                 folder / "out.raw"});
        const std::string raw = readText(folder / "out.raw");
        Image image = readImage(file);  // For its size, and the primaries of the result.
        for (size_t i = 0; i < image.pixels.all().size(); ++i) {
            std::array<uint16_t, 4> halves{};
            raw.copy(reinterpret_cast<char*>(halves.data()), 8, 8 * i);
            for (int c = 0; c < 3; ++c) image.pixels.all()[i][c] = imath_half_to_float(halves[c]);
        }
        return image;
    }

    // Its encoder's default quality, from the same two pictures. The HDR one is in Rec.2020.
    std::string writtenByLibultrahdr(const Image& hdr, const std::string& sdrFile) const {
        const glm::mat3 widen = conversion(kRec2020, kRec709) * (80.0f / 203);
        std::vector<uint16_t> halves;
        for (const glm::vec3 pixel : hdr.pixels.all()) {
            const glm::vec4 rgba(glm::max(widen * pixel, 0.0f), 1);
            for (int c = 0; c < 4; ++c) halves.push_back(imath_float_to_half(rgba[c]));
        }
        writeText(folder / "hdr.raw",
                  {reinterpret_cast<const char*>(halves.data()), 2 * halves.size()});
        runTool({"ffmpeg", "-y", "-i", sdrFile, "-pix_fmt", "rgba", "-f", "rawvideo",
                 folder / "sdr.raw"});
        runTool({"ultrahdr_app",
                 "-m",
                 "0",
                 "-p",
                 folder / "hdr.raw",
                 "-a",
                 "4",
                 "-t",
                 "0",
                 "-C",
                 "2",
                 "-y",
                 folder / "sdr.raw",
                 "-b",
                 "3",
                 "-c",
                 "0",
                 "-w",
                 std::to_string(hdr.pixels.width()),
                 "-h",
                 std::to_string(hdr.pixels.height()),
                 "-z",
                 folder / "theirs.jpg"});
        return folder / "theirs.jpg";
    }

    TempFolder folder;
    const Words scene{"--size", "481x271"};
};

TEST_F(SharedJpeg, AnyViewerShowsTheSdrLookAndAnHdrOneTheHdrLook) {
    SKIP_WITHOUT("ffmpeg");
    const Words look =
        scene + Words{"--tonemap", "agx", "--contrast", "1.1", "--peak-nits", "1400"};
    const std::string file = rendered("shot.jpg", look);
    runTool({"ffmpeg", "-i", file, "-frames:v", "1", folder / "plain.ppm"});
    // JPEG's own loss is about 3 in so small and dark a picture. The default look is over 20 away.
    EXPECT_LT(errorsOf(readImage(folder / "plain.ppm"), readImage(rendered("sdr.png", look))).mean,
              4);
    EXPECT_LT(errorsOf(readImage(file), readImage(rendered("hdr.exr", look))).mean, 4);
}

TEST_F(SharedJpeg, LibultrahdrReadsItAtLeastAsWellAsItsOwnFile) {
    SKIP_WITHOUT("ultrahdr_app");
    std::vector<Words> looks{
        {"--size", "960x540"},
        {"--size", "960x540", "--scene", "night", "--peak-nits", "4000"},
        {"--size", "960x540", "--scene", "noon", "--tonemap", "aces2", "--gamut", "p3"},
        {"--size", "960x540", "--gamut", "rec709", "--tonemap", "hable"},
        {"--size", "960x540", "--scene", "gamut"},
        {"--size", "960x540", "--scene", "near-black"},
        {"--size", "960x540", "--scene", "ramps"},
        {"--size", "960x540", "--scene", "window"},
        {"--size", "960x540", "--exposure", "-4"},
        {"--size", "960x540", "--scene", "bars"}};
    for (const char* name :
         {"openexr/Desk.exr", "radiance/kiara_1_dawn_1k.hdr", "png/hdr_room.png"}) {
        if (!corpusFile(name).empty()) looks.push_back({corpusFile(name)});
    }
    for (const Words& look : looks) {
        const Image truth = readImage(rendered("hdr.exr", look));
        const std::string file = rendered("ours.jpg", look);
        const std::string theirFile = writtenByLibultrahdr(truth, rendered("sdr.png", look));
        const Errors ours = errorsOf(readByLibultrahdr(file), truth);
        const Errors theirs = errorsOf(readByLibultrahdr(theirFile), truth);
        fmt::print(
            "mean {:.2f} against {:.2f}, 99th percentile {:.1f} against {:.1f}, {} kB against {}: "
            "{}\n",
            ours.mean, theirs.mean, ours.top, theirs.top, readText(file).size() / 1000,
            readText(theirFile).size() / 1000, look.back());
        EXPECT_LE(ours.mean, theirs.mean) << look.back();
        EXPECT_LE(ours.top, theirs.top) << look.back();
    }
}

TEST_F(SharedJpeg, LibultrahdrReadsTheXmpFormAlone) {
    SKIP_WITHOUT("ultrahdr_app");
    const std::string file = rendered("shot.jpg", scene + Words{"--gamut", "rec709"});
    EXPECT_LT(errorsOf(readByLibultrahdr(without(file, kIsoMark)), readByLibultrahdr(file)).top,
              0.5);

    // With wide colours it is less exact, but its worst pixels are nearer than the SDR base's.
    const Words wide{"--size", "960x540"};
    const Image truth = readImage(rendered("hdr.exr", wide));
    const std::string xmpOnly = without(rendered("wide.jpg", wide), kIsoMark);
    Image image = readByLibultrahdr(xmpOnly);
    // It applies the gains in Rec.709, and then converts to the primaries of the map's profile.
    image.space.primaries = kRec2020;
    const Errors older = errorsOf(image, truth);
    fmt::print("mean {:.2f}, 99th percentile {:.1f}\n", older.mean, older.top);
    EXPECT_LT(older.top, errorsOf(readImage(rendered("sdr.png", wide)), truth).top / 2);
}

TEST_F(SharedJpeg, BothFormsSayTheSameAndExiftoolFindsTheMap) {
    const std::string file = rendered("shot.jpg", scene + Words{"--gamut", "rec709"});
    const Image whole = readImage(file);
    EXPECT_GT(largestChannels(whole)[0], 4.5);
    EXPECT_LT(errorsOf(readImage(without(file, kIsoMark)), whole).top, 0.01);
    EXPECT_LT(errorsOf(readImage(without(file, "ns.adobe.com/xap")), whole).top, 0.01);

    SKIP_WITHOUT("exiftool");
    const auto tags = nlohmann::json::parse(runTool({"exiftool", "-json", "-all", file}))[0];
    EXPECT_FALSE(tags.contains("Warning")) << tags;
    EXPECT_EQ(tags["ProfileDescription"], "sRGB");
    const std::string map = runTool({"exiftool", "-b", "-MPImage2", file});
    EXPECT_TRUE(map.starts_with("\xff\xd8") && readText(file).ends_with(map));
    EXPECT_EQ(tags["DirectoryItemLength"], map.size());
}

TEST_F(SharedJpeg, WideColoursSurviveInTheNarrowestPrimariesThatHoldThem) {
    for (const Gamut gamut : kGamuts) {
        Grid<glm::vec3> patches({48, 16});
        for (int y = 0; y < 16; ++y) {
            for (int x = 0; x < 48; ++x)
                patches.at(x, y) = 2.0f * conversion(kRec709, primariesOf(gamut))[x / 16];
        }
        writeExr(folder / "in.exr", patches);
        const Image image =
            readImage(rendered("shot.jpg", {folder / "in.exr", "--tonemap", "none"}));
        EXPECT_EQ(image.space.primaries, primariesOf(gamut));
        // The SDR base alone is over 30 away in P3.
        EXPECT_LT(errorsOf(image, Image{patches}).top, 4) << describe(primariesOf(gamut));
    }
}

// Chromium's screen has no headroom here, but a canvas of halves can be given some.
TEST_F(SharedJpeg, ChromiumDecodesBothForms) {
    SKIP_WITHOUT("chromium");
    const std::array colors{glm::vec3(0.18f), glm::vec3(4), glm::vec3(2, 0.5f, 0.25f),
                            2.0f * kRec2020Green};
    Grid<glm::vec3> patches({64, 16});
    for (int y = 0; y < 16; ++y) {
        for (int x = 0; x < 64; ++x) patches.at(x, y) = colors.at(x / 16);
    }
    writeExr(folder / "in.exr", patches);
    const std::string file = rendered("shot.jpg", {folder / "in.exr", "--tonemap", "none"});
    without(file, kIsoMark);
    writeText(folder / "page.html", R"(<img src="shot.jpg"><img src="half.jpg"><script>
        function srgbAt(image, x) {
            const context = new OffscreenCanvas(64, 16).getContext('2d', {colorType: 'float16'});
            context.globalHDRHeadroom = 8;
            context.drawImage(document.images[image], 0, 0);
            return [...context.getImageData(x, 8, 1, 1, {pixelFormat: 'rgba-float16'}).data];
        }</script>)");
    Browser browser(Browser::kHeadless + Words{"--enable-experimental-web-platform-features",
                                               "--allow-file-access-from-files"});
    browser.open(folder / "page.html", {200, 100});
    if (browser.evaluate("'globalHDRHeadroom' in CanvasRenderingContext2D.prototype") == false)
        GTEST_SKIP() << "this Chromium cannot give a canvas headroom";
    browser.waitFor("document.readyState == 'complete'");

    const auto lightAt = [&](int image, int patch) {
        const std::array<double, 4> srgb =
            browser.evaluate(fmt::format("srgbAt({}, {})", image, 16 * patch + 8));
        glm::dvec3 light;
        for (int c = 0; c < 3; ++c)
            light[c] = std::copysign(reference::lightOfSrgb(std::abs(srgb[c])), srgb[c]);
        return light;
    };
    for (int patch = 0; patch < 4; ++patch)
        EXPECT_TRUE(
            isNear(lightAt(0, patch), colors[patch], 0.02 * glsl::maxChannel(colors[patch])));
    // The XMP form cannot say which primaries the gains are for, so only greys are exact in it.
    for (int patch = 0; patch < 2; ++patch)
        EXPECT_TRUE(isNear(lightAt(1, patch), colors[patch], 0.02 * colors[patch].g));
    EXPECT_GT(lightAt(1, 3).r, -0.01);
}

TEST_F(SharedJpeg, ItsWhiteIsPaperWhiteAndItAsksOnlyForTheHeadroomThatItUses) {
    for (const float level : {0.0f, 0.5f, 3.0f}) {
        Grid<glm::vec3> flat({1, 1});
        flat.at(0, 0) = glm::vec3(level);
        writeExr(folder / "in.exr", flat);
        const Image stored = decodeImage(
            asBytes(readText(rendered("shot.jpg", {folder / "in.exr", "--paper-white", "100",
                                                   "--mode", "pq", "--dither", "off"}))),
            {.keepsGainMap = true});
        EXPECT_TRUE(isNear(atHeadroom(stored, std::log2(3.02f)).pixels.at(0, 0), glm::vec3(level),
                           0.01 * level + 1e-5));
        EXPECT_LE(atHeadroom(stored, 0).pixels.at(0, 0).g, 1);
    }
}

TEST_F(SharedJpeg, ItBringsItsSettingsBackAndKeepsThePixelsShape) {
    const std::string file =
        rendered("shot.JPEG", scene + Words{"--scene", "night", "--paper-white", "150"});
    EXPECT_EQ(readText(rendered("again.jpg", {"--preset", file})), readText(file));
    EXPECT_NEAR(readImage(rendered("wide.jpg", {caseFile("anamorphic.exr")})).pixelAspect,
                readImage(caseFile("anamorphic.exr")).pixelAspect, 1e-4);
}

TEST_F(SharedJpeg, AShaderExportedFromItIsTheOneForItsFlags) {
    // The rest of the header has the command, which differs.
    const auto outputOf = [](const Words& flags) {
        const std::string code = runTool(hdrlabCommand(Words{"export", "--glsl"} + flags));
        return code.substr(code.find("// Output:"));
    };
    for (const Words& flags :
         {Words{}, {"--preset", "sdr"}, {"--mode", "scrgb"}, {"--mode", "pq"}}) {
        const std::string file = rendered("shot.jpg", flags + Words{"--size", "64x36"});
        EXPECT_EQ(outputOf({"--preset", file}), outputOf(flags)) << testing::PrintToString(flags);
    }
}

TEST_F(SharedJpeg, OnlyAFlagForSdrLeavesTheGainMapOut) {
    const auto hasMap = [](const std::string& file) {
        return contains(readImage(file).description, "gain map");
    };
    const std::string plain =
        rendered("sdr.jpg", scene + Words{"--mode", "sdr8", "--sdr-transfer", "gamma22"});
    EXPECT_FALSE(hasMap(plain));
    EXPECT_CONTAINS(readImage(plain).settings, "sdr-transfer = \"srgb\"");
    EXPECT_TRUE(hasMap(rendered("hdr.jpg", {"--preset", plain})));
    EXPECT_TRUE(hasMap(rendered("panel.jpg", {"--panel", "--size", "480x270"})));
    EXPECT_CONTAINS(runHdrlab({"render", "--mode", "sdr10", "--out", folder / "x.jpg"}).err,
                    "a JPEG has 8 bits");
}

}  // namespace
}  // namespace hdrlab::test
