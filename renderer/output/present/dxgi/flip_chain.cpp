#include "renderer/output/present/dxgi/flip_chain.hpp"

#include <cmath>
#include <utility>
#include <vector>

#include <epoxy/gl.h>

namespace hdrlab::dxgi {
namespace {

constexpr UINT kBuffers = 3;

DXGI_COLOR_SPACE_TYPE colorSpaceOf(Mode mode) {
    if (mode == Mode::pq) return DXGI_COLOR_SPACE_RGB_FULL_G2084_NONE_P2020;
    return mode == Mode::scrgb ? DXGI_COLOR_SPACE_RGB_FULL_G10_NONE_P709
                               : DXGI_COLOR_SPACE_RGB_FULL_G22_NONE_P709;
}

// GL and Direct3D can share a texture only on one GPU. Null stands for the default one.
ComPtr<IDXGIAdapter1> adapterFrom(const Gpu& gpu) {
    const ComPtr<IDXGIFactory2> factory = makeFactory();
    ComPtr<IDXGIAdapter1> adapter;
    ComPtr<IDXGIAdapter1> firstOfVendor;
    for (UINT index = 0; SUCCEEDED(factory->EnumAdapters1(index, &adapter)); ++index) {
        DXGI_ADAPTER_DESC1 description{};
        if (FAILED(adapter->GetDesc1(&description))) continue;
        const LUID luid = description.AdapterLuid;
        if (gpu.luid && gpu.luid->LowPart == luid.LowPart && gpu.luid->HighPart == luid.HighPart)
            return adapter;
        // This is only a guess, as both of a laptop's GPUs may have the same maker.
        if (gpu.vendorId != 0 && description.VendorId == gpu.vendorId &&
            firstOfVendor.Get() == nullptr)
            firstOfVendor = adapter;
    }
    return firstOfVendor;
}

ComPtr<IDXGIAdapter> adapterOf(const ComPtr<ID3D11Device>& device) {
    ComPtr<IDXGIAdapter> adapter;
    check(as<IDXGIDevice>(device)->GetAdapter(&adapter), "GetAdapter");
    return adapter;
}

bool allowsTearing(const ComPtr<IDXGIFactory2>& factory) {
    const auto modern = as<IDXGIFactory5>(factory);
    BOOL allowed = FALSE;
    return modern.Get() != nullptr &&
           SUCCEEDED(modern->CheckFeatureSupport(DXGI_FEATURE_PRESENT_ALLOW_TEARING, &allowed,
                                                 sizeof(allowed))) &&
           allowed != FALSE;
}

DXGI_HDR_METADATA_HDR10 hdr10Of(const HdrMetadata& metadata) {
    const auto units = [](double coordinate) {
        return static_cast<UINT16>(std::lround(coordinate * 50000));
    };
    const auto& [red, green, blue, white] =
        primariesOf(metadata.masteringGamut.value_or(Gamut::rec2020));
    return {.RedPrimary = {units(red.x), units(red.y)},
            .GreenPrimary = {units(green.x), units(green.y)},
            .BluePrimary = {units(blue.x), units(blue.y)},
            .WhitePoint = {units(white.x), units(white.y)},
            .MaxMasteringLuminance = metadata.masteringPeak,
            .MaxContentLightLevel = static_cast<UINT16>(metadata.maxCll),
            .MaxFrameAverageLightLevel = static_cast<UINT16>(metadata.maxFall)};
}

}  // namespace

FlipChain::FlipChain(HWND window, Size size, const Gpu& gpu, bool debug) : size_(size) {
    makeDevice(gpu, debug);
    const ComPtr<IDXGIAdapter> adapter = adapterOf(device_);
    DXGI_ADAPTER_DESC about{};
    check(adapter->GetDesc(&about), "GetDesc");
    adapterName_ = utf8Of(about.Description);
    adapter->CheckInterfaceSupport(__uuidof(IDXGIDevice), &driverVersion_);

    // A swap chain must come from the factory of its device's own adapter.
    ComPtr<IDXGIFactory2> factory;
    check(adapter->GetParent(IID_PPV_ARGS(&factory)), "GetParent");
    if (allowsTearing(factory)) flags_ = DXGI_SWAP_CHAIN_FLAG_ALLOW_TEARING;
    const DXGI_SWAP_CHAIN_DESC1 description{.Width = static_cast<UINT>(size.width),
                                            .Height = static_cast<UINT>(size.height),
                                            .Format = format_,
                                            .SampleDesc = {.Count = 1},
                                            .BufferUsage = DXGI_USAGE_RENDER_TARGET_OUTPUT,
                                            .BufferCount = kBuffers,
                                            .SwapEffect = DXGI_SWAP_EFFECT_FLIP_DISCARD,
                                            .AlphaMode = DXGI_ALPHA_MODE_IGNORE,
                                            .Flags = flags_};
    ComPtr<IDXGISwapChain1> chain;
    check(factory->CreateSwapChainForHwnd(device_.Get(), window, &description, nullptr, nullptr,
                                          &chain),
          "CreateSwapChainForHwnd");
    chain_ = as<IDXGISwapChain4>(chain);
    if (chain_.Get() == nullptr) throw DisplayError("this needs Windows 10 or later");
    // The window's library has its own full screen. That is borderless, where HDR and tearing both
    // work.
    factory->MakeWindowAssociation(window, DXGI_MWA_NO_WINDOW_CHANGES | DXGI_MWA_NO_ALT_ENTER);
}

// Direct3D destroys a swap chain only at the next flush, and until then the window takes no other.
FlipChain::~FlipChain() {
    chain_.Reset();
    context_->ClearState();
    context_->Flush();
}

void FlipChain::makeDevice(const Gpu& gpu, bool debug) {
    const ComPtr<IDXGIAdapter1> adapter = adapterFrom(gpu);
    const auto create = [&](IDXGIAdapter* on, D3D_DRIVER_TYPE type) {
        const auto with = [&](UINT flags) {
            return D3D11CreateDevice(on, type, nullptr, flags, nullptr, 0, D3D11_SDK_VERSION,
                                     &device_, nullptr, &context_);
        };
        // The debug layer is an optional part of Windows, "Graphics Tools".
        return debug && SUCCEEDED(with(D3D11_CREATE_DEVICE_DEBUG)) ? S_OK : with(0);
    };
    if (FAILED(create(adapter.Get(), adapter.Get() != nullptr ? D3D_DRIVER_TYPE_UNKNOWN
                                                              : D3D_DRIVER_TYPE_HARDWARE)))
        check(create(nullptr, D3D_DRIVER_TYPE_WARP), "D3D11CreateDevice");
    // DXGI queues three frames by default, so at 60 Hz the picture trails the pointer by 50 ms.
    if (const auto queue = as<IDXGIDevice1>(device_); queue.Get() != nullptr)
        queue->SetMaximumFrameLatency(1);
    if (debug) messages_ = as<ID3D11InfoQueue>(device_);
}

void FlipChain::configure(Mode mode, Size size) {
    if (formatOf(mode) != format_ || size != size_) {
        // The flags must be those that it was made with.
        check(chain_->ResizeBuffers(kBuffers, size.width, size.height, formatOf(mode), flags_),
              "ResizeBuffers");
        format_ = formatOf(mode);
        size_ = size;
    }
    // It answers for the buffers' present format, so it cannot be asked any sooner.
    UINT support = 0;
    if (infoOf(mode).hdr && (FAILED(chain_->CheckColorSpaceSupport(colorSpaceOf(mode), &support)) ||
                             (support & DXGI_SWAP_CHAIN_COLOR_SPACE_SUPPORT_FLAG_PRESENT) == 0))
        throw DisplayError(
            fmt::format("DXGI does not present the colour space {} here", colorSpaceNameOf(mode)));
    const HRESULT result = chain_->SetColorSpace1(colorSpaceOf(mode));
    // Wine has no colour spaces, and SDR is what it shows anyway.
    if (infoOf(mode).hdr || result != E_NOTIMPL) check(result, "SetColorSpace1");
}

// Monitors may ignore it, so its failure is no reason to stop showing frames.
void FlipChain::setMetadata(const HdrMetadata& metadata) {
    if (std::exchange(askedMetadata_, metadata) == metadata) return;
    DXGI_HDR_METADATA_HDR10 hdr10 = hdr10Of(metadata);
    const HRESULT result =
        metadata == HdrMetadata{}
            ? chain_->SetHDRMetaData(DXGI_HDR_METADATA_TYPE_NONE, 0, nullptr)
            : chain_->SetHDRMetaData(DXGI_HDR_METADATA_TYPE_HDR10, sizeof(hdr10), &hdr10);
    if (SUCCEEDED(result)) metadata_ = metadata;
}

ComPtr<ID3D11Texture2D> FlipChain::backbuffer() const {
    ComPtr<ID3D11Texture2D> buffer;
    check(chain_->GetBuffer(0, IID_PPV_ARGS(&buffer)), "GetBuffer");
    return buffer;
}

// Without the flag, an interval of 0 only drops frames. With vsync, the flag is an error.
void FlipChain::present(bool vsync) {
    const HRESULT result =
        chain_->Present(vsync ? 1 : 0, !vsync && canTear() ? DXGI_PRESENT_ALLOW_TEARING : 0);
    passOnDebugMessages();
    check(result, "Present");
}

// The library never prints, so they join GL's own at the user's KHR_debug callback.
void FlipChain::passOnDebugMessages() const {
    if (messages_.Get() == nullptr || !epoxy_has_gl_extension("GL_KHR_debug")) return;
    for (UINT64 index = 0; index < messages_->GetNumStoredMessages(); ++index) {
        SIZE_T bytes = 0;
        messages_->GetMessage(index, nullptr, &bytes);
        std::vector<D3D11_MESSAGE> room(bytes / sizeof(D3D11_MESSAGE) + 1);
        const D3D11_MESSAGE& message = room.front();
        if (FAILED(messages_->GetMessage(index, room.data(), &bytes)) ||
            message.Severity > D3D11_MESSAGE_SEVERITY_WARNING)
            continue;
        glDebugMessageInsert(GL_DEBUG_SOURCE_THIRD_PARTY,
                             message.Severity == D3D11_MESSAGE_SEVERITY_WARNING
                                 ? GL_DEBUG_TYPE_OTHER
                                 : GL_DEBUG_TYPE_ERROR,
                             message.ID, GL_DEBUG_SEVERITY_HIGH, -1,
                             fmt::format("Direct3D: {:.1000}", message.pDescription).c_str());
    }
    messages_->ClearStoredMessages();
}

std::string_view colorSpaceNameOf(Mode mode) {
    if (mode == Mode::pq) return "RGB_FULL_G2084_NONE_P2020";
    return mode == Mode::scrgb ? "RGB_FULL_G10_NONE_P709" : "RGB_FULL_G22_NONE_P709";
}

}  // namespace hdrlab::dxgi
