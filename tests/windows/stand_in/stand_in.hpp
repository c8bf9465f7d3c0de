// Windows as Microsoft documents it, laid over Wine's. Wine has no HDR, interop or SDR white level,
// and forgives misuse. This adds the first three, and records the misuse.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace hdrlab::test {

struct StandIn {
    struct Monitor {
        std::wstring model;
        bool hdr = false;
        float peakNits = 0;
        unsigned sdrWhiteLevel = 1000;
        unsigned adapterVendor = 0x1002;  // AMD's PCI number.
        bool isBuiltIn = false;
    };
    enum class Interop { absent, working, black, stale, clamping };

    // What the machine is like. Each monitor is on an adapter of its own. After a change to
    // `monitors`, other than the white level or a built-in panel's peak, add to `generation`.
    std::vector<Monitor> monitors{{L"Bright", true, 1400, 3000}, {L"Office", false, 270}};
    int generation = 0;
    size_t windowIsOn = 0;
    const char* glVendor = nullptr;  // Null leaves Mesa's own.
    std::optional<size_t> glIsOn;    // The adapter whose LUID GL gives, if it gives one.
    bool allowsTearing = true;
    bool takesPq = true;
    Interop interop = Interop::absent;
    bool interopLocks = true;
    // It is called inside the driver, with "open", "register", "lock" or "close".
    std::function<void(std::string_view)> inInterop = [](std::string_view) {};
    int64_t driverVersion = 1;
    bool deviceIsLost = false;
    bool hasGpu = true;
    bool describesOutputs = true;
    bool listsPaths = true;
    int resetsDriverAtPresent = -1;  // This takes the GL context too.

    // What the program did.
    struct Frame {
        unsigned interval = 0;
        bool tears = false;
        unsigned colorSpace = 0;
        unsigned format = 0;
        int width = 0;
        int height = 0;
        std::vector<uint8_t> pixels;  // The swap chain's own buffer, top row first.
        unsigned mostQueued = 0;      // How many frames may wait for the display.
    };
    struct Metadata {
        unsigned redX, masteringPeak, maxCll, maxFall;
        bool operator==(const Metadata&) const = default;
    };
    Frame shown;
    int presents = 0;
    int devices = 0;
    std::optional<size_t> deviceIsOn;  // The adapter that it last named, if it named one.
    int whiteLevelQueries = 0;
    std::vector<unsigned> sharedFormats;  // Of each texture that it registered.
    bool askedForDebugLayer = false;
    std::optional<Metadata> metadata;
    std::vector<std::string> misuse;

    void require(bool holds, const char* rule) {
        if (!holds) misuse.emplace_back(rule);
    }
};

inline StandIn standIn;

// The low part of an adapter's LUID is this plus its index.
inline constexpr unsigned kFirstLuid = 30;

// Each takes effect once, and for good.
void standInForDisplays();
void standInForSwapChains();
void standInForInterop();

}  // namespace hdrlab::test
