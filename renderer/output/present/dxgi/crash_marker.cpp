#include "renderer/output/present/dxgi/crash_marker.hpp"

#include <atomic>
#include <utility>
#include <vector>

namespace hdrlab::dxgi {
namespace {

CrashMarker* watchedMarker = nullptr;
std::atomic<DWORD> watchedThread = 0;

// Unlike APPDATA, it does not follow the user to other machines.
std::wstring localDataFolder() {
    std::wstring folder(32768, L'\0');
    folder.resize(
        GetEnvironmentVariableW(L"LOCALAPPDATA", folder.data(), static_cast<DWORD>(folder.size())));
    return folder;
}

std::wstring parentOf(const std::wstring& path) {
    return path.substr(0, path.rfind(L'\\'));
}

std::vector<std::wstring> markersLeftBehind(const std::wstring& prefix) {
    std::vector<std::wstring> paths;
    WIN32_FIND_DATAW found{};
    HANDLE search =
        prefix.empty() ? INVALID_HANDLE_VALUE : FindFirstFileW((prefix + L"*").c_str(), &found);
    if (search == INVALID_HANDLE_VALUE) return paths;
    do {
        const std::wstring path = parentOf(prefix) + L"\\" + found.cFileName;
        HANDLE file = CreateFileW(path.c_str(), GENERIC_READ, FILE_SHARE_READ, nullptr,
                                  OPEN_EXISTING, 0, nullptr);
        if (file == INVALID_HANDLE_VALUE) continue;
        CloseHandle(file);
        paths.push_back(path);
    } while (FindNextFileW(search, &found) != FALSE);
    FindClose(search);
    return paths;
}

}  // namespace

CrashMarker::CrashMarker(const std::string& driver) {
    const std::wstring folder = localDataFolder();
    if (folder.empty()) return;
    prefix_ = folder + LR"(\hdrlab\interop-crashes\)" +
              std::to_wstring(std::hash<std::string>()(driver)) + L"-";
    path_ = prefix_ + std::to_wstring(GetCurrentProcessId());
}

bool CrashMarker::wasLeftBehind() const {
    return !markersLeftBehind(prefix_).empty();
}

void CrashMarker::removeThoseLeftBehind() const {
    for (const std::wstring& path : markersLeftBehind(prefix_)) DeleteFileW(path.c_str());
}

// It allocates nothing of its own, as it runs after a fault.
void CrashMarker::place() {
    if (file_ == INVALID_HANDLE_VALUE)
        file_ = CreateFileW(path_.c_str(), GENERIC_WRITE | DELETE, 0, nullptr, CREATE_ALWAYS, 0,
                            nullptr);
}

// It sees an exception before any handler does. If the driver deals with it, the Watch ends as
// usual.
LONG WINAPI CrashMarker::onException(EXCEPTION_POINTERS* exception) {
    // The system's own errors start with 0xC, and the exceptions of C++ do not.
    if (exception->ExceptionRecord->ExceptionCode >> 28 == 0xC &&
        watchedThread == GetCurrentThreadId())
        watchedMarker->place();
    return EXCEPTION_CONTINUE_SEARCH;
}

CrashMarker::Watch::Watch(CrashMarker* marker) : marker_(marker) {
    if (marker == nullptr) return;
    watchedMarker = marker;
    watchedThread = GetCurrentThreadId();
    handler_ = AddVectoredExceptionHandler(1, onException);
}

CrashMarker::Watch::~Watch() {
    if (marker_ == nullptr) return;
    watchedThread = 0;
    RemoveVectoredExceptionHandler(handler_);
    HANDLE file = std::exchange(marker_->file_, INVALID_HANDLE_VALUE);
    if (file == INVALID_HANDLE_VALUE) return;
    // Between closing it and deleting it by name, another process could take it for a crash.
    FILE_DISPOSITION_INFO deleted{TRUE};
    SetFileInformationByHandle(file, FileDispositionInfo, &deleted, sizeof(deleted));
    CloseHandle(file);
}

void CrashMarker::Watch::placeNow() const {
    if (marker_ != nullptr) marker_->place();
}

bool CrashMarker::Watch::placeOnDisk() const {
    if (marker_ == nullptr || marker_->path_.empty()) return false;
    const std::wstring folder = parentOf(marker_->path_);
    for (const std::wstring& each : {parentOf(folder), folder})
        CreateDirectoryW(each.c_str(), nullptr);
    marker_->place();
    if (marker_->file_ == INVALID_HANDLE_VALUE) return false;
    FlushFileBuffers(marker_->file_);
    return true;
}

}  // namespace hdrlab::dxgi
