// A Direct3D 11 device, and its flip-model swap chain on one window.
#pragma once

#include "renderer/output/present/dxgi/com.hpp"
#include "renderer/output/present/image_description.hpp"

namespace hdrlab::dxgi {

// A window can have only one at a time. Every call may throw DisplayError.
class FlipChain {
public:
    // It starts in sdr8, on that GPU's adapter if it can be found.
    FlipChain(HWND window, Size size, const Gpu& gpu, bool debug);
    FlipChain(const FlipChain&) = delete;
    FlipChain& operator=(const FlipChain&) = delete;
    ~FlipChain();

    ID3D11Device& device() const { return *device_.Get(); }
    ID3D11DeviceContext& context() const { return *context_.Get(); }
    // After a driver's crash or update. Nothing that was made with it works again.
    bool isLost() const { return FAILED(device_->GetDeviceRemovedReason()); }
    bool canTear() const { return flags_ != 0; }
    const std::string& adapterName() const { return adapterName_; }
    // 0 if DXGI does not say.
    int64_t driverVersion() const { return driverVersion_.QuadPart; }
    // The last that DXGI took.
    const HdrMetadata& metadata() const { return metadata_; }

    // No backbuffer may be held. If it throws, call it again with a mode that works.
    void configure(Mode mode, Size size);
    void setMetadata(const HdrMetadata& metadata);
    ComPtr<ID3D11Texture2D> backbuffer() const;
    void present(bool vsync);

private:
    void makeDevice(const Gpu& gpu, bool debug);
    void passOnDebugMessages() const;

    ComPtr<ID3D11Device> device_;
    ComPtr<ID3D11DeviceContext> context_;
    ComPtr<IDXGISwapChain4> chain_;
    ComPtr<ID3D11InfoQueue> messages_;
    UINT flags_ = 0;
    DXGI_FORMAT format_ = formatOf(Mode::sdr8);
    Size size_;
    std::string adapterName_;
    LARGE_INTEGER driverVersion_{};
    HdrMetadata askedMetadata_;
    HdrMetadata metadata_;
};

// "RGB_FULL_G2084_NONE_P2020".
std::string_view colorSpaceNameOf(Mode mode);

}  // namespace hdrlab::dxgi
