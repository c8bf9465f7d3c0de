// The zip, the commands and the Windows build's own tests, under Wine.
#include "renderer/support/system.hpp"
#include "renderer/support/system_font.hpp"
#include "tests/golden/cases.hpp"
#include "tests/wine/wine.hpp"

namespace hdrlab::test {
namespace {

TEST_F(Wine, ThePortableTestsAndThoseOnTheStandInPass) {
    // This system's Japanese font stands in for one of Windows's own.
    const std::vector<FontFace> fonts = fallbackFontsFor(U'夕');
    ASSERT_FALSE(fonts.empty());
    std::filesystem::copy_file(
        fonts.front().file, environmentVariable("WINEPREFIX") + "/drive_c/windows/Fonts/msyh.ttc",
        std::filesystem::copy_options::overwrite_existing);
    // Most of their time goes on compiling shaders, which takes one core.
    const auto half = [&](const char* index) {
        return Process(Words{"env", "-C", sourceFile("."), "GTEST_TOTAL_SHARDS=2", index} +
                       wine(kWindowsBuild + "tests/hdrlab_tests.exe"));
    };
    for (std::array halves{half("GTEST_SHARD_INDEX=0"), half("GTEST_SHARD_INDEX=1")};
         Process & process : halves) {
        Outcome outcome = process.finish(2 * kPatienceSeconds);  // It runs a whole suite.
        // CTest would take this word as meant for the whole test, even after a failure.
        for (size_t at = 0; (at = outcome.out.find("SKIPPED", at)) != std::string::npos;)
            outcome.out.replace(at, 7, "skipped");
        ASSERT_EQ(outcome.status, 0) << outcome.out << outcome.err;
        EXPECT_CONTAINS(outcome.out, "[       OK ] Dxgi/EachRoute");
        EXPECT_CONTAINS(outcome.out, "[       OK ] Direct3d/ExportedShader");
        std::printf("%s", outcome.out.substr(outcome.out.rfind("[==========]")).c_str());
    }
}

TEST_F(Wine, TheGoldensMatch) {
    for (const GoldenCase& golden : goldenCases()) {
        const Outcome outcome = renderAndCompare(golden);
        EXPECT_EQ(outcome.status, 0) << golden.file << outcome.out << outcome.err;
    }
}

TEST_F(Wine, TheZipNeedsOnlyWindowsAndCarriesItsLicences) {
    const std::string program = readText(unpacked + "/hdrlab.exe");
    for (const char* runtime :
         {"libstdc++-6.dll", "libgcc_s_seh-1.dll", "libwinpthread-1.dll", "zlib1.dll"})
        EXPECT_FALSE(contains(program, runtime)) << runtime;
    EXPECT_TRUE(contains(program, "PerMonitorV2"));
    EXPECT_TRUE(
        contains(program, readText(sourceFile("assets/windows/hdrlab.ico")).substr(200, 100)));
    int libraries = 0;
    for (const auto& library : std::filesystem::directory_iterator(unpacked + "/licences")) {
        EXPECT_FALSE(is_empty(library.path())) << library;
        ++libraries;
    }
    EXPECT_GE(libraries, 22);
}

TEST_F(Wine, EachFormatGivesWhatItDoesOnLinuxUnderAnyName) {
    for (const char* name :
         {"acescg-ref.exr", "yc.exr", "pq-icc-cicp.png", "gainmap.jpg", "freeimage-exposure0.hdr",
          "scrgb.dds", "scrgb.jxr", "exif-rotated.png"}) {
        const std::string copy = folder / std::string("日本 é&$").append(name);
        std::filesystem::copy_file(caseFile(name), copy);
        const Json there =
            Json::parse(runTool(hdrlabCommand({"analyze", copy, "--json"}))).flatten();
        const Json here = askLinux({"analyze", copy}).flatten();
        for (const auto& [key, value] : here.items()) {
            if (value.is_number()) {
                EXPECT_NEAR(there.at(key), value, 1e-4 * std::abs(value.get<double>()) + 1e-6)
                    << name << key;
            } else {
                EXPECT_EQ(there.at(key), value) << name << key;
            }
        }
    }
    const std::string jxr = readText(caseFile("scrgb.jxr"));
    writeText(folder / "cut.jxr", jxr.substr(0, jxr.size() / 2));
    const Outcome cut = runHdrlab({"analyze", folder / "cut.jxr"});
    EXPECT_EQ(cut.status, 2);
    EXPECT_CONTAINS(cut.err, "truncated");
}

TEST_F(Wine, ScreenshotsMoveBothWaysAndCmdGetsTheExitCodes) {
    std::filesystem::copy_file(sourceFile("assets/looks/bleach.cube"), folder / "löök.cube");
    const Words picture{
        "render", "--image", "sample:gain-map",   "--size", "96x72", "--mode", "pq", "--tonemap",
        "aces2",  "--lut",   folder / "löök.cube"};
    for (const char* side : {"a/sub", "b/sub"}) std::filesystem::create_directories(folder / side);
    runTool(hdrlabCommand(picture + Words{"--out", folder / "windows.png"}));
    runTool({builtFile("hdrlab"), "render", "--preset", folder / "windows.png", "--out",
             folder / "a/sub/é.png"});
    runTool(hdrlabCommand(
        {"render", "--preset", folder / "a/sub/é.png", "--out", folder / "b/sub/é.png"}));
    EXPECT_EQ(askLinux({"compare", folder / "windows.png", folder / "a/sub/é.png"})["pass"], true);

    EXPECT_EQ(runHdrlab({"compare", folder / "a", folder / "b", "--report", folder / "report.html"})
                  .status,
              0);
    runTool(hdrlabCommand(picture + Words{"--exposure", "1", "--out", folder / "b/sub/é.png"}));
    writeText(
        folder / "check.bat",
        "@echo off\r\nset PATH=%1\r\nhdrlab compare a b --diff d >out.txt\r\necho %errorlevel%\r\n"
        "hdrlab probe 1 1 >NUL 2>NUL\r\necho %errorlevel%\r\nhdrlab compare a b --update "
        ">NUL\r\nhdrlab compare a b >NUL\r\necho %errorlevel%\r\n");
    EXPECT_EQ(runTool(Words{"env", "-C", folder.path()} + wine("cmd") +
                      Words{"/c", "check.bat", std::filesystem::path(unpacked).filename()}),
              "1\r\n2\r\n0\r\n");
    EXPECT_CONTAINS(readText(folder / "out.txt"), "sub/é.png");
}

TEST_F(Wine, TheOtherCommandsWork) {
    EXPECT_EQ(Json::parse(runTool(hdrlabCommand({"probe", "8", "2", "0.5", "--json"})))["pq_code"],
              askLinux({"probe", "8", "2", "0.5"})["pq_code"]);
    EXPECT_CONTAINS(runTool(hdrlabCommand({"export", "--glsl"})),
                    "vec3 hdrlabOutput(vec3 rgb) {\n");
    EXPECT_GT(Json::parse(runTool(hdrlabCommand({"bench", "--size", "64x36", "--image",
                                                 "sample:gain-map", "--json"})))["output_pass_ms"],
              0);
    EXPECT_CONTAINS(runTool(hdrlabCommand({"--version"})),
                    "Reads EXR, Radiance, PFM, PNG, JPEG, DDS, BMP, PNM, TGA and JPEG XR.");

    const Json info = Json::parse(runTool(hdrlabCommand({"info", "--self-test", "--json"})));
    EXPECT_EQ(info["platform"], "windows");
    EXPECT_EQ(info["self_test"]["sdr10"]["route"], "read-back");
    EXPECT_EQ(info["modes"]["pq"]["native"], false);
    const Outcome forced = runHdrlab({"info", "--route", "interop"});
    EXPECT_EQ(forced.status, 3);
    EXPECT_CONTAINS(forced.err, "no WGL_NV_DX_interop2");
}

}  // namespace
}  // namespace hdrlab::test
