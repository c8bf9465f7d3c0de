// The EDID of a monitor that does not exist.
#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <string>
#include <vector>

namespace hdrlab::test {

inline constexpr const char* kEdidSerial = "SN4815162342";

// 10 bits and P3, with 800 nits peak, 400 full frame and 0.32 minimum. By VESA E-EDID 1.4 and
// CTA-861.3.
inline std::vector<uint8_t> hdrMonitorEdid() {
    std::vector<uint8_t> bytes(256);
    const auto put = [&](int offset, const std::vector<uint8_t>& values) {
        std::ranges::copy(values, bytes.begin() + offset);
    };
    put(0, {0, 255, 255, 255, 255, 255, 255, 0, 0x52, 0x74});
    put(16, {1, 34, 1, 4, 0xb5, 60, 34, 120, 0x02});

    // Each chromaticity is 10 bits: its top 8 in a byte of its own, and its low 2 shared.
    int index = 0;
    for (const int code : {696, 328, 271, 707, 154, 61, 320, 337}) {
        bytes[25 + index / 4] |= static_cast<uint8_t>((code & 3) << (6 - 2 * (index % 4)));
        bytes[27 + index++] = static_cast<uint8_t>(code >> 2);
    }
    std::fill_n(bytes.begin() + 38, 16, 1);
    constexpr std::string_view kName = "Test HDR 800\n";
    put(54, {0, 0, 0, 0xfc, 0});
    put(59, {kName.begin(), kName.end()});
    const std::string serial = std::string(kEdidSerial) + "\n";
    put(72, {0, 0, 0, 0xff, 0});
    put(77, {serial.begin(), serial.end()});
    for (const int descriptor : {90, 108}) put(descriptor, {0, 0, 0, 0x10});
    bytes[126] = 1;

    // A level is 50 * 2^(code / 32), and the minimum is peak * (code / 255)^2 / 100.
    put(128, {2, 3, 11, 0, 0xe6, 6, 0x05, 1, 128, 96, 51});
    for (const int block : {0, 128}) {
        bytes[block + 127] =
            static_cast<uint8_t>(-std::accumulate(&bytes[block], &bytes[block + 127], 0));
    }
    return bytes;
}

}  // namespace hdrlab::test
