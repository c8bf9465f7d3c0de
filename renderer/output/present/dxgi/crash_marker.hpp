// A file that outlives a crash in the driver, so that the next launch can keep away from its cause.
// A library cannot probe in a subprocess, and a driver that has crashed cannot be used again.
#pragma once

#include <windows.h>

#include <string>

namespace hdrlab::dxgi {

// A process keeps its marker open. So one that anybody can open was left by a process that died.
class CrashMarker {
public:
    // For people. It has no user's name in it.
    static constexpr const char* kFolder = R"(%LOCALAPPDATA%\hdrlab\interop-crashes)";

    // `driver` is any text that changes with the GPU and with its driver's version.
    explicit CrashMarker(const std::string& driver);

    bool wasLeftBehind() const;
    void removeThoseLeftBehind() const;

    // While it lives, a fault on this thread places the marker. A process that is merely killed
    // leaves none. Only one may live at a time.
    class Watch {
    public:
        // With null it does nothing.
        explicit Watch(CrashMarker* marker);
        Watch(const Watch&) = delete;
        Watch& operator=(const Watch&) = delete;
        ~Watch();

        // This also covers a hang, and a crash on the driver's own threads, but it is too slow for
        // every frame.
        void placeNow() const;
        // The same, and a crash of Windows itself. False if the marker cannot be written.
        bool placeOnDisk() const;

    private:
        CrashMarker* marker_;
        void* handler_ = nullptr;
    };

private:
    static LONG WINAPI onException(EXCEPTION_POINTERS* exception);
    void place();

    std::wstring
        prefix_;  // Of the path of every marker of this driver. Empty if there is no folder.
    std::wstring path_;
    HANDLE file_ = INVALID_HANDLE_VALUE;
};

}  // namespace hdrlab::dxgi
