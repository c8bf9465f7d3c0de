#include "renderer/support/file.hpp"

#include <algorithm>
#include <atomic>

#include <fmt/core.h>

#include "renderer/support/error.hpp"
#include "renderer/support/interrupts.hpp"
#include "renderer/support/windows/win32.hpp"

namespace hdrlab {
namespace {

namespace fs = std::filesystem;

constexpr size_t kMostAtOnce = size_t{1} << 26;

[[noreturn]] void fail(const fs::path& path, std::string_view verb, std::string_view cause) {
    throw InputError(fmt::format("{}: cannot {}: {}", win32::utf8Of(path.native()), verb, cause));
}

[[noreturn]] void failToRead(const fs::path& path, DWORD cause) {
    if (cause != ERROR_SHARING_VIOLATION && cause != ERROR_LOCK_VIOLATION)
        fail(path, "read", win32::describe(cause));
    throw FileInUse(fmt::format("{}: cannot read: another program has locked it",
                                win32::utf8Of(path.native())));
}

// Others may go on writing, renaming and deleting it.
HANDLE openFile(const fs::path& path, DWORD access, DWORD disposition) {
    return CreateFileW(path.c_str(), access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                       nullptr, disposition, FILE_ATTRIBUTE_NORMAL, nullptr);
}

void refuseFolder(const fs::path& path, std::string_view verb) {
    const DWORD attributes = GetFileAttributesW(path.c_str());
    if (attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY) != 0)
        fail(path, verb, "it is a folder, not a file");
}

bool writeAll(const win32::Handle& file, ByteView bytes) {
    for (DWORD written = 0; !bytes.empty(); bytes = bytes.subspan(written)) {
        if (WriteFile(file.get(), bytes.data(),
                      static_cast<DWORD>(std::min(bytes.size(), kMostAtOnce)), &written,
                      nullptr) == FALSE)
            return false;
    }
    return true;
}

// The new contents of `target`, safely on its disk under another name.
class Draft {
public:
    Draft(const fs::path& target, ByteView bytes) {
        static std::atomic<int> serial = 0;
        path_ = target.parent_path() / fmt::format(".hdrlab-{}-{}-{:x}.tmp", GetCurrentProcessId(),
                                                   serial++, GetTickCount64());
        const win32::Handle file(openFile(path_, GENERIC_WRITE, CREATE_NEW));
        if (file.isOpen() && writeAll(file, bytes) && FlushFileBuffers(file.get()) != FALSE) return;
        const DWORD cause = GetLastError();
        if (file.isOpen()) DeleteFileW(path_.c_str());
        fail(target, "write",
             cause == ERROR_PATH_NOT_FOUND ? "its folder does not exist" : win32::describe(cause));
    }
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft() { DeleteFileW(path_.c_str()); }

    // Returns the error. A virus scanner or an indexer often holds a new file for a moment.
    DWORD moveTo(const fs::path& target, DWORD flags) const {
        for (int attempt = 1;
             MoveFileExW(path_.c_str(), target.c_str(), flags | MOVEFILE_WRITE_THROUGH) == FALSE;
             ++attempt) {
            const DWORD cause = GetLastError();
            if (attempt == 10 || (cause != ERROR_ACCESS_DENIED && cause != ERROR_SHARING_VIOLATION))
                return cause;
            Sleep(50);
        }
        return ERROR_SUCCESS;
    }

private:
    InterruptsDeferred deferred_;  // So that none leaves the draft behind.
    fs::path path_;
};

// Where a link leads, so that it keeps pointing at the new contents.
fs::path finalPathOf(const win32::Handle& file, const fs::path& path) {
    if ((GetFileAttributesW(path.c_str()) & FILE_ATTRIBUTE_REPARSE_POINT) == 0) return path;
    std::wstring found(32768, L'\0');
    found.resize(
        GetFinalPathNameByHandleW(file.get(), found.data(), static_cast<DWORD>(found.size()), 0));
    return found.empty() ? path : fs::path(found);
}

}  // namespace

fs::path fullPath(const fs::path& path) {
    std::wstring full(32768, L'\0');
    const DWORD length =
        GetFullPathNameW(path.c_str(), static_cast<DWORD>(full.size()), full.data(), nullptr);
    return length == 0 || length >= full.size() ? path : fs::path(full.substr(0, length));
}

Bytes readFile(const fs::path& path, size_t maxBytes) {
    refuseFolder(path, "read");
    const win32::Handle file(openFile(path, GENERIC_READ, OPEN_EXISTING));
    if (!file.isOpen()) failToRead(path, GetLastError());
    LARGE_INTEGER size{};
    if (GetFileType(file.get()) != FILE_TYPE_DISK || GetFileSizeEx(file.get(), &size) == FALSE)
        fail(path, "read", "it is not a regular file");
    if (static_cast<size_t>(size.QuadPart) > maxBytes)
        fail(path, "read", fmt::format("it is larger than the limit of {} MiB", maxBytes >> 20));

    Bytes bytes(static_cast<size_t>(size.QuadPart));
    size_t filled = 0;
    for (DWORD got = 1; filled < bytes.size() && got != 0; filled += got) {
        if (ReadFile(file.get(), &bytes[filled],
                     static_cast<DWORD>(std::min(bytes.size() - filled, kMostAtOnce)), &got,
                     nullptr) == FALSE)
            failToRead(path, GetLastError());
    }
    bytes.resize(filled);
    return bytes;
}

void writeFile(const fs::path& path, ByteView bytes) {
    refuseFolder(path, "write");
    fs::path target = path;
    if (const win32::Handle old(openFile(path, GENERIC_WRITE, OPEN_EXISTING)); !old.isOpen()) {
        const DWORD cause = GetLastError();
        // Any other cause, such as a read-only file, must not be got round by renaming.
        if (cause != ERROR_FILE_NOT_FOUND && cause != ERROR_PATH_NOT_FOUND &&
            cause != ERROR_SHARING_VIOLATION)
            fail(path, "write", win32::describe(cause));
    } else if (GetFileType(old.get()) == FILE_TYPE_DISK) {
        target = finalPathOf(old, path);
    } else {
        // A device or a pipe, such as NUL, cannot be renamed over.
        if (!writeAll(old, bytes)) fail(path, "write", win32::describe(GetLastError()));
        return;
    }
    const DWORD cause = Draft(target, bytes).moveTo(target, MOVEFILE_REPLACE_EXISTING);
    if (cause == ERROR_ACCESS_DENIED || cause == ERROR_SHARING_VIOLATION)
        fail(path, "write", "another program has it open");
    if (cause != ERROR_SUCCESS) fail(path, "write", win32::describe(cause));
}

bool writeNewFile(const fs::path& path, ByteView bytes) {
    const DWORD cause = Draft(path, bytes).moveTo(path, 0);
    if (cause == ERROR_ALREADY_EXISTS || cause == ERROR_FILE_EXISTS) return false;
    if (cause != ERROR_SUCCESS) fail(path, "write", win32::describe(cause));
    return true;
}

}  // namespace hdrlab
