#include "tests/renderer/output/present/wayland/server_rules.hpp"

#include <wayland-server.h>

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

    // In ten-thousandths of a nit.
    int64_t low = 50;
    int64_t high = 100'000'000;
    for (const char* request : {"set_luminances", "set_mastering_luminance"}) {
        if (!has(request)) continue;
        low = value(request, 0);
        high = value(request, 1) * 10'000;
        if (high <= low) broken.push_back(std::string(request) + ": max <= min");
        if (description.at(request).size() == 3 &&
            (value(request, 2) * 10'000 <= low || value(request, 2) > value(request, 1))) {
            broken.emplace_back("the reference is outside the luminances");
        }
    }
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
    return frame;
}

double relativeToWhite(double value, const ServerFrame& frame) {
    const Statements& tag = frame.tag;
    if (tag.contains("create_windows_scrgb")) return value / 2.5375;
    const int64_t transfer = tag.contains("set_tf_named")
                                 ? tag.at("set_tf_named")[0]
                                 : int64_t{WP_COLOR_MANAGER_V1_TRANSFER_FUNCTION_SRGB};
    const bool isPq = transfer == WP_COLOR_MANAGER_V1_TRANSFER_FUNCTION_ST2084_PQ;
    const Arguments luminances = tag.contains("set_luminances") ? tag.at("set_luminances")
                                                                : Arguments{0, 80, isPq ? 203 : 80};
    const auto white = static_cast<double>(luminances[2]);
    if (isPq) return reference::nitsOfPq(value / 1023) / white;
    if (transfer == WP_COLOR_MANAGER_V1_TRANSFER_FUNCTION_EXT_LINEAR) {
        return value * static_cast<double>(luminances[1]) / white;
    }
    const bool shallow =
        frame.format == WL_SHM_FORMAT_XRGB8888 || frame.format == WL_SHM_FORMAT_ARGB8888;
    return reference::lightOfSrgb(value / (shallow ? 255 : 1023));
}

}  // namespace hdrlab::test
