// What the tests of file formats share: one picture, and other programs to write it.
#pragma once

#include <map>

#include <lcms2.h>
#include <zlib.h>

#include "renderer/image/light.hpp"
#include "tests/support/gpu.hpp"
#include "tests/support/process.hpp"

namespace hdrlab::test {

using V = glm::vec3;

inline constexpr V kTopLeft{0.8f, 0.2f, 0.4f};
inline constexpr V kElsewhere{0.2f, 0.6f, 0.6f};

inline glm::dvec3 decodedSrgb(V signal) {
    return {reference::lightOfSrgb(signal.r), reference::lightOfSrgb(signal.g),
            reference::lightOfSrgb(signal.b)};
}

inline std::string bigEndian32(uint64_t value) {
    return {static_cast<char>(value >> 24), static_cast<char>(value >> 16),
            static_cast<char>(value >> 8), static_cast<char>(value)};
}

inline std::string savedAndClosed(cmsHPROFILE profile) {
    std::string bytes(32768, '\0');
    auto length = static_cast<cmsUInt32Number>(bytes.size());
    cmsSaveProfileToMem(profile, bytes.data(), &length);
    cmsCloseProfile(profile);
    return bytes.substr(0, length);
}

// With this curve from signal to light. `cicp` is the data of such a tag, if it has one.
inline std::string profileWith(const Primaries& p, const std::function<double(double)>& light,
                               const char* name = "test", const std::string& cicp = "") {
    const cmsCIExyY white{p.white.x, p.white.y, 1};
    const cmsCIExyYTRIPLE corners{
        {p.red.x, p.red.y, 1}, {p.green.x, p.green.y, 1}, {p.blue.x, p.blue.y, 1}};
    std::vector<cmsUInt16Number> table(4096);
    for (size_t i = 0; i < table.size(); ++i)
        table[i] = static_cast<cmsUInt16Number>(
            std::lround(65535 * std::min(light(static_cast<double>(i) / 4095), 1.0)));
    cmsToneCurve* curve = cmsBuildTabulatedToneCurve16(nullptr, 4096, table.data());
    const std::array curves{curve, curve, curve};
    cmsHPROFILE profile = cmsCreateRGBProfile(&white, &corners, curves.data());
    cmsMLU* text = cmsMLUalloc(nullptr, 1);
    cmsMLUsetASCII(text, "en", "US", name);
    cmsWriteTag(profile, cmsSigProfileDescriptionTag, text);
    if (!cicp.empty())
        cmsWriteRawTag(profile, cmsSigcicpTag, (std::string("cicp\0\0\0\0", 8) + cicp).data(), 12);
    cmsMLUfree(text);
    cmsFreeToneCurve(curve);
    return savedAndClosed(profile);
}

// Display P3 with a gamma of 1.8, which no other tag in these tests has.
inline std::string p3Profile() {
    return profileWith(kP3, [](double signal) { return std::pow(signal, 1.8); });
}

// A profile as the data of a PNG's iCCP chunk.
inline std::string iccChunk(const std::string& profile) {
    std::string packed(compressBound(profile.size()), '\0');
    uLongf length = packed.size();
    compress(reinterpret_cast<Bytef*>(packed.data()), &length, asBytes(profile).data(),
             profile.size());
    return std::string("p\0\0", 3) + packed.substr(0, length);
}

using PngChunks = std::vector<std::pair<std::string, std::string>>;  // Each is a type and its data.

inline std::string pngChunk(const std::string& type, const std::string& data) {
    const std::string body = type + data;
    return bigEndian32(data.size()) + body +
           bigEndian32(crc32_z(0, asBytes(body).data(), body.size()));
}

// With these in place of the chunks between its header and its pixels.
inline std::string pngWithChunks(const std::string& png, const PngChunks& chunks) {
    std::string file = png.substr(0, 33);
    for (const auto& [type, data] : chunks) file += pngChunk(type, data);
    return file + png.substr(png.find("IDAT") - 4);
}

inline std::string jpegSegment(char marker, const std::string& data) {
    return std::string{'\xff', marker} + bigEndian32(data.size() + 2).substr(2) + data;
}

inline std::string isoBox(const std::string& type, const std::string& data) {
    return bigEndian32(data.size() + 8) + type + data;
}

// A grey 8-bit TIFF of 4x1 in one strip. Each tag's values are 16-bit, and replace the usual ones.
inline std::string tiffWith(const std::string& strip, std::map<int, std::vector<int>> tags = {}) {
    const auto word = [](size_t value) { return bigEndian32(value).substr(2); };
    tags.insert({{256, {4}},
                 {257, {1}},
                 {258, {8}},
                 {262, {1}},
                 {273, {8}},
                 {279, {static_cast<int>(strip.size())}}});
    std::string data = strip;
    std::string directory = word(tags.size());
    for (const auto& [tag, values] : tags) {
        std::string packed;
        for (const int value : values) packed += word(value);
        directory +=
            word(tag) + word(3) + bigEndian32(values.size()) +
            (packed.size() > 4 ? bigEndian32(8 + data.size()) : (packed + word(0)).substr(0, 4));
        if (packed.size() > 4) data += packed;
    }
    return "MM" + word(42) + bigEndian32(8 + data.size()) + data + directory + bigEndian32(0);
}

// With the last `from` changed.
inline std::string replacedIn(std::string file, const std::string& from, const std::string& to) {
    return file.replace(file.rfind(from), from.size(), to);
}

inline std::string warningsOf(const Image& image) {
    return testing::PrintToString(image.warnings);
}

// Of a grey pixel.
inline double nitsOf(const Image& image, int x, int y) {
    return NitsOf(image.space)(image.pixels.at(x, y)).g;
}

class Formats : public testing::Test {
protected:
    void SetUp() override {
        SKIP_WITHOUT("oiiotool");
        SKIP_WITHOUT("ffmpeg");
        Grid<V> pixels({64, 32}, kElsewhere);
        for (int y = 0; y < 16; ++y) std::fill_n(&pixels.at(0, y), 32, kTopLeft);
        writeExr(source, pixels);
    }

    std::string oiio(const Words& steps, const std::string& name) {
        runTool(Words{"oiiotool", source} + steps + Words{"-o", folder / name});
        return folder / name;
    }

    // Several files from one run, as oiiotool takes most of a second to start. A setting for the
    // output, such as -d, holds for the later files too.
    Words oiioEach(const std::vector<Words>& stepsOfEach, const std::string& extension) {
        Words command{"oiiotool"};
        Words paths;
        for (const Words& steps : stepsOfEach) {
            paths.push_back(folder / (std::to_string(paths.size()) + extension));
            command = command + Words{source} + steps + Words{"-o", paths.back()};
        }
        runTool(command);
        return paths;
    }

    std::string ffmpeg(const Words& steps, const std::string& name) {
        runTool(Words{"ffmpeg", "-v", "error", "-y", "-i", source} + steps + Words{folder / name});
        return folder / name;
    }

    // A 16-bit PNG whose only chunks besides its pixels are these.
    std::string pngWith(const PngChunks& chunks) {
        if (!std::filesystem::exists(folder / "plain.png")) oiio({"-d", "uint16"}, "plain.png");
        writeText(folder / "tagged.png", pngWithChunks(readText(folder / "plain.png"), chunks));
        return folder / "tagged.png";
    }

    static void expectPicture(const Image& image, glm::dvec3 topLeft, glm::dvec3 elsewhere,
                              double tolerance) {
        ASSERT_EQ(image.pixels.size(), glm::ivec2(64, 32));
        EXPECT_TRUE(isNear(image.pixels.at(8, 6), topLeft, tolerance));
        EXPECT_TRUE(isNear(image.pixels.at(56, 6), elsewhere, tolerance));
        EXPECT_TRUE(isNear(image.pixels.at(8, 26), elsewhere, tolerance));
    }

    static std::string errorOf(const std::string& path) {
        return inputErrorOf([&] { readImage(path); });
    }

    TempFolder folder;
    std::string source = folder / "source.exr";
};

}  // namespace hdrlab::test

#define SKIP_WITHOUT_FORMAT(name)                               \
    if (hdrlab::test::contains(hdrlab::leftOutFormats(), name)) \
    GTEST_SKIP() << (name) << " is left out of this build"
