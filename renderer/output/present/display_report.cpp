#include "renderer/output/present/display_report.hpp"

#include <algorithm>

namespace hdrlab {
namespace {

// PQ ends at 10,000 nits. Mutter reports that for every HDR monitor, and no panel comes near it.
constexpr float kImplausiblePeakNits = 9000;
// KWin lends no more, though its first release to do so promises more.
constexpr float kMostLentHeadroom = 3;
// What the protocol takes an SDR signal's maximum to be, if nobody says.
constexpr float kUnstatedSdrNits = 80;

template <typename T, typename Plausible>
Reported<T> firstPlausible(const std::optional<T>& compositor, const std::optional<T>& edid,
                           T fallback, Plausible isPlausible) {
    if (compositor && isPlausible(*compositor)) return {*compositor, Origin::compositor};
    if (edid && isPlausible(*edid)) return {*edid, Origin::edid};
    return {fallback, Origin::fallback};
}

auto within(float low, float high) {
    return [=](float nits) { return nits >= low && nits <= high; };
}

// Linux names a connector by its kind.
bool isBuiltIn(std::string_view connector) {
    return connector.starts_with("eDP") || connector.starts_with("LVDS") ||
           connector.starts_with("DSI");
}

bool sendsRec2020(const DisplayReport& compositor) {
    Primaries signal = compositor.signalPrimaries.value_or(kRec709);
    signal.white = kRec2020.white;  // A night light moves it.
    return snapToStandard(signal) == kRec2020;
}

Reported<Primaries> primariesOf(const DisplayReport& compositor, const DisplayReport& edid) {
    std::optional<Primaries> said = compositor.primaries;
    // Exactly Rec.2020 describes the signal, not a panel.
    if (said && snapToStandard(*said) == kRec2020 && edid.primaries) said.reset();
    return firstPlausible(said, edid.primaries, kRec709, isUsable);
}

}  // namespace

// Hyprland's figures in SDR look alike, and promise nothing. Its users may name their desktop KDE
// for the sake of Qt's themes, but it leaves the signal's maximum unstated.
bool lendsHeadroom(const DisplayReport& compositor) {
    const bool isKwin = compositor.desktop.find("kwin") != std::string::npos ||
                        compositor.desktop.starts_with("KDE");
    return isKwin && isBuiltIn(compositor.name) && !sendsRec2020(compositor) &&
           compositor.signalPeakNits > kUnstatedSdrNits;
}

DisplayInfo mergeReports(const DisplayReport& compositor, const DisplayReport& edid) {
    DisplayInfo display;
    display.connector = compositor.name;
    display.builtIn = isBuiltIn(compositor.name);
    display.model = edid.name;
    display.serial = edid.serial;
    display.primaries = primariesOf(compositor, edid);
    display.bits = firstPlausible(compositor.bits, edid.bits, 8,
                                  [](int bits) { return bits >= 6 && bits <= 16; });
    display.referenceWhiteNits =
        firstPlausible(compositor.referenceWhiteNits, {}, kReferenceWhiteNits, within(1, 2000));
    const float white = display.referenceWhiteNits.value;

    // Headroom decides, whatever transfer function the compositor prefers. Only the compositor can
    // say: an EDID tells what the monitor could do, not what it is doing.
    // The signal limits it too: in SDR, Hyprland still gives the monitor's HDR peak as its target.
    std::optional<float> stated = compositor.peakNits;
    const float signalPeak = compositor.signalPeakNits.value_or(0);
    const float reach =
        lendsHeadroom(compositor) ? std::max(signalPeak, white * kMostLentHeadroom) : signalPeak;
    if (stated && reach > 0) stated = std::min(*stated, reach);
    const float top = stated && *stated > 0 ? *stated : signalPeak;
    // With HDR on, white may be turned up to the peak. The signal is then still Rec.2020, and
    // brighter than the 80 or 200 nits that compositors give for wide-gamut SDR.
    display.hdr = top > white * 1.02f || (sendsRec2020(compositor) && top > kReferenceWhiteNits);
    const bool knownSdr = top > 0 && !display.hdr;

    display.peakNits = firstPlausible(stated, knownSdr ? std::nullopt : edid.peakNits,
                                      knownSdr ? white : std::max(kDefaultPeakNits, white),
                                      within(1, kImplausiblePeakNits));
    const float peak = display.peakNits.value;
    display.fullFrameNits =
        firstPlausible(compositor.fullFrameNits, edid.fullFrameNits, peak, within(1, peak));
    display.minNits = firstPlausible(compositor.minNits, edid.minNits, 0.0f, within(0, peak / 20));
    return display;
}

}  // namespace hdrlab
