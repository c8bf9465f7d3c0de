#include "renderer/capture/desktops.hpp"

#include <cmath>

#include "renderer/output/color/color_space.hpp"

namespace hdrlab::capture {
namespace {

Arguments argumentsOf(const Primaries& p) {
    Arguments xy;
    for (const Chromaticity point : {p.red, p.green, p.blue, p.white}) {
        xy.push_back(std::llround(point.x * kChromaticityUnits));
        xy.push_back(std::llround(point.y * kChromaticityUnits));
    }
    return xy;
}

std::vector<Desktop> makeDesktops() {
    using Output = Desktop::Output;
    using ToneMapping = Desktop::ToneMapping;
    const std::set<int64_t> everyGamut{1, 2, 3, 4, 5, 6, 7, 8, 9, 10};
    const Desktop generic{
        .name = "generic",
        .features = {kParametric, kSetPrimaries, kSetPower, kSetLuminances, kMastering,
                     kExtendedVolume, kWindowsScrgb},
        .transfers = {kBt1886, kGamma22, kGamma28, kLinear, kSrgb, kExtendedSrgb, kPq, kHlg},
        .primaries = everyGamut,
        .intents = {0, 1, 2, 3, 4}};
    Desktop sdr = generic;
    sdr.name = "sdr";
    sdr.output = Output::alwaysSdr;
    return {generic,
            {.name = "kwin",
             .title = "KWin 6.7",
             .features = {kParametric, kSetPrimaries, kSetLuminances, kMastering, kExtendedVolume,
                          kWindowsScrgb},
             .transfers = {kBt1886, kGamma22, kLinear, kPq},
             .primaries = everyGamut,
             .intents = {0, 1, 3, 4},
             .output = Output::gamma22,
             .toneMapping = ToneMapping::metadata},
            {.name = "mutter",
             .title = "Mutter 50",
             .isMeasured = true,
             .features = {kParametric, kSetPrimaries, kSetPower, kSetLuminances},
             .transfers = {kBt1886, kGamma22, kGamma28, kLinear, kSrgb, kPq},
             .primaries = {kNamedSrgb, kNamedPal, kNamedNtsc, kNamedBt2020, kNamedDisplayP3},
             .output = Output::pqAlone,
             .transferOfSrgb = kGamma22,
             .liftsBt1886 = false,
             .toneMapsPqForSdr = true},
            {.name = "weston",
             .title = "Weston 16",
             .isMeasured = true,
             .features = {kParametric, kSetPrimaries, kSetPower, kSetLuminances, kMastering,
                          kExtendedVolume},
             .transfers = {kGamma22, kGamma28, kLinear, kPq},
             .primaries = everyGamut,
             .intents = {0, 1, 3, 4}},
            {.name = "hyprland",
             .title = "Hyprland 0.56",
             .features = {kParametric, kSetPrimaries, kSetLuminances, kMastering, kExtendedVolume,
                          kWindowsScrgb},
             .transfers = generic.transfers,
             .primaries = everyGamut,
             .output = Output::pqUpToPeak,
             .anchorsWhite = false,
             .toneMapping = ToneMapping::maximum,
             .toneMapsPqForSdr = true},
            {.name = "sway",
             .title = "sway 1.12",
             .features = {kParametric, kMastering},
             .transfers = {kBt1886, kGamma22, kLinear, kPq},
             .primaries = {kNamedSrgb, kNamedBt2020},
             .output = Output::pqAlone},
            sdr};
}

}  // namespace

Monitor Desktop::drive(Monitor monitor) const {
    if (output != Output::alwaysSdr) return monitor;
    return {monitor.size, monitor.whiteNits, monitor.whiteNits, Gamut::rec709};
}

Statements Desktop::describe(const Monitor& monitor) const {
    constexpr int64_t kBlack = 50;  // PQ's default of 0.005 nits.
    const int64_t white = std::llround(monitor.whiteNits);
    const int64_t peak = std::llround(monitor.peakNits);
    const auto wholeRange = static_cast<int64_t>(kMaxPeakNits);

    const bool isPq = monitor.isHdr() && output != Output::gamma22;
    const bool hidesMonitor = isPq && output == Output::pqAlone;
    Statements events{
        {"tf_named", {isPq ? kPq : kGamma22}},
        {"primaries_named", {monitor.isHdr() ? kNamedBt2020 : kNamedSrgb}},
        {"primaries", argumentsOf(monitor.isHdr() ? kRec2020 : kRec709)},
        {"luminances", {kBlack, isPq && output != Output::pqUpToPeak ? wholeRange : peak, white}},
        {"target_primaries", argumentsOf(hidesMonitor ? kRec2020 : primariesOf(monitor.gamut))},
        {"target_luminance", {kBlack, hidesMonitor ? wholeRange : peak}}};
    if (monitor.isHdr() && !hidesMonitor) events["target_max_cll"] = {peak};
    return events;
}

Description Desktop::interpret(Description description) const {
    if (description.transfer == kSrgb) description.transfer = transferOfSrgb;
    if (description.kind == Description::Kind::none) description.transfer = transferOfUndescribed;
    if (!liftsBt1886) description.luminances.min = 0;
    return description;
}

double Desktop::gainFor(const Description& description, const Monitor& monitor) const {
    if (anchorsWhite) return monitor.whiteNits / description.luminances.reference;
    return defaultLuminancesOf(description.transfer).max / description.nitsOfOne();
}

bool Desktop::toneMaps(const Description& description, const Monitor& monitor) const {
    if (toneMapsPqForSdr && !monitor.isHdr() && description.transfer == kPq) return true;
    const bool isWindowsScrgb = description.kind == Description::Kind::windowsScrgb;
    double contentPeak = 0;
    if (toneMapping == ToneMapping::metadata) {
        // For windows_scrgb, KWin has a setting of its own, and this is its default.
        const double declared = isWindowsScrgb ? 1000 : description.targetPeak();
        contentPeak = (description.maxCll > 0.0 ? description.maxCll.value_or(0) : declared) *
                      gainFor(description, monitor);
    } else if (toneMapping == ToneMapping::maximum && !isWindowsScrgb) {
        contentPeak = description.luminances.max;
    }
    return contentPeak > 1.01 * monitor.peakNits;
}

std::span<const Desktop> desktops() {
    static const std::vector<Desktop> table = makeDesktops();
    return table;
}

}  // namespace hdrlab::capture
