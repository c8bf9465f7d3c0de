#include "renderer/support/folder.hpp"

#include <memory>

#include <fmt/core.h>

#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"
#include "renderer/support/windows/win32.hpp"

namespace hdrlab {
namespace {

int64_t joined(DWORD high, DWORD low) {
    return static_cast<int64_t>(uint64_t{high} << 32 | low);
}

}  // namespace

std::vector<FolderEntry> entriesOf(const std::filesystem::path& folder) {
    WIN32_FIND_DATAW found{};
    HANDLE first = FindFirstFileW((folder / "*").c_str(), &found);
    if (first == INVALID_HANDLE_VALUE) {
        const DWORD cause = GetLastError();
        if (cause == ERROR_FILE_NOT_FOUND) return {};  // An empty drive has not even a dot.
        throw InputError(fmt::format("{}: cannot list: {}", win32::utf8Of(folder.native()),
                                     win32::describe(cause)));
    }
    const std::unique_ptr<void, decltype(&FindClose)> search(first, FindClose);
    std::vector<FolderEntry> entries;
    do {
        const std::string name = win32::utf8Of(found.cFileName);
        if (name == "." || name == "..") continue;
        entries.push_back(
            {name, (found.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0,
             (found.dwFileAttributes & FILE_ATTRIBUTE_HIDDEN) != 0 || name.starts_with('.'),
             static_cast<uint64_t>(joined(found.nFileSizeHigh, found.nFileSizeLow))});
    } while (FindNextFileW(search.get(), &found) != FALSE);
    return entries;
}

// MinGW's is_symlink() is never true. A file in OneDrive is a reparse point too, but is no link.
bool isLink(const std::filesystem::path& path) {
    WIN32_FIND_DATAW found{};
    HANDLE search = FindFirstFileW(path.c_str(), &found);
    if (search == INVALID_HANDLE_VALUE) return false;
    FindClose(search);
    return (found.dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT) != 0 &&
           IsReparseTagNameSurrogate(found.dwReserved0) != 0;
}

std::filesystem::path homeFolder() {
    return win32::wideOf(environmentVariable("USERPROFILE"));
}

std::vector<std::filesystem::path> drives() {
    std::vector<std::filesystem::path> found;
    const DWORD present = GetLogicalDrives();
    for (int letter = 0; letter < 26; ++letter) {
        if ((present >> letter & 1) != 0)
            found.emplace_back(fmt::format("{}:\\", static_cast<char>('A' + letter)));
    }
    return found;
}

// MinGW's last_write_time() counts only whole seconds.
FileStamp stampOf(const std::filesystem::path& file) {
    // Asking for no access keeps this out of the way of a program that is writing it.
    const win32::Handle handle(CreateFileW(file.c_str(), 0,
                                           FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                                           nullptr, OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, nullptr));
    BY_HANDLE_FILE_INFORMATION info{};
    if (!handle.isOpen() || GetFileInformationByHandle(handle.get(), &info) == FALSE) return {};
    return {joined(info.nFileSizeHigh, info.nFileSizeLow),
            joined(info.ftLastWriteTime.dwHighDateTime, info.ftLastWriteTime.dwLowDateTime),
            joined(info.ftCreationTime.dwHighDateTime, info.ftCreationTime.dwLowDateTime),
            joined(info.nFileIndexHigh, info.nFileIndexLow)};
}

}  // namespace hdrlab
