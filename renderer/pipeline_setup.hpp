// From the user's settings to the numbers that the colour pipeline runs with. No GL.
#pragma once

#include "renderer/settings.hpp"

namespace hdrlab {

inline constexpr float kDefaultPeakNits = 1000;
inline constexpr float kMinPeakNits = 80;
inline constexpr float kMaxPeakNits = 10000;
inline constexpr float kMinPaperWhiteNits = 40;
inline constexpr float kMaxPaperWhiteNits = 1000;

// What `auto` means for the peak and paper white.
struct DisplayLevels {
    float peakNits = kDefaultPeakNits;
    float paperWhiteNits = kReferenceWhiteNits;
};

// What the pipeline needs to know about the scene or image.
struct SourceInfo {
    bool isImage = false;
    ColorSpace space;
    std::array<float, kGamuts.size()> largestChannels{};  // In each of kGamuts, in its own units.
};

// The settings as they take effect: every `auto` decided, and the mode's limits applied.
struct PipelineSetup {
    Mode mode = Mode::sdr8;
    SdrTransfer sdrTransfer = SdrTransfer::srgb;
    Gamut gamut = Gamut::rec709;
    ToneMapper toneMapper = ToneMapper::none;
    bool isImage = false;
    bool dither = true;
    float bloom = 0;
    float displayPeakNits = kDefaultPeakNits;  // The pipeline's own peak, except for patterns.
    glsl::Stages stages{};
    glsl::Pipeline pipeline{};
};

PipelineSetup setUpPipeline(const Settings& settings, Mode mode, const DisplayLevels& display,
                            const SourceInfo& source);

// The light that a grey of `sourceNits` ends up as, with scene value 1.0 counted as paper white.
float displayNitsOfGrey(const PipelineSetup& setup, float sourceNits);

}  // namespace hdrlab
