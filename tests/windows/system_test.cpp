// Files, processes, fonts, quoting and the full screen on Windows.
#include <gtest/gtest.h>

#include "app/cli/compare/folder_pairs.hpp"
#include "app/settings/preset.hpp"
#include "app/settings/shell_command.hpp"
#include "app/window/desktop_window.hpp"
#include "app/window/file_loader.hpp"
#include "renderer/support/system.hpp"
#include "renderer/support/system_font.hpp"
#include "renderer/support/windows/win32.hpp"
#include "tests/support/files.hpp"

#define GLFW_EXPOSE_NATIVE_WIN32
#include <GLFW/glfw3.h>
#include <GLFW/glfw3native.h>

namespace hdrlab::test {
namespace {

size_t filesIn(const TempFolder& folder) {
    return std::distance(std::filesystem::directory_iterator(folder.path()), {});
}

// The names and the value are those of GLFW's win32_init.c.
TEST(WindowsProgram, AsksForALaptopsFastGpuWhichTheLibraryLeavesToItsUser) {
    const std::filesystem::path tests = win32::programPath();
    HMODULE program = LoadLibraryExW((tests.parent_path().parent_path() / "hdrlab.exe").c_str(),
                                     nullptr, DONT_RESOLVE_DLL_REFERENCES);
    ASSERT_NE(program, nullptr);
    for (const char* name : {"NvOptimusEnablement", "AmdPowerXpressRequestHighPerformance"}) {
        const auto* value = reinterpret_cast<const DWORD*>(GetProcAddress(program, name));
        EXPECT_TRUE(value != nullptr && *value == 1) << name;
        EXPECT_EQ(GetProcAddress(GetModuleHandleW(nullptr), name), nullptr) << name;
    }
    FreeLibrary(program);
}

TEST(WindowsFiles, AnyNameIsWrittenReplacedAndRead) {
    const TempFolder folder;
    const std::string path = folder / "日本é 😀.txt";
    EXPECT_TRUE(writeNewFile(path, asBytes("one\r\n")));
    EXPECT_FALSE(writeNewFile(path, asBytes("two")));
    EXPECT_EQ(asText(readFile(path, 99)), "one\r\n");
    writeFile(path, asBytes("three\n"));
    EXPECT_EQ(asText(readFile(path, 99)), "three\n");
    EXPECT_NE(GetFileAttributesW((win32::wideOf(folder.path()) + L"\\日本é 😀.txt").c_str()),
              INVALID_FILE_ATTRIBUTES);
    EXPECT_EQ(filesIn(folder), 1U);
}

TEST(WindowsFiles, OneThatCannotBeReplacedStaysWholeAndTheCauseIsNamed) {
    const TempFolder folder;
    const std::string path = folder / "held.txt";
    const auto replace = [&] { writeFile(path, asBytes("new")); };
    writeText(path, "old");
    {
        const win32::Handle held(CreateFileW(win32::wideOf(path).c_str(), GENERIC_READ,
                                             FILE_SHARE_READ, nullptr, OPEN_EXISTING, 0, nullptr));
        EXPECT_CONTAINS(inputErrorOf(replace), "another program has it open");
    }
    EXPECT_EQ(readText(path), "old");
    EXPECT_EQ(filesIn(folder), 1U);
    EXPECT_CONTAINS(inputErrorOf([&] { writeFile(folder / "no/file", {}); }),
                    "its folder does not exist");
    EXPECT_CONTAINS(inputErrorOf([&] { readFile(folder.path(), 99); }), "it is a folder");
    EXPECT_CONTAINS(inputErrorOf([&] { readFile(path, 2); }), "larger than the limit");
}

TEST(WindowsFiles, APresetFromLinuxFindsItsLutBesideIt) {
    const TempFolder folder;
    writeText(folder / "look.cube", "");
    const Preset preset = parsePreset("lut = '/home/somebody/look.cube'", folder.path());
    EXPECT_EQ(preset.settings().lut, folder / "look.cube");
    EXPECT_EQ(parsePreset(presetText(preset)).settings().lut, folder / "look.cube");
}

TEST(WindowsFiles, APathOnTheNetworkStaysAsItIs) {
    const Preset preset = parsePreset(R"(lut = '\\nas\share\l.cube')", R"(C:\presets)");
    EXPECT_EQ(withFullPaths(preset.overrides).appliedTo({}).lut, R"(\\nas\share\l.cube)");
    EXPECT_EQ(fullPath("a.png"), std::filesystem::current_path() / "a.png");
}

TEST(WindowsFiles, FoldersPairNamesThatDifferInCase) {
    const TempFolder folder;
    writeText(folder / "a/Shot É.exr", "");
    writeText(folder / "b/shot é.exr", "");
    const std::vector<FolderPair> pairs = pairFolders(folder / "a", folder / "b").pairs;
    ASSERT_EQ(pairs.size(), 1U);
    EXPECT_EQ(pairs.front().inB, "shot é.exr");
}

TEST(WindowsWindow, TheFullScreenLetsOtherWindowsComeInFront) {
    DesktopWindow window({.size = {200, 120}});
    window.toggleFullscreen("");
    EXPECT_TRUE(window.isFullscreen());
    EXPECT_EQ(window.sizePixels(),
              glm::ivec2(GetSystemMetrics(SM_CXSCREEN), GetSystemMetrics(SM_CYSCREEN)));
    EXPECT_EQ(GetWindowLongW(glfwGetWin32Window(window.handle()), GWL_EXSTYLE) & WS_EX_TOPMOST, 0);
    window.toggleFullscreen("");
    EXPECT_FALSE(window.isFullscreen());
    EXPECT_EQ(window.sizePixels(), glm::ivec2(200, 120));
}

// Windows keeps the taskbar above a maximised window, whatever its size.
TEST(WindowsWindow, AMaximisedOneIsRestoredForTheFullScreenAndMaximisedAfterIt) {
    DesktopWindow window({.size = {200, 120}});
    HWND handle = glfwGetWin32Window(window.handle());
    glfwMaximizeWindow(window.handle());
    window.toggleFullscreen("");
    EXPECT_FALSE(IsZoomed(handle));
    window.toggleFullscreen("");
    EXPECT_TRUE(IsZoomed(handle));
    glfwRestoreWindow(window.handle());
    EXPECT_EQ(window.sizePixels(), glm::ivec2(200, 120));
}

TEST(WindowsProcess, ASubprocessReturnsItsResultAndNotItsCrash) {
    std::array<std::byte, 1> result{};
    const SubprocessWork invert = [](ByteView in, std::span<std::byte> out) {
        out[0] = ~std::byte{in[1]};
    };
    EXPECT_TRUE(runInSubprocess(invert, asBytes("\x01\x0f"), result));
    EXPECT_EQ(result[0], std::byte{0xf0});
    EXPECT_FALSE(runInSubprocess(
        [](ByteView, std::span<std::byte>) {
            RaiseException(EXCEPTION_ACCESS_VIOLATION, 0, 0, nullptr);
        },
        {}, result));
    EXPECT_FALSE(runInSubprocess([](ByteView, std::span<std::byte>) { std::abort(); }, {}, result));
}

TEST(WindowsProcess, QuotedWordsComeThroughCmdAsText) {
    const TempFolder folder;
    const std::string program = win32::utf8Of(win32::programPath());
    std::string line = shellWord(program) + " --escaped --echo";
    std::string expected = "--echo\n";
    for (const char* word : {R"(C:\My pictures\)", "a&b|c>d^e", "$x `y' (z), w;", "日本é", "",
                             "%PATH% 100%!", R"(say "why?24" “so”)"}) {
        line.append(" ").append(shellWord(word));
        expected.append(word).append("\n");
    }
    line.append(" >").append(shellWord(folder / "out"));
    // cmd takes off the first quote and the last.
    _wsystem((L'"' + win32::wideOf(line) + L'"').c_str());
    EXPECT_EQ(readText(folder / "out"), expected) << line;
    // By PowerShell's about_Quoting_Rules, these are all that it acts on between double quotes.
    for (const char* special : {"$", "`", "“", "”", "„"})
        EXPECT_FALSE(contains(shellWord(special), special));
    EXPECT_CONTAINS(inputErrorOf([] { unescaped({"--escaped", "a?2"}); }), "two hex digits");
}

TEST(WindowsFiles, AChangedFileIsReadAgainOnceItsWriterLetsGo) {
    const TempFolder folder;
    LayeredSettings state({{&Settings::lut, folder / "look.cube"}});
    const Settings& settings = state.get();
    writeText(settings.lut, "LUT_1D_SIZE 2\n0 0 0\n1 1 1\n");
    ui::Notices notices;
    FileLoader loader(loadFiles(filePathsOf(settings)), settings, [] {});
    const auto comesToSay = [&](std::string_view part) {
        for (int turn = 0; turn < 6000; ++turn, Sleep(20)) {
            loader.update(state, notices);
            if (notices.texts().size() == 1 && contains(notices.texts()[0], part)) return true;
        }
        return false;
    };
    writeText(settings.lut, "LUT_1D_SIZE 3\n0 0 0\n0 0 0\n1 1 1\n");
    {
        const win32::Handle lock(CreateFileW(win32::wideOf(settings.lut).c_str(), GENERIC_WRITE, 0,
                                             nullptr, OPEN_EXISTING, 0, nullptr));
        EXPECT_TRUE(comesToSay("another program has locked it"));
    }
    EXPECT_TRUE(comesToSay("look.cube again."));
}

TEST(WindowsSystem, HasFontsAndAFolderForSettings) {
    for (const std::string& font : {systemFonts().regular, systemFonts().medium})
        EXPECT_GT(readFile(font, 1 << 30).size(), 10000U);
    const std::string own = environmentVariable("APPDATA");
    for (const std::string& data : {std::string(R"(\\server\share\Roaming)"), own}) {
        _wputenv_s(L"APPDATA", win32::wideOf(data).c_str());
        EXPECT_EQ(configFolder().string(), data + "\\hdrlab");
    }
}

}  // namespace
}  // namespace hdrlab::test
