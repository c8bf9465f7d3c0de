// What Windows says about the monitor that a window is on.
#pragma once

#include <chrono>

#include <hdrlab/display.hpp>

#include "renderer/output/present/dxgi/com.hpp"

namespace hdrlab::dxgi {

class DisplayWatch {
public:
    explicit DisplayWatch(HWND window);
    DisplayWatch(const DisplayWatch&) = delete;
    DisplayWatch& operator=(const DisplayWatch&) = delete;
    ~DisplayWatch();

    // It is cheap enough for every frame.
    const DisplayInfo& current();
    // False if DXGI lists no output for the monitor, and the facts are all fallbacks.
    bool isDescribed() const { return output_.Monitor != nullptr; }

private:
    HWND window_;
    UINT_PTR timer_;
    ComPtr<IDXGIFactory2> factory_;
    HMONITOR monitor_ = nullptr;
    DXGI_OUTPUT_DESC1 output_{};
    std::chrono::steady_clock::time_point lastRead_;
    DisplayInfo display_;
};

// "Windows 10.0.26100", or Wine and its version.
std::string windowsName();

}  // namespace hdrlab::dxgi
