#include "renderer/support/system_font.hpp"

#include <array>
#include <filesystem>

#include "renderer/support/system.hpp"
#include "renderer/support/windows/win32.hpp"

namespace hdrlab {
namespace {

std::filesystem::path fontFolder() {
    return win32::wideOf(environmentVariable("WINDIR") + "\\Fonts");
}

// The file of the first of these that is installed.
std::string firstInstalled(std::initializer_list<const wchar_t*> names) {
    for (const wchar_t* name : names) {
        std::array<wchar_t, 1024> file{};
        DWORD bytes = sizeof(file);
        if (RegGetValueW(HKEY_LOCAL_MACHINE,
                         LR"(SOFTWARE\Microsoft\Windows NT\CurrentVersion\Fonts)",
                         std::wstring(name).append(L" (TrueType)").c_str(), RRF_RT_REG_SZ, nullptr,
                         file.data(), &bytes) != ERROR_SUCCESS)
            continue;
        // The value is a whole path only for a font that lies elsewhere.
        const std::filesystem::path path = fontFolder() / file.data();
        if (GetFileAttributesW(path.c_str()) != INVALID_FILE_ATTRIBUTES)
            return win32::utf8Of(path.native());
    }
    return "";
}

}  // namespace

// Windows always has the first of each list. The others are for Wine and for Server Core.
const FontFiles& systemFonts() {
    static const FontFiles files{
        firstInstalled(
            {L"Segoe UI", L"Roboto", L"Roboto Regular", L"Arial", L"DejaVu Sans", L"Tahoma"}),
        firstInstalled({L"Segoe UI Semibold", L"Roboto Medium", L"Arial Bold", L"DejaVu Sans Bold",
                        L"Tahoma"}),
        firstInstalled({L"Consolas", L"DejaVu Sans Mono", L"Courier New"})};
    return files;
}

// Windows' own for Japanese, Chinese, Korean, Thai, the Indian scripts and symbols.
std::vector<FontFace> fallbackFontsFor(char32_t /*letter*/) {
    std::vector<FontFace> faces{{systemFonts().regular}};
    for (const char* name : {"YuGothR.ttc", "msyh.ttc", "malgun.ttf", "LeelawUI.ttf", "Nirmala.ttf",
                             "Nirmala.ttc", "seguisym.ttf"})
        faces.push_back({win32::utf8Of((fontFolder() / name).native())});
    return faces;
}

}  // namespace hdrlab
