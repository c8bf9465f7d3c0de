// Limits, seeded property tests, and a soak test.
#include <malloc.h>

#include <random>

#include <fmt/core.h>
#include <zlib.h>
#include <glm/gtc/packing.hpp>

#include "app/settings/frame_plan.hpp"
#include "app/settings/preset.hpp"
#include "app/window/ui_renderer.hpp"
#include "renderer/image/compare/difference.hpp"
#include "renderer/image/light.hpp"
#include "renderer/image/write.hpp"
#include "renderer/inspect/gl_debug.hpp"
#include "renderer/settings/table.hpp"
#include "tests/support/gpu.hpp"
#include "tests/support/process.hpp"

namespace hdrlab::test {
namespace {

constexpr bool kSanitized = std::string_view(HDRLAB_LINK_FLAGS).starts_with("-fsanitize");

// Any valid value, and often an end of the range.
void randomise(const Setting& row, Settings& settings, std::mt19937& random) {
    if (const auto* number = std::get_if<NumberSetting>(&row.kind)) {
        const float share =
            std::clamp(static_cast<float>(random() % 1400) / 1000 - 0.2f, 0.0f, 1.0f);
        row.field.set(settings,
                      std::min(number->min + share * (number->max - number->min), number->max));
    } else if (const auto* choice = std::get_if<ChoiceSetting>(&row.kind)) {
        row.field.set(settings, static_cast<int>(random() % choice->options.size()));
    } else if (std::holds_alternative<SwitchSetting>(row.kind)) {
        row.field.set(settings, random() % 2 == 0);
    }
    if (isPaperWhiteAbovePeak(settings)) settings.paperWhiteNits.reset();
}

TEST(Limits, DeepNestingInAPresetIsRefused) {
    const auto repeated = [](const char* part) {
        std::string text;
        for (int i = 0; i < 12000; ++i) text += part;
        return text;
    };
    const TempFolder folder;
    for (const std::string& text :
         {"versus = '" + repeated("versus=") + "'", "versus = '" + repeated("VERSUS=") + "'",
          repeated("a.") + "a = 1", "[" + repeated("a.") + "a]", "a = " + repeated("["),
          "a = " + repeated("{a="), repeated("'a'.") + "a = 1"}) {
        writeText(folder / "deep.toml", text);
        const Outcome outcome =
            runHdrlab({"probe", "1", "1", "1", "--preset", folder / "deep.toml"});
        EXPECT_EQ(outcome.status, 2) << text.substr(0, 20);
        EXPECT_CONTAINS(outcome.err, "line 1");
    }
    // Each of these only looks as if the rest of its line were a comment or a string.
    for (const char* start :
         {"x = ['''\n#''', {", "x = [\"\\\"#\", {", "x = ['\\', {", "x = ['''a'''', {"}) {
        writeText(folder / "deep.toml", start + repeated("a.") + "a = 1}]");
        EXPECT_CONTAINS(runHdrlab({"probe", "1", "1", "1", "--preset", folder / "deep.toml"}).err,
                        "nested too deeply")
            << start;
    }
}

TEST(Limits, AHeaderThatPromisesTooMuchIsRefusedBeforeAllocating) {
    if (kSanitized) GTEST_SKIP() << "ASan cannot run under a cap on address space";
    const TempFolder folder;
    std::string png = readText(sourceFile("tests/golden/dusk.png"));
    png.replace(16, 8, std::string("\0\0\x3e\x80\0\0\x3e\x80", 8));  // 16000 x 16000.
    const uLong checksum = crc32_z(0, asBytes(png).data() + 12, 17);
    for (int i = 0; i < 4; ++i) png[29 + i] = static_cast<char>(checksum >> (24 - 8 * i));
    std::string exr = readText(sourceFile("tests/golden/scrgb.exr"));
    exr.replace(exr.find("dataWindow") + 29, 4, std::string("\xff\x7f\0\0", 4));
    exr.replace(exr.find("dataWindow") + 33, 4, std::string("\xff\x1b\0\0", 4));

    std::string dds = readText(caseFile("scrgb.dds"));
    dds.replace(12, 8, std::string("\x80\x3e\0\0\x80\x3e\0\0", 8));

    for (const auto& [flag, contents, message] :
         std::initializer_list<std::tuple<const char*, std::string, const char*>>{
             {"--image", png, "too short"},
             {"--image", dds, "truncated"},
             {"--image", exr, "EXR file is"},
             {"--image", "#?RADIANCE\n\n-Y 16000 +X 16000\n1234", "truncated"},
             {"--image", "#?RADIANCE\n\n-Y 20000 +X 20000\n", "256 megapixels"},
             {"--image", "PF\n16000 16000\n-1\n1234", "truncated"},
             {"--image", "PF\n40000 1\n-1\n1234", "32768 pixels a side"},
             {"--lut", "LUT_3D_SIZE 256\n", "2 to 129"},
             {"--preset", std::string((1 << 20) + 1, '#'), "1 MiB"}}) {
        writeText(folder / "input.x", contents);
        const Outcome outcome =
            run(Words{"prlimit", "--as=4294967296"} +
                hdrlabCommand({"render", flag, folder / "input.x", "--out", folder / "a.png"}));
        EXPECT_EQ(outcome.status, 2) << message;
        EXPECT_CONTAINS(outcome.err, message);
        // The large ones promise some 250 million pixels, so this is about a byte for each.
        EXPECT_LT(outcome.peakMebibytes, 240) << message;
    }
}

using Property = GpuTest;

TEST_F(Property, AnImageLargerThanTheLargestTextureIsRefused) {
    if (gl::maxSide() >= kMaxImageSide) GTEST_SKIP() << "this GL takes every image";
    show(Grid<glm::vec3>({gl::maxSide() + 1, 1}));
    EXPECT_CONTAINS(inputErrorOf([&] { requireFit(files); }), "this GL's limit");
}

TEST_F(Property, AnySettingsAndAnyHalfGiveFiniteOutputInRange) {
    std::mt19937 random(16);
    files = loadFiles({.lut = "bleach"});
    Grid<glm::vec3> halves({256, 256});
    for (uint32_t bits = 0; bits < 65536; ++bits) {
        halves.all()[bits] = glm::unpackHalf(
            glm::u16vec3(bits, bits % 3 == 0 ? bits : random(), bits % 2 == 0 ? bits : random()));
    }
    show(halves);
    for (int round = 0; round < 45; ++round) {
        Settings settings = with(inMode(Mode::scrgb), round % 3 == 0 ? "lut=bleach" : "");
        for (const Setting& row : settingsTable()) {
            if (row.section == Section::main || row.section == Section::tone || row.name == "bloom")
                randomise(row, settings, random);
        }
        settings.toneMapper = kToneMappers[round % kToneMappers.size()].id;
        const Signal signal = draw(settings, halves.size());
        const glm::mat3 toNits = conversion(kRec2020, kRec709) * 80.0f;
        for (int i = 0; i < 65536; ++i) {
            const glm::vec3 share = toNits * signal.valueAt(i % 256, i / 256) / signal.peakNits;
            // Comparisons with NaN are false.
            if (share.r > -0.002f && share.g > -0.002f && share.b > -0.002f &&
                glsl::maxChannel(share) < 1.002f)
                continue;
            FAIL() << "half " << i << " with\n" << presetText({overridesOf(settings, kAllGroups)});
        }
    }
}

TEST(RoundTrip, TransferFunctionsReturnEveryCode) {
    for (int code = 0; code < 4096; ++code) {
        const float signal = static_cast<float>(code) / 4095;
        ASSERT_NEAR(glsl::pqFromNits(glsl::nitsFromPq(signal)), signal, 0.25 / 4095);
        ASSERT_NEAR(glsl::srgbFromLinear(glsl::linearFromSrgb(signal)), signal, 1e-5);
        ASSERT_NEAR(glsl::logCFromLinear(glsl::linearFromLogC(glm::vec3(signal))).r, signal, 1e-5);
    }
}

TEST(RoundTrip, FilesReturnEveryValue) {
    std::mt19937 random(3);
    for (const Mode mode : kModes) {
        Signal signal{
            .mode = mode, .pixels = Grid<glm::vec<4, uint16_t>>({37, 19}), .settings = "grüße"};
        for (auto& pixel : signal.pixels.all()) {
            for (int c = 0; c < 3; ++c)
                pixel[c] = static_cast<uint16_t>(
                    random() % (mode == Mode::scrgb ? 0x7c00 : maxCodeOf(mode) + 1));
        }
        const Image image = decodeImage(encodeSignal(signal));
        EXPECT_EQ(image.settings, signal.settings);
        for (int i = 0; i < 37 * 19; ++i) {
            ASSERT_LT(reference::deltaE(NitsOf(image.space)(image.pixels.at(i % 37, i / 37)),
                                        nitsAt(signal, i % 37, i / 37)),
                      0.06);
        }
    }
}

TEST(RoundTrip, ALargePictureGoesThroughInPieces) {
    Signal signal{.pixels = Grid<glm::vec<4, uint16_t>>({1000, 1100})};
    for (int y = 0; y < 1100; ++y)
        signal.pixels.at(y % 1000, y).g = static_cast<uint16_t>(y == 900 ? 255 : 1 + y % 200);
    const Image image = decodeImage(encodeSignal(signal), kAsStored);
    for (int y = 0; y < 1100; ++y)
        ASSERT_NEAR(image.pixels.at(y % 1000, y).g * 255, signal.pixels.at(y % 1000, y).g, 0.01);

    const Difference difference =
        measureDifference(image, {Grid<glm::vec3>(image.pixels.size())}, 3);
    EXPECT_EQ(difference.pixelsOverLimit, 1100U);
    EXPECT_EQ(difference.worstPixel, glm::ivec2(900));
}

TEST(RoundTrip, PresetsReturnEverySetting) {
    std::mt19937 random(5);
    for (int round = 0; round < 100; ++round) {
        Settings settings = with(showing("/a \"b\"\\c\n\tü.exr"), "lut=bleach versus=mode=pq");
        for (const Setting& row : settingsTable()) {
            if (random() % 4 != 0) randomise(row, settings, random);
        }
        ASSERT_EQ(parsePreset(presetText({overridesOf(settings, kAllGroups)})).settings(),
                  settings);
    }
}

using Soak = GpuTest;

// The second thousand changes repeat the first, so every cache ends up as full as it was.
TEST_F(Soak, TwoThousandChangesLeaveMemoryAndGlObjectsFlat) {
    const TempFolder folder;
    writeExr(folder / "a.exr", Grid<glm::vec3>({40, 30}, glm::vec3(2)));
    writeExr(folder / "b.exr", Grid<glm::vec3>({300, 7}, glm::vec3(0.1f)));
    UiRenderer uiRenderer(swapchain, nullptr, [] {});
    ui::Notices notices;
    const auto thousandChanges = [&] {
        std::mt19937 random(2000);
        Settings settings = inMode(Mode::pq);
        glm::ivec2 size(64);
        for (int change = 0; change < 1000; ++change) {
            // Most settings are sliders here: each other one compiles a shader, which takes long.
            constexpr std::array kRows{"exposure", "peak-nits",  "paper-white", "time",   "bloom",
                                       "zoom",     "camera-yaw", "scope",       "follow", "msaa"};
            switch (random() % 8) {
            case 0: settings.mode = kModes[random() % 4]; break;
            case 1: size = {1 + random() % 96, 1 + random() % 64}; break;
            case 2:
                settings.image = std::array<std::string, 3>{"", folder / "a.exr",
                                                            folder / "b.exr"}[random() % 3];
                break;
            default: randomise(*findSetting(kRows[random() % kRows.size()]), settings, random);
            }
            settings.split = change % 100 < 5 ? Split::wipe : Split::off;
            files = loadFiles(filePathsOf(settings), files);
            const ModeChoice choice = chooseMode(swapchain.capabilities(), settings.mode);
            swapchain.setMode(choice.mode);
            uiRenderer.draw(uiRenderer.layOut({settings, files, choice, notices, {size}}));
            uiRenderer.readbacks.collect(true);
            swapchain.present(false);
        }
        return std::pair(gl::countObjects(), mallinfo2().uordblks + mallinfo2().hblkhd);
    };
    const auto [objects, bytes] = thousandChanges();
    const auto [objectsAfter, bytesAfter] = thousandChanges();
    std::printf("GL objects %d, then %d; heap %zu KiB, then %zu\n", objects, objectsAfter,
                bytes >> 10, bytesAfter >> 10);
    EXPECT_EQ(objectsAfter, objects);
    EXPECT_LE(bytesAfter, bytes + bytes / 50);
}

}  // namespace
}  // namespace hdrlab::test
