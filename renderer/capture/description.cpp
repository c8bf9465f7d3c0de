#include "renderer/capture/description.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "renderer/image/file_primaries.hpp"
#include "renderer/output/color/color_space.hpp"
#include "renderer/output/color/math.hpp"

namespace hdrlab::capture {
namespace {

// ITU-T H.273, in the order of the protocol's enum.
constexpr Chromaticity kIlluminantC{0.310, 0.316};
constexpr std::array<Primaries, kLastNamedPrimaries> kNamedPrimaries{{
    kRec709,
    {{0.67, 0.33}, {0.21, 0.71}, {0.14, 0.08}, kIlluminantC},        // pal_m
    {{0.64, 0.33}, {0.29, 0.60}, {0.15, 0.06}},                      // pal
    {{0.630, 0.340}, {0.310, 0.595}, {0.155, 0.070}},                // ntsc
    {{0.681, 0.319}, {0.243, 0.692}, {0.145, 0.049}, kIlluminantC},  // generic_film
    kRec2020,
    {kXyz.red, kXyz.green, kXyz.blue, {1.0 / 3, 1.0 / 3}},
    {kP3.red, kP3.green, kP3.blue, {0.314, 0.351}},  // dci_p3
    kP3,
    kAdobeRgb,
}};

double scaled(const Arguments& values, size_t index, double units = 1) {
    return static_cast<double>(values.at(index)) / units;
}

Primaries primariesFrom(const Arguments& xy) {
    const auto point = [&](size_t first) {
        return Chromaticity{scaled(xy, first, kChromaticityUnits),
                            scaled(xy, first + 1, kChromaticityUnits)};
    };
    return snapToStandard({point(0), point(2), point(4), point(6)});
}

Luminances luminancesFrom(const Arguments& values) {
    return {scaled(values, 0, kMinLuminanceUnits), scaled(values, 1),
            values.size() > 2 ? scaled(values, 2) : 0};
}

bool canDecode(const Description& description) {
    switch (description.transfer) {
    case kPower: return description.power > 0;
    case kBt1886:
    case kGamma22:
    case kGamma28:
    case kLinear:
    case kSrgb:
    case kExtendedSrgb:
    case kPq:
    case kHlg: return true;
    default: return false;
    }
}

std::string obstacleIn(const Description& description, const Statements& requests) {
    if (requests.contains("set_icc_file")) return "an ICC profile";
    if (!requests.contains("set_tf_named") && !requests.contains("set_tf_power"))
        return "no transfer function";
    if (!requests.contains("set_primaries_named") && !requests.contains("set_primaries"))
        return "no primaries";
    if (!canDecode(description)) return "the transfer function " + description.transferName();
    if (!isUsable(description.primaries)) return "primaries that do not make a gamut";
    if (description.luminances.reference <= 0) return "a reference white of 0 nits";
    if (description.nitsOfOne() <= description.luminances.min)
        return "a maximum luminance that is not above its minimum";
    return "";
}

}  // namespace

Luminances defaultLuminancesOf(int64_t transfer) {
    switch (transfer) {
    case kBt1886: return {0.01, 100, 100};
    case kPq: return {0.005, kMaxPeakNits, kReferenceWhiteNits};
    case kHlg: return {0.005, 1000, kReferenceWhiteNits};
    default: return {0.2, 80, 80};
    }
}

double Description::nitsOfOne() const {
    // PQ is absolute, so the protocol ignores the maximum that comes with it.
    return transfer == kPq ? kMaxPeakNits : luminances.max;
}

double Description::targetPeak() const {
    if (kind == Kind::windowsScrgb) return kMaxPeakNits;
    return mastering ? mastering->max : nitsOfOne();
}

std::string Description::transferName() const {
    constexpr std::array kNames{"bt1886",     "gamma22",           "gamma28",   "st240",
                                "ext_linear", "log_100",           "log_316",   "xvycc",
                                "srgb",       "ext_srgb",          "st2084_pq", "st428",
                                "hlg",        "compound_power_2_4"};
    if (transfer == kPower) return fmt::format("power {:g}", power);
    return transfer <= std::ssize(kNames) ? kNames[transfer - 1] : fmt::format("{}", transfer);
}

Description descriptionOf(const Statements& requests) {
    if (requests.empty()) return {};
    if (requests.contains("create_windows_scrgb")) {
        return {.kind = Description::Kind::windowsScrgb,
                .transfer = kLinear,
                .luminances = {0, glsl::kScrgbNits, kReferenceWhiteNits}};
    }
    Description d{.kind = Description::Kind::parametric};
    for (const auto& [name, values] : requests) {
        if (name == "set_tf_named") d.transfer = values[0];
        if (name == "set_tf_power") {
            d.transfer = kPower;
            d.power = scaled(values, 0, 10'000);
        }
        if (name == "set_primaries_named") {
            const bool isKnown = values[0] >= 1 && values[0] <= kLastNamedPrimaries;
            d.primaries = isKnown ? kNamedPrimaries[values[0] - 1] : Primaries{};
        }
        if (name == "set_primaries") d.primaries = primariesFrom(values);
        if (name == "set_mastering_display_primaries") d.masteringPrimaries = primariesFrom(values);
        if (name == "set_mastering_luminance") d.mastering = luminancesFrom(values);
        if (name == "set_max_cll") d.maxCll = scaled(values, 0);
        if (name == "set_max_fall") d.maxFall = scaled(values, 0);
    }
    const auto given = requests.find("set_luminances");
    d.luminances =
        given != requests.end() ? luminancesFrom(given->second) : defaultLuminancesOf(d.transfer);
    d.obstacle = obstacleIn(d, requests);
    return d;
}

Statements requestsFor(const Statements& events) {
    Statements requests;
    for (const auto& [event, request] : {std::pair{"tf_named", "set_tf_named"},
                                         {"primaries", "set_primaries"},
                                         {"luminances", "set_luminances"},
                                         {"target_primaries", "set_mastering_display_primaries"},
                                         {"target_luminance", "set_mastering_luminance"},
                                         {"target_max_cll", "set_max_cll"}}) {
        if (events.contains(event)) requests[request] = events.at(event);
    }
    return requests;
}

std::string nitsText(double nits) {
    return nits >= 1000 ? fmt::format("{:.0f}", nits) : fmt::format("{:.4g}", nits);
}

std::string describeEncoding(const Description& d) {
    if (d.kind == Description::Kind::none) return "no description";
    if (d.kind == Description::Kind::windowsScrgb) return "windows_scrgb";
    const bool isSdr = d.nitsOfOne() == d.luminances.reference && d.transfer != kLinear;
    return fmt::format("{}, {}{}{}", d.transferName(), nameOf(d.primaries),
                       isSdr || d.transfer == kPq ? "" : fmt::format(", 1.0 = {:g}", d.nitsOfOne()),
                       isSdr ? "" : fmt::format(", white {:g}", d.luminances.reference));
}

std::string describeMetadata(const Description& d) {
    std::vector<std::string> parts;
    if (d.mastering)
        parts.push_back(
            fmt::format("mastered at {:g} to {:g} nits", d.mastering->min, d.mastering->max));
    if (d.masteringPrimaries) parts.push_back("mastering gamut " + nameOf(*d.masteringPrimaries));
    if (d.maxCll) parts.push_back(fmt::format("MaxCLL {:g}", *d.maxCll));
    if (d.maxFall) parts.push_back(fmt::format("MaxFALL {:g}", *d.maxFall));
    return fmt::format("{}", fmt::join(parts, ", "));
}

}  // namespace hdrlab::capture
