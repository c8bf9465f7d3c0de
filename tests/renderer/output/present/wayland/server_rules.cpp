#include "tests/renderer/output/present/wayland/server_rules.hpp"

#include <wayland-server.h>

#include <algorithm>
#include <cmath>
#include <cstring>

#include <glm/gtc/packing.hpp>

#include "tests/support/reference.hpp"

namespace hdrlab::test {
namespace {

glm::dvec3 pixelAt(const uint8_t* bytes, uint32_t format) {
    if (format == WL_SHM_FORMAT_XBGR16161616F) {
        glm::u16vec3 halves;
        std::memcpy(&halves.x, bytes, sizeof halves);
        return glm::unpackHalf(halves);
    }
    uint32_t word = 0;
    std::memcpy(&word, bytes, sizeof word);
    const bool deep = format == WL_SHM_FORMAT_XRGB2101010 || format == WL_SHM_FORMAT_ARGB2101010;
    const int bits = deep ? 10 : 8;
    const uint32_t mask = (1U << bits) - 1;
    return {(word >> (2 * bits)) & mask, (word >> bits) & mask, word & mask};
}

}  // namespace

Words brokenRules(const Statements& description, const std::set<uint32_t>& features) {
    Words broken;
    const auto has = [&](const char* request) { return description.contains(request); };
    const auto value = [&](const char* request, size_t index) {
        return description.at(request).at(index);
    };
    for (const auto& [request, feature] :
         {std::pair{"set_luminances", WP_COLOR_MANAGER_V1_FEATURE_SET_LUMINANCES},
          {"set_mastering_luminance", WP_COLOR_MANAGER_V1_FEATURE_SET_MASTERING_DISPLAY_PRIMARIES},
          {"set_mastering_display_primaries",
           WP_COLOR_MANAGER_V1_FEATURE_SET_MASTERING_DISPLAY_PRIMARIES},
          {"create_windows_scrgb", WP_COLOR_MANAGER_V1_FEATURE_WINDOWS_SCRGB}}) {
        if (has(request) && !features.contains(feature))
            broken.push_back(std::string(request) + " is not offered");
    }

    // Mutter rejects a reference above the maximum. Those with an extended volume take it.
    const bool isExtended = features.contains(WP_COLOR_MANAGER_V1_FEATURE_EXTENDED_TARGET_VOLUME);
    // In ten-thousandths of a nit.
    int64_t low = 50;
    int64_t high = 100'000'000;
    for (const char* request : {"set_luminances", "set_mastering_luminance"}) {
        if (!has(request)) continue;
        low = value(request, 0);
        high = value(request, 1) * 10'000;
        if (high <= low) broken.push_back(std::string(request) + ": max <= min");
        if (description.at(request).size() == 3 &&
            (value(request, 2) * 10'000 <= low ||
             (!isExtended && value(request, 2) > value(request, 1)))) {
            broken.emplace_back("the reference is outside the luminances");
        }
    }
    if (transferOf(description) == kPq && !has("set_mastering_luminance")) high = 100'000'000;
    if (!isExtended && transferOf(description) == kLinear && !has("create_windows_scrgb") &&
        declaredPeakOf(description) > luminancesOf(description).max && has("set_luminances"))
        broken.emplace_back("the target volume is extended");
    for (const char* request : {"set_max_cll", "set_max_fall"}) {
        if (has(request) &&
            (value(request, 0) * 10'000 <= low || value(request, 0) * 10'000 > high)) {
            broken.push_back(std::string(request) + " is outside the mastering range");
        }
    }
    if (has("set_max_cll") && has("set_max_fall") &&
        value("set_max_fall", 0) > value("set_max_cll", 0)) {
        broken.emplace_back("MaxFALL is above MaxCLL");
    }
    return broken;
}

ServerFrame readFrame(wl_resource* buffer) {
    wl_shm_buffer* shm = wl_shm_buffer_get(buffer);
    ServerFrame frame{.format = wl_shm_buffer_get_format(shm),
                      .size = {wl_shm_buffer_get_width(shm), wl_shm_buffer_get_height(shm)}};
    const auto* rows = static_cast<const uint8_t*>(wl_shm_buffer_get_data(shm));
    const ptrdiff_t stride = wl_shm_buffer_get_stride(shm);
    const ptrdiff_t pixelBytes = frame.format == WL_SHM_FORMAT_XBGR16161616F ? 8 : 4;
    const ptrdiff_t middle = frame.size.x / 2 * pixelBytes;
    frame.top = pixelAt(rows + middle, frame.format);
    frame.bottom = pixelAt(rows + (frame.size.y - 1) * stride + middle, frame.format);
    for (ptrdiff_t y = 0; y < frame.size.y; ++y) {
        for (ptrdiff_t x = 0; x < frame.size.x; ++x) {
            const glm::dvec3 pixel = pixelAt(rows + y * stride + x * pixelBytes, frame.format);
            frame.largest = std::max(frame.largest, std::min({pixel.r, pixel.g, pixel.b}));
        }
    }
    return frame;
}

double largestCode(const ServerFrame& frame) {
    return frame.format == WL_SHM_FORMAT_XRGB8888 || frame.format == WL_SHM_FORMAT_ARGB8888 ? 255
                                                                                            : 1023;
}

int64_t transferOf(const Statements& tag) {
    if (tag.contains("create_windows_scrgb")) return kLinear;
    return tag.contains("set_tf_named") ? tag.at("set_tf_named")[0] : kSrgb;
}

Luminances luminancesOf(const Statements& tag) {
    if (tag.contains("create_windows_scrgb")) return {80, 203};
    if (!tag.contains("set_luminances"))
        return transferOf(tag) == kPq ? Luminances{10000, 203} : Luminances{80, 80};
    const Arguments& given = tag.at("set_luminances");
    return {static_cast<double>(given[1]), static_cast<double>(given[2])};
}

double declaredPeakOf(const Statements& tag) {
    if (tag.contains("set_mastering_luminance"))
        return static_cast<double>(tag.at("set_mastering_luminance")[1]);
    return transferOf(tag) == kPq || tag.contains("create_windows_scrgb") ? 10000
                                                                          : luminancesOf(tag).max;
}

double relativeToWhite(double value, const ServerFrame& frame) {
    const auto [max, white] = luminancesOf(frame.tag);
    if (transferOf(frame.tag) == kPq) return reference::nitsOfPq(value / 1023) / white;
    if (transferOf(frame.tag) == kLinear) return value * max / white;
    return std::pow(value / largestCode(frame), 2.2);
}

}  // namespace hdrlab::test
