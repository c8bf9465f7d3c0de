#include "renderer/support/system.hpp"

#include "renderer/support/windows/win32.hpp"

// These need windows.h first.
#include <fcntl.h>
#include <io.h>
#include <shellapi.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>

#include <fmt/core.h>

namespace hdrlab {
namespace {

bool hasErrorOutput = true;
bool isWatched = false;

void silenceErrorOutput() {
    std::freopen("NUL", "wb", stderr);
    hasErrorOutput = false;
}

}  // namespace

std::string win32::utf8Of(std::wstring_view text) {
    const int length = static_cast<int>(text.size());
    std::string narrow(
        WideCharToMultiByte(CP_UTF8, 0, text.data(), length, nullptr, 0, nullptr, nullptr), '\0');
    WideCharToMultiByte(CP_UTF8, 0, text.data(), length, narrow.data(),
                        static_cast<int>(narrow.size()), nullptr, nullptr);
    return narrow;
}

std::wstring win32::wideOf(std::string_view text) {
    const int length = static_cast<int>(text.size());
    std::wstring wide(MultiByteToWideChar(CP_UTF8, 0, text.data(), length, nullptr, 0), L'\0');
    MultiByteToWideChar(CP_UTF8, 0, text.data(), length, wide.data(),
                        static_cast<int>(wide.size()));
    return wide;
}

std::string win32::describe(DWORD error) {
    std::array<wchar_t, 512> text{};
    const DWORD length = FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS,
                                        nullptr, error, 0, text.data(), text.size(), nullptr);
    const std::string message = utf8Of({text.data(), length});
    return length == 0 ? fmt::format("error {}", error)
                       : message.substr(0, message.find_last_not_of(".\r\n ") + 1);
}

std::wstring win32::programPath() {
    std::wstring path(32768, L'\0');
    path.resize(GetModuleFileNameW(nullptr, path.data(), static_cast<DWORD>(path.size())));
    return path;
}

std::vector<std::string> startProcess(int /*argc*/, char** /*argv*/) {
    // The C runtime's own are in the system's code page before Windows 10 1903.
    int count = 0;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int i = 1; i < count; ++i) arguments.push_back(win32::utf8Of(wide[i]));
    LocalFree(static_cast<void*>(wide));
    win32::serveAsSubprocess(arguments);

    // With no console there are no streams either, and fmt throws if it cannot write.
    if (GetFileType(GetStdHandle(STD_OUTPUT_HANDLE)) == FILE_TYPE_UNKNOWN)
        std::freopen("NUL", "wb", stdout);
    if (GetFileType(GetStdHandle(STD_ERROR_HANDLE)) == FILE_TYPE_UNKNOWN) silenceErrorOutput();
    // Redirected output is then the same bytes as on Linux.
    _setmode(_fileno(stdout), _O_BINARY);
    // The code page is the console's, and would outlast the program.
    static const UINT before = GetConsoleOutputCP();
    if (SetConsoleOutputCP(CP_UTF8) != FALSE) {
        std::atexit([] {
            std::fflush(nullptr);
            SetConsoleOutputCP(before);
        });
    }
    return arguments;
}

// The program itself links opengl32.dll.
void keepGlLoaded() {}

// It is a console program, because cmd and PowerShell wait for those and take their exit codes.
void becomeWindowProgram() {
    isWatched = true;
    std::array<DWORD, 2> processes{};
    if (GetConsoleProcessList(processes.data(), processes.size()) != 1 || !isErrorOutputATerminal())
        return;
    DWORD mode = 0;
    if (GetConsoleMode(GetStdHandle(STD_OUTPUT_HANDLE), &mode) != FALSE)
        std::freopen("NUL", "wb", stdout);
    silenceErrorOutput();
    FreeConsole();
}

void showError(const char* message) {
    if (hasErrorOutput || !isWatched) {
        std::fputs(fmt::format("hdrlab: {}\n", message).c_str(), stderr);
    } else {
        MessageBoxW(nullptr, win32::wideOf(message).c_str(), L"hdrlab", MB_ICONERROR);
    }
}

// PowerShell does not look in the current folder, and takes a quoted path as mere text.
std::string programWord() {
    const std::wstring folders = win32::wideOf(environmentVariable("PATH"));
    if (SearchPathW(folders.c_str(), L"hdrlab.exe", nullptr, 0, nullptr, nullptr) != 0)
        return "hdrlab";
    // The short form has no spaces, on a disk that keeps such names.
    std::wstring brief(MAX_PATH, L'\0');
    const DWORD length = GetShortPathNameW(win32::programPath().c_str(), brief.data(), MAX_PATH);
    const std::string path = win32::utf8Of(brief.substr(0, length < MAX_PATH ? length : 0));
    const auto isPlain = [](unsigned char c) {
        return std::isalnum(c) != 0 ||
               std::string_view("\\:.-_~").find(static_cast<char>(c)) != std::string_view::npos;
    };
    return !path.empty() && std::ranges::all_of(path, isPlain) ? path : ".\\hdrlab";
}

std::string environmentVariable(const char* name) {
    const wchar_t* value = _wgetenv(win32::wideOf(name).c_str());
    return value != nullptr ? win32::utf8Of(value) : "";
}

bool hasX11Display() {
    return false;
}

bool hasWaylandDisplay() {
    return false;
}

// _isatty() says yes to NUL too.
bool isErrorOutputATerminal() {
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) != FALSE;
}

std::filesystem::path configFolder() {
    const std::filesystem::path data = win32::wideOf(environmentVariable("APPDATA"));
    // It may be on a network share, which MinGW's is_absolute() does not know.
    return data.has_root_directory() ? data / "hdrlab" : "";
}

}  // namespace hdrlab
