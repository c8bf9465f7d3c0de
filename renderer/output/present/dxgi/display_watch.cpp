#include "renderer/output/present/dxgi/display_watch.hpp"

#include <optional>
#include <utility>
#include <vector>

#include "renderer/output/present/display_report.hpp"

namespace hdrlab::dxgi {
namespace {

// No message tells of the brightness sliders, and asking takes long enough to cost frames.
constexpr std::chrono::milliseconds kSliderPeriod{500};

// The monitor may be wired to another adapter than the one that draws, as on a laptop.
DXGI_OUTPUT_DESC1 outputOn(HMONITOR monitor, IDXGIFactory2& factory) {
    ComPtr<IDXGIAdapter1> adapter;
    for (UINT a = 0; SUCCEEDED(factory.EnumAdapters1(a, &adapter)); ++a) {
        ComPtr<IDXGIOutput> output;
        for (UINT o = 0; SUCCEEDED(adapter->EnumOutputs(o, &output)); ++o) {
            const auto modern = as<IDXGIOutput6>(output);
            DXGI_OUTPUT_DESC1 description{};
            if (modern.Get() != nullptr && SUCCEEDED(modern->GetDesc1(&description)) &&
                description.Monitor == monitor)
                return description;
        }
    }
    return {};
}

template <typename Answer>
std::optional<Answer> ask(DISPLAYCONFIG_DEVICE_INFO_TYPE question, LUID adapter, UINT32 id) {
    Answer answer{.header = {question, sizeof(Answer), adapter, id}};
    if (DisplayConfigGetDeviceInfo(&answer.header) != ERROR_SUCCESS) return std::nullopt;
    return answer;
}

// The display configuration knows a monitor by a path that starts at its GDI name.
std::optional<DISPLAYCONFIG_PATH_TARGET_INFO> targetNamed(std::wstring_view gdiName) {
    UINT32 pathCount = 0;
    UINT32 modeCount = 0;
    if (GetDisplayConfigBufferSizes(QDC_ONLY_ACTIVE_PATHS, &pathCount, &modeCount) != ERROR_SUCCESS)
        return std::nullopt;
    std::vector<DISPLAYCONFIG_PATH_INFO> paths(pathCount);
    std::vector<DISPLAYCONFIG_MODE_INFO> modes(modeCount);
    if (QueryDisplayConfig(QDC_ONLY_ACTIVE_PATHS, &pathCount, paths.data(), &modeCount,
                           modes.data(), nullptr) != ERROR_SUCCESS)
        return std::nullopt;
    paths.resize(pathCount);
    for (const DISPLAYCONFIG_PATH_INFO& path : paths) {
        const auto source =
            ask<DISPLAYCONFIG_SOURCE_DEVICE_NAME>(DISPLAYCONFIG_DEVICE_INFO_GET_SOURCE_NAME,
                                                  path.sourceInfo.adapterId, path.sourceInfo.id);
        if (source && gdiName == source->viewGdiDeviceName) return path.targetInfo;
    }
    return std::nullopt;
}

// From \\?\DISPLAY#DEL41B0#5&2f0&UID4352#{...}, the monitor's product code and its port. They
// stay the same after a restart, and tell two monitors of one model apart.
std::string instanceIn(const std::string& devicePath) {
    const size_t first = devicePath.find('#');
    const size_t last = devicePath.rfind('#');
    return first == last ? "" : devicePath.substr(first + 1, last - first - 1);
}

bool isBuiltIn(DISPLAYCONFIG_VIDEO_OUTPUT_TECHNOLOGY link) {
    return link == DISPLAYCONFIG_OUTPUT_TECHNOLOGY_INTERNAL ||
           link == DISPLAYCONFIG_OUTPUT_TECHNOLOGY_LVDS ||
           link == DISPLAYCONFIG_OUTPUT_TECHNOLOGY_DISPLAYPORT_EMBEDDED ||
           link == DISPLAYCONFIG_OUTPUT_TECHNOLOGY_UDI_EMBEDDED;
}

DisplayInfo displayOf(const DXGI_OUTPUT_DESC1& output) {
    const auto xy = [](const FLOAT* pair) { return Chromaticity{pair[0], pair[1]}; };
    DisplayReport report{.name = utf8Of(output.DeviceName),
                         .primaries = Primaries{xy(output.RedPrimary), xy(output.GreenPrimary),
                                                xy(output.BluePrimary), xy(output.WhitePoint)},
                         .bits = output.BitsPerColor};
    // Only this proves HDR. An SDR screen takes FP16 too, and may call itself "advanced colour".
    const bool isHdr = output.ColorSpace == DXGI_COLOR_SPACE_RGB_FULL_G2084_NONE_P2020;
    const auto target = targetNamed(output.DeviceName);
    if (isHdr) {
        report.minNits = output.MinLuminance;
        report.peakNits = output.MaxLuminance;
        report.fullFrameNits = output.MaxFullFrameLuminance;
        const auto white = target ? ask<DISPLAYCONFIG_SDR_WHITE_LEVEL>(
                                        DISPLAYCONFIG_DEVICE_INFO_GET_SDR_WHITE_LEVEL,
                                        target->adapterId, target->id)
                                  : std::nullopt;
        // It is in thousandths of scRGB's 80 nits.
        if (white) report.referenceWhiteNits = static_cast<float>(white->SDRWhiteLevel) * 80 / 1000;
    }

    DisplayInfo display = mergeReports(report, {});
    display.hdr = isHdr;
    for (Origin* origin : {&display.primaries.origin, &display.bits.origin, &display.minNits.origin,
                           &display.peakNits.origin, &display.fullFrameNits.origin}) {
        if (*origin != Origin::fallback) *origin = Origin::dxgi;
    }
    if (display.referenceWhiteNits.origin != Origin::fallback)
        display.referenceWhiteNits.origin = Origin::sdrWhiteLevel;
    if (!target) return display;
    display.builtIn = isBuiltIn(target->outputTechnology);
    if (const auto name = ask<DISPLAYCONFIG_TARGET_DEVICE_NAME>(
            DISPLAYCONFIG_DEVICE_INFO_GET_TARGET_NAME, target->adapterId, target->id)) {
        display.model = utf8Of(name->monitorFriendlyDeviceName);
        display.serial = instanceIn(utf8Of(name->monitorDevicePath));
    }
    return display;
}

}  // namespace

// The timer ends a wait for events, so that a program at rest still notices the slider.
DisplayWatch::DisplayWatch(HWND window)
    : window_(window),
      timer_(SetTimer(nullptr, 0, static_cast<UINT>(kSliderPeriod.count()), nullptr)) {}

DisplayWatch::~DisplayWatch() {
    KillTimer(nullptr, timer_);
}

const DisplayInfo& DisplayWatch::current() {
    // A factory's outputs stay as they were when it was made.
    const bool isStale = factory_.Get() == nullptr || factory_->IsCurrent() == FALSE;
    if (isStale) factory_ = makeFactory();
    HMONITOR monitor = MonitorFromWindow(window_, MONITOR_DEFAULTTONEAREST);
    const bool hasMoved = std::exchange(monitor_, monitor) != monitor;
    const bool hasChanged = hasMoved || isStale;
    const auto now = std::chrono::steady_clock::now();
    const bool mayDiffer = display_.hdr || !isDescribed();
    if (!hasChanged && (!mayDiffer || now - lastRead_ < kSliderPeriod * 0.9)) return display_;

    lastRead_ = now;
    if (hasChanged || !isDescribed()) {
        output_ = outputOn(monitor, *factory_.Get());
    } else if (display_.builtIn) {
        // Its peak moves with the screen's brightness, and nothing promises that this makes the
        // factory stale.
        const DXGI_OUTPUT_DESC1 latest = outputOn(monitor, *makeFactory().Get());
        if (latest.Monitor != nullptr) output_ = latest;
    }
    const DisplayInfo fresh = displayOf(output_);
    // The queries fail while Windows rearranges its displays, and the picture must not flash.
    const bool lostItsWhite = fresh.hdr && display_.referenceWhiteNits.origin != Origin::fallback &&
                              fresh.referenceWhiteNits.origin == Origin::fallback;
    if (hasMoved || !lostItsWhite) display_ = fresh;
    return display_;
}

std::string windowsName() {
    HMODULE system = GetModuleHandleW(L"ntdll.dll");
    if (const auto wine = functionAs<const char* (*)()>(GetProcAddress(system, "wine_get_version")))
        return fmt::format("Wine {}", wine());
    // GetVersionEx answers with the version that the program's manifest names.
    OSVERSIONINFOW version{.dwOSVersionInfoSize = sizeof(version)};
    functionAs<LONG(WINAPI*)(OSVERSIONINFOW*)>(GetProcAddress(system, "RtlGetVersion"))(&version);
    return fmt::format("Windows {}.{}.{}", version.dwMajorVersion, version.dwMinorVersion,
                       version.dwBuildNumber);
}

}  // namespace hdrlab::dxgi
