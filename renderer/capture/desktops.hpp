// Models of compositors: what each offers a program, what it says of the monitor, and how it turns
// a description into light.
#pragma once

#include <set>
#include <span>

#include "renderer/capture/description.hpp"

namespace hdrlab::capture {

struct Monitor {
    glm::ivec2 size{1920, 1080};
    float whiteNits = kReferenceWhiteNits;
    float peakNits = kDefaultPeakNits;
    Gamut gamut = Gamut::rec2020;

    bool isHdr() const { return peakNits > whiteNits; }
};

struct Desktop {
    // How it describes an HDR output.
    enum class Output {
        pq,          // With the monitor's own figures as the target.
        pqAlone,     // With PQ's whole range as the target, whatever the monitor.
        pqUpToPeak,  // As the first, but the signal's maximum is the peak too.
        gamma22,     // A signal of 1 is the peak.
        alwaysSdr
    };
    // What makes it tone map a surface, where the others clip.
    enum class ToneMapping { never, metadata, maximum };

    std::string name;
    std::string title;        // Of the release that is modelled. Empty if it models none.
    bool isMeasured = false;  // If not, its light is known only from reading its source.

    std::set<int64_t> features;
    std::set<int64_t> transfers;
    std::set<int64_t> primaries;
    std::set<int64_t> intents{0};  // Perceptual.
    Output output = Output::pq;

    // The protocol leaves both of these open.
    int64_t transferOfSrgb = kSrgb;
    int64_t transferOfUndescribed = kGamma22;
    // If not, BT.1886 is a plain power of 2.4, whatever the minimum luminance.
    bool liftsBt1886 = true;
    // If not, a transfer function has its default luminances, and reference white is ignored.
    bool anchorsWhite = true;
    ToneMapping toneMapping = ToneMapping::never;
    bool toneMapsPqForSdr = false;

    bool isFromSourceOnly() const { return !title.empty() && !isMeasured; }

    // The monitor as this desktop drives it.
    Monitor drive(Monitor monitor) const;
    // The events of wp_image_description_info_v1.
    Statements describe(const Monitor& monitor) const;

    // The description as this desktop applies it.
    Description interpret(Description description) const;
    // The nits that it asks the monitor for, for each of the description's own.
    double gainFor(const Description& description, const Monitor& monitor) const;
    bool toneMaps(const Description& description, const Monitor& monitor) const;
};

// The first offers all that hdrlab can decode, and is the default.
std::span<const Desktop> desktops();

}  // namespace hdrlab::capture
