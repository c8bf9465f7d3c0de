// The device and the flip-model swap chain, with the rules of Microsoft's reference pages.
#include "tests/windows/stand_in/hook.hpp"

IMPORT_SLOT(D3D11CreateDevice);

namespace hdrlab::test {
namespace {

IDXGISwapChain4Vtbl wine;
// There is one window. A chain that was released keeps it until the next flush.
enum class Owner { none, live, released } owner = Owner::none;
UINT chainFlags = 0;  // Wine forgets them.
DXGI_COLOR_SPACE_TYPE colorSpace = DXGI_COLOR_SPACE_RGB_FULL_G22_NONE_P709;

DXGI_SWAP_CHAIN_DESC1 descriptionOf(IDXGISwapChain4* chain) {
    DXGI_SWAP_CHAIN_DESC1 description{};
    wine.GetDesc1(chain, &description);
    return description;
}

// FP16 is taken on any screen.
bool suits(DXGI_COLOR_SPACE_TYPE space, DXGI_FORMAT format) {
    if (format == DXGI_FORMAT_R16G16B16A16_FLOAT)
        return space == DXGI_COLOR_SPACE_RGB_FULL_G10_NONE_P709;
    return space == DXGI_COLOR_SPACE_RGB_FULL_G22_NONE_P709 ||
           (space == DXGI_COLOR_SPACE_RGB_FULL_G2084_NONE_P2020 &&
            format == DXGI_FORMAT_R10G10B10A2_UNORM && standIn.takesPq);
}

std::vector<uint8_t> pixelsOf(IDXGISwapChain4* chain) {
    Held<ID3D11Texture2D> buffer;
    Held<ID3D11Texture2D> copy;
    Held<ID3D11Device> device;
    Held<ID3D11DeviceContext> context;
    wine.GetBuffer(chain, 0, IID_ID3D11Texture2D, buffer.untyped());
    buffer->GetDevice(buffer.object, &device.object);
    device->GetImmediateContext(device.object, &context.object);
    D3D11_TEXTURE2D_DESC shape{};
    buffer->GetDesc(buffer.object, &shape);
    shape = {shape.Width, shape.Height,         1, 1, shape.Format, {1, 0}, D3D11_USAGE_STAGING,
             0,           D3D11_CPU_ACCESS_READ};
    device->CreateTexture2D(device.object, &shape, nullptr, &copy.object);
    auto* resource = reinterpret_cast<ID3D11Resource*>(copy.object);
    context->CopyResource(context.object, resource,
                          reinterpret_cast<ID3D11Resource*>(buffer.object));
    D3D11_MAPPED_SUBRESOURCE mapped{};
    context->Map(context.object, resource, 0, D3D11_MAP_READ, 0, &mapped);
    std::vector<uint8_t> pixels;
    for (size_t y = 0; y < shape.Height; ++y) {
        const auto* row = static_cast<const uint8_t*>(mapped.pData) + y * mapped.RowPitch;
        pixels.insert(
            pixels.end(), row,
            row + size_t{shape.Width} * (shape.Format == DXGI_FORMAT_R16G16B16A16_FLOAT ? 8 : 4));
    }
    context->Unmap(context.object, resource, 0);
    return pixels;
}

HRESULT present(IDXGISwapChain4* chain, UINT interval, UINT flags) {
    if (standIn.deviceIsLost) return DXGI_ERROR_DEVICE_REMOVED;
    const DXGI_SWAP_CHAIN_DESC1 description = descriptionOf(chain);
    const bool tears = (flags & DXGI_PRESENT_ALLOW_TEARING) != 0;
    standIn.require(!tears || interval == 0, "tearing needs an interval of 0");
    standIn.require(!tears || (chainFlags & DXGI_SWAP_CHAIN_FLAG_ALLOW_TEARING) != 0,
                    "tearing needs the chain's flag");
    standIn.require(suits(colorSpace, description.Format), "the colour space must suit the format");
    standIn.shown = {interval,
                     tears,
                     colorSpace,
                     description.Format,
                     static_cast<int>(description.Width),
                     static_cast<int>(description.Height),
                     pixelsOf(chain)};
    Held<IDXGIDevice1> device;
    wine.GetDevice(chain, IID_IDXGIDevice1, device.untyped());
    device->GetMaximumFrameLatency(device.object, &standIn.shown.mostQueued);
    ++standIn.presents;
    return wine.Present(chain, 0, 0);
}

HRESULT resize(IDXGISwapChain4* chain, UINT count, UINT width, UINT height, DXGI_FORMAT format,
               UINT flags) {
    if (standIn.deviceIsLost) return DXGI_ERROR_DEVICE_REMOVED;
    ID3D11Texture2D* buffer = nullptr;
    wine.GetBuffer(chain, 0, IID_ID3D11Texture2D, reinterpret_cast<void**>(&buffer));
    standIn.require(buffer->lpVtbl->Release(buffer) == 0, "no buffer may be held during a resize");
    standIn.require(flags == chainFlags, "a resize must repeat the tearing flag");
    return wine.ResizeBuffers(chain, count, width, height, format, flags);
}

void hookChain(IDXGISwapChain4Vtbl& table) {
    wine = table;
    hook(table.Present, present);
    hook(table.ResizeBuffers, resize);
    hook(table.Release, [](IDXGISwapChain4* chain) {
        const ULONG left = wine.Release(chain);
        if (left == 0) owner = Owner::released;
        return left;
    });
    hook(table.CheckColorSpaceSupport,
         [](IDXGISwapChain4* chain, DXGI_COLOR_SPACE_TYPE space, UINT* support) {
             *support = suits(space, descriptionOf(chain).Format)
                            ? DXGI_SWAP_CHAIN_COLOR_SPACE_SUPPORT_FLAG_PRESENT
                            : 0;
             return S_OK;
         });
    hook(table.SetColorSpace1, [](IDXGISwapChain4* chain, DXGI_COLOR_SPACE_TYPE space) {
        standIn.require(suits(space, descriptionOf(chain).Format),
                        "only a supported colour space may be set");
        colorSpace = space;
        return S_OK;
    });
    hook(table.SetHDRMetaData,
         [](IDXGISwapChain4*, DXGI_HDR_METADATA_TYPE type, UINT size, void* data) {
             const auto* hdr10 = static_cast<const DXGI_HDR_METADATA_HDR10*>(data);
             const bool isNone = type == DXGI_HDR_METADATA_TYPE_NONE;
             standIn.require(size == (isNone ? 0 : sizeof(*hdr10)), "metadata must state its size");
             standIn.metadata.reset();
             if (!isNone)
                 standIn.metadata = {hdr10->RedPrimary[0], hdr10->MaxMasteringLuminance,
                                     hdr10->MaxContentLightLevel, hdr10->MaxFrameAverageLightLevel};
             return S_OK;
         });
}

void hookFactory() {
    Held<IDXGIFactory5> factory;
    CreateDXGIFactory1(IID_IDXGIFactory5, factory.untyped());
    hook(factory->CheckFeatureSupport, [](IDXGIFactory5*, DXGI_FEATURE, void* answer, UINT) {
        *static_cast<BOOL*>(answer) = standIn.allowsTearing ? TRUE : FALSE;
        return S_OK;
    });
    static decltype(factory->CreateSwapChainForHwnd) create =
        hook(factory->CreateSwapChainForHwnd, [](IDXGIFactory5* self, IUnknown* device, HWND window,
                                                 const DXGI_SWAP_CHAIN_DESC1* wanted,
                                                 const DXGI_SWAP_CHAIN_FULLSCREEN_DESC* fullScreen,
                                                 IDXGIOutput* output, IDXGISwapChain1** out) {
            standIn.require(owner == Owner::none,
                            "a window takes one flip chain, until that is released and flushed");
            standIn.require(wanted->SwapEffect == DXGI_SWAP_EFFECT_FLIP_DISCARD &&
                                wanted->BufferCount >= 2 && wanted->SampleDesc.Count == 1,
                            "HDR needs the flip model, with two buffers and one sample");
            standIn.require(
                standIn.allowsTearing || (wanted->Flags & DXGI_SWAP_CHAIN_FLAG_ALLOW_TEARING) == 0,
                "tearing must be asked about first");
            const HRESULT result = create(self, device, window, wanted, fullScreen, output, out);
            if (wine.Present == nullptr)
                hookChain(*Held<IDXGISwapChain4>(*out, IID_IDXGISwapChain4).object->lpVtbl);
            owner = Owner::live;
            chainFlags = wanted->Flags;
            colorSpace = DXGI_COLOR_SPACE_RGB_FULL_G22_NONE_P709;
            return result;
        });
}

std::optional<size_t> indexOf(IDXGIAdapter* adapter) {
    if (adapter == nullptr) return std::nullopt;
    const Held<IDXGIAdapter1> modern(adapter, IID_IDXGIAdapter1);
    DXGI_ADAPTER_DESC1 description{};
    modern->GetDesc1(modern.object, &description);
    return description.AdapterLuid.LowPart - kFirstLuid;
}

void hookDevice() {
    Held<ID3D11Device> device;
    Held<ID3D11DeviceContext> context;
    D3D11CreateDevice(nullptr, D3D_DRIVER_TYPE_HARDWARE, nullptr, 0, nullptr, 0, D3D11_SDK_VERSION,
                      &device.object, nullptr, &context.object);
    hook(device->GetDeviceRemovedReason,
         [](ID3D11Device*) { return standIn.deviceIsLost ? DXGI_ERROR_DEVICE_REMOVED : S_OK; });
    static decltype(context->Flush) flush = hook(context->Flush, [](ID3D11DeviceContext* self) {
        if (owner == Owner::released) owner = Owner::none;
        flush(self);
    });
    static decltype(&D3D11CreateDevice) create =
        hook(importedD3D11CreateDevice,
             [](IDXGIAdapter* adapter, D3D_DRIVER_TYPE type, HMODULE software, UINT flags,
                const D3D_FEATURE_LEVEL* levels, UINT count, UINT version, ID3D11Device** out,
                D3D_FEATURE_LEVEL* level, ID3D11DeviceContext** outContext) {
                 standIn.require(adapter == nullptr || type == D3D_DRIVER_TYPE_UNKNOWN,
                                 "a named adapter needs the unknown driver type");
                 if (!standIn.hasGpu) return DXGI_ERROR_UNSUPPORTED;
                 if ((flags & D3D11_CREATE_DEVICE_DEBUG) != 0) {
                     standIn.askedForDebugLayer = true;
                     return DXGI_ERROR_SDK_COMPONENT_MISSING;
                 }
                 standIn.deviceIsLost = false;
                 ++standIn.devices;
                 standIn.deviceIsOn = indexOf(adapter);
                 return create(adapter, type, software, flags, levels, count, version, out, level,
                               outContext);
             });
}

}  // namespace

void standInForSwapChains() {
    hookFactory();
    hookDevice();
}

}  // namespace hdrlab::test
