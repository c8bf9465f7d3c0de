// The monitors, as DXGI and the display configuration tell of them.
#include <map>

#include "tests/windows/stand_in/hook.hpp"

IMPORT_SLOT(CreateDXGIFactory1);
IMPORT_SLOT(MonitorFromWindow);
IMPORT_SLOT(GetDisplayConfigBufferSizes);
IMPORT_SLOT(QueryDisplayConfig);
IMPORT_SLOT(DisplayConfigGetDeviceInfo);

namespace hdrlab::test {
namespace {

// A factory sees the monitors as they were when it was made.
struct Snapshot {
    int generation;
    std::vector<StandIn::Monitor> monitors;
};
std::map<void*, Snapshot> snapshots;
std::vector<StandIn::Monitor> listed;
size_t listedIndex = 0;
std::map<void*, size_t> adapterIndices;

HMONITOR handleOf(size_t index) {
    return reinterpret_cast<HMONITOR>(0x1000 + index);
}

void copyName(const std::wstring& name, WCHAR* to) {
    to[name.copy(to, 31)] = 0;
}

std::wstring gdiNameOf(size_t index) {
    return LR"(\\.\DISPLAY)" + std::to_wstring(index + 1);
}

HRESULT describeOutput(IDXGIOutput6* /*output*/, DXGI_OUTPUT_DESC1* description) {
    if (!standIn.describesOutputs) return DXGI_ERROR_NOT_CURRENTLY_AVAILABLE;
    const StandIn::Monitor& monitor = listed.at(listedIndex);
    *description = {.Monitor = handleOf(listedIndex),
                    .BitsPerColor = monitor.hdr ? 10U : 8U,
                    .ColorSpace = monitor.hdr ? DXGI_COLOR_SPACE_RGB_FULL_G2084_NONE_P2020
                                              : DXGI_COLOR_SPACE_RGB_FULL_G22_NONE_P709,
                    .RedPrimary = {0.68f, 0.32f},
                    .GreenPrimary = {0.265f, 0.69f},
                    .BluePrimary = {0.15f, 0.06f},
                    .WhitePoint = {0.3127f, 0.329f},
                    .MinLuminance = 0.05f,
                    .MaxLuminance = monitor.peakNits,
                    .MaxFullFrameLuminance = monitor.peakNits / 2};
    copyName(gdiNameOf(listedIndex), description->DeviceName);
    return S_OK;
}

// A monitor's source is numbered from 10 and its target from 20, so that mixing them up fails.
// NOLINTNEXTLINE(readability-non-const-parameter): it has the type of QueryDisplayConfig.
LONG listPaths(UINT32 /*flags*/, UINT32* count, DISPLAYCONFIG_PATH_INFO* paths,
               UINT32* /*modeCount*/, DISPLAYCONFIG_MODE_INFO* /*modes*/,
               DISPLAYCONFIG_TOPOLOGY_ID* /*topology*/) {
    if (!standIn.listsPaths) return ERROR_INSUFFICIENT_BUFFER;
    for (UINT32 i = 0; i < *count; ++i) {
        paths[i].sourceInfo.adapterId = paths[i].targetInfo.adapterId = {kFirstLuid + i, 0};
        paths[i].sourceInfo.id = 10 + i;
        paths[i].targetInfo.id = 20 + i;
        paths[i].targetInfo.outputTechnology = standIn.monitors[i].isBuiltIn
                                                   ? DISPLAYCONFIG_OUTPUT_TECHNOLOGY_INTERNAL
                                                   : DISPLAYCONFIG_OUTPUT_TECHNOLOGY_HDMI;
    }
    return ERROR_SUCCESS;
}

template <typename Answer>
Answer& answerIn(DISPLAYCONFIG_DEVICE_INFO_HEADER* header) {
    standIn.require(header->size == sizeof(Answer), "a device-info packet must state its size");
    return *reinterpret_cast<Answer*>(header);
}

LONG answer(DISPLAYCONFIG_DEVICE_INFO_HEADER* header) {
    const bool isSource = header->type == DISPLAYCONFIG_DEVICE_INFO_GET_SOURCE_NAME;
    const size_t index = header->id - (isSource ? 10 : 20);
    if (index >= standIn.monitors.size() || header->adapterId.LowPart != kFirstLuid + index)
        return ERROR_INVALID_PARAMETER;
    if (isSource) {
        copyName(gdiNameOf(index),
                 answerIn<DISPLAYCONFIG_SOURCE_DEVICE_NAME>(header).viewGdiDeviceName);
    } else if (header->type == DISPLAYCONFIG_DEVICE_INFO_GET_TARGET_NAME) {
        auto& name = answerIn<DISPLAYCONFIG_TARGET_DEVICE_NAME>(header);
        copyName(standIn.monitors[index].model, name.monitorFriendlyDeviceName);
        copyName(LR"(\\?\DISPLAY#ABC1234#UID)" + std::to_wstring(index) + L"#{e6f}",
                 name.monitorDevicePath);
    } else if (header->type != DISPLAYCONFIG_DEVICE_INFO_GET_SDR_WHITE_LEVEL) {
        return ERROR_NOT_SUPPORTED;
    } else {
        ++standIn.whiteLevelQueries;
        answerIn<DISPLAYCONFIG_SDR_WHITE_LEVEL>(header).SDRWhiteLevel =
            standIn.monitors[index].sdrWhiteLevel;
    }
    return ERROR_SUCCESS;
}

void hookDxgi() {
    Held<IDXGIFactory2> factory;
    Held<IDXGIAdapter1> adapter;
    Held<IDXGIOutput> output;
    CreateDXGIFactory1(IID_IDXGIFactory2, factory.untyped());
    factory->EnumAdapters1(factory.object, 0, &adapter.object);
    adapter->EnumOutputs(adapter.object, 0, &output.object);

    hook(Held<IDXGIOutput6>(output.object, IID_IDXGIOutput6)->GetDesc1, describeOutput);
    hook(factory->IsCurrent, [](IDXGIFactory2* self) -> BOOL {
        return snapshots.at(self).generation == standIn.generation;
    });
    static decltype(factory->EnumAdapters1) enumAdapters =
        hook(factory->EnumAdapters1, [](IDXGIFactory2* self, UINT index, IDXGIAdapter1** out) {
            if (snapshots.contains(self)) listed = snapshots[self].monitors;
            listedIndex = index;
            const HRESULT result = enumAdapters(self, index < listed.size() ? 0 : index, out);
            if (SUCCEEDED(result)) adapterIndices[*out] = index;
            return result;
        });
    hook(adapter->CheckInterfaceSupport,
         [](IDXGIAdapter1*, const GUID& id, LARGE_INTEGER* version) {
             if (id != IID_IDXGIDevice) return DXGI_ERROR_UNSUPPORTED;
             version->QuadPart = standIn.driverVersion;
             return S_OK;
         });
    static decltype(adapter->GetDesc1) describe =
        hook(adapter->GetDesc1, [](IDXGIAdapter1* self, DXGI_ADAPTER_DESC1* description) {
            const HRESULT result = describe(self, description);
            const size_t index = adapterIndices[self];
            description->AdapterLuid = {static_cast<DWORD>(kFirstLuid + index), 0};
            description->VendorId = standIn.monitors.at(index).adapterVendor;
            return result;
        });
    static decltype(&CreateDXGIFactory1) create =
        hook(importedCreateDXGIFactory1, [](const IID& id, void** out) {
            const HRESULT result = create(id, out);
            snapshots[*out] = {standIn.generation, standIn.monitors};
            return result;
        });
}

}  // namespace

void standInForDisplays() {
    hookDxgi();
    hook(importedMonitorFromWindow, [](HWND, DWORD) { return handleOf(standIn.windowIsOn); });
    hook(importedGetDisplayConfigBufferSizes, [](UINT32, UINT32* paths, UINT32* modes) -> LONG {
        *paths = *modes = static_cast<UINT32>(standIn.monitors.size());
        return ERROR_SUCCESS;
    });
    hook(importedQueryDisplayConfig, listPaths);
    hook(importedDisplayConfigGetDeviceInfo, answer);
}

}  // namespace hdrlab::test
