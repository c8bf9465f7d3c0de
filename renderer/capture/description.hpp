// An image description of wp_color_manager_v1, as the compositor receives it. It says what a
// surface's pixels mean.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "renderer/output/color/primaries.hpp"

namespace hdrlab::capture {

using Arguments = std::vector<int64_t>;
// A description as the requests or events that state it: {"set_max_cll", {1000}}.
using Statements = std::map<std::string, Arguments>;

// The values of these three are the protocol's own, except for kPower, which is set_tf_power.
enum NamedTransfer : int64_t {
    kPower,
    kBt1886,
    kGamma22,
    kGamma28,
    kLinear = 5,
    kSrgb = 9,
    kExtendedSrgb,
    kPq,
    kHlg = 13
};
enum NamedPrimaries : int64_t {
    kNamedSrgb = 1,
    kNamedPal = 3,
    kNamedNtsc,
    kNamedBt2020 = 6,
    kNamedDisplayP3 = 9,
    kLastNamedPrimaries
};
enum Feature : int64_t {
    kIcc,
    kParametric,
    kSetPrimaries,
    kSetPower,
    kSetLuminances,
    kMastering,
    kExtendedVolume,
    kWindowsScrgb
};

// The protocol counts a minimum luminance in these parts of a nit, and chromaticities in these.
inline constexpr double kMinLuminanceUnits = 10'000;
inline constexpr double kChromaticityUnits = 1'000'000;

// In nits.
struct Luminances {
    double min = 0;
    double max = 0;
    double reference = 0;  // The white that the compositor shows at the desktop's white.
};

Luminances defaultLuminancesOf(int64_t transfer);

// What a program left out has the protocol's default.
struct Description {
    enum class Kind { none, parametric, windowsScrgb };

    Kind kind = Kind::none;
    int64_t transfer = kGamma22;
    double power = 0;  // Only for kPower.
    Primaries primaries = kRec709;
    Luminances luminances = defaultLuminancesOf(kGamma22);

    std::optional<Primaries> masteringPrimaries;
    std::optional<Luminances> mastering;  // It has no reference.
    std::optional<double> maxCll;
    std::optional<double> maxFall;

    std::string obstacle;  // If the pixels cannot be decoded, what prevents it: "an ICC profile".

    // The light of a signal of 1, in the description's own nits.
    double nitsOfOne() const;
    // The top of the target volume. The protocol does not define light above it.
    double targetPeak() const;
    // The protocol's name for the transfer function: "st2084_pq".
    std::string transferName() const;
};

Description descriptionOf(const Statements& requests);
// A program may give its surface the output's own description, which came to it as events.
Statements requestsFor(const Statements& events);

// With four digits or so, and never an exponent for a large number.
std::string nitsText(double nits);

// "st2084_pq, Rec.2020, white 203", and "MaxCLL 1000, MaxFALL 400" or nothing.
std::string describeEncoding(const Description& description);
std::string describeMetadata(const Description& description);

}  // namespace hdrlab::capture
