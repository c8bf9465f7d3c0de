// Direct3D 11 and DXGI, and how their calls fail.
#pragma once

#include <d3d11.h>
#include <dxgi1_6.h>
#include <wrl/client.h>

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include <fmt/core.h>
#include <hdrlab/backbuffer.hpp>
#include <hdrlab/error.hpp>

namespace hdrlab::dxgi {

using Microsoft::WRL::ComPtr;

// What GL tells of the GPU that it runs on.
struct Gpu {
    UINT vendorId = 0;  // The PCI number of its maker, or 0 if that is not known.
    std::optional<LUID> luid;
};

inline void check(HRESULT result, std::string_view call) {
    if (FAILED(result))
        throw DisplayError(
            fmt::format("{} failed with {:#010x}", call, static_cast<uint32_t>(result)));
}

// Null if this Windows is too old to have that interface.
template <typename To, typename From>
ComPtr<To> as(const ComPtr<From>& object) {
    ComPtr<To> other;
    object->QueryInterface(IID_PPV_ARGS(&other));
    return other;
}

inline ComPtr<IDXGIFactory2> makeFactory() {
    ComPtr<IDXGIFactory2> factory;
    check(CreateDXGIFactory1(IID_PPV_ARGS(&factory)), "CreateDXGIFactory1");
    return factory;
}

constexpr DXGI_FORMAT formatOf(Mode mode) {
    if (mode == Mode::scrgb) return DXGI_FORMAT_R16G16B16A16_FLOAT;
    return mode == Mode::sdr8 ? DXGI_FORMAT_R8G8B8A8_UNORM : DXGI_FORMAT_R10G10B10A2_UNORM;
}

inline std::string utf8Of(const wchar_t* name) {
    std::array<char, 512> text{};
    WideCharToMultiByte(CP_UTF8, 0, name, -1, text.data(), text.size() - 1, nullptr, nullptr);
    return text.data();
}

// A function that Windows gave by name, as its true type.
template <typename Function, typename Found>
Function functionAs(Found found) {
    return reinterpret_cast<Function>(reinterpret_cast<void (*)()>(found));
}

}  // namespace hdrlab::dxgi
