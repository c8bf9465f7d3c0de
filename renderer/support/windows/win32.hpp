// What the Windows half of support/ shares.
#pragma once

#include <windows.h>

#include <string>
#include <string_view>
#include <vector>

namespace hdrlab::win32 {

std::string utf8Of(std::wstring_view text);
std::wstring wideOf(std::string_view text);

// Windows's own words for an error, as a clause with no full stop.
std::string describe(DWORD error);

std::wstring programPath();

// If these arguments are from runInSubprocess(), does its work and ends the process.
void serveAsSubprocess(const std::vector<std::string>& arguments);

class Handle {
public:
    explicit Handle(HANDLE handle) : handle_(handle) {}
    Handle(const Handle&) = delete;
    Handle& operator=(const Handle&) = delete;
    ~Handle() {
        if (isOpen()) CloseHandle(handle_);
    }

    bool isOpen() const { return handle_ != nullptr && handle_ != INVALID_HANDLE_VALUE; }
    HANDLE get() const { return handle_; }

private:
    HANDLE handle_;
};

}  // namespace hdrlab::win32
