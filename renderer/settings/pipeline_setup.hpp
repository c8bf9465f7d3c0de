// From the user's settings to what the output pass is given. No GL.
#pragma once

#include <memory>

#include "renderer/image/image.hpp"
#include "renderer/output/color/pipeline.hpp"
#include "renderer/settings/settings.hpp"

namespace hdrlab {

inline constexpr float kMinPeakNits = 80;
inline constexpr float kMinPaperWhiteNits = 40;
inline constexpr float kMaxPaperWhiteNits = 1000;

// A still picture at high quality is the mean of this many samples, each a whole drawing of it.
inline constexpr int kRefinedSamples = 8;

// What `auto` means on this display.
struct DisplayLevels {
    float peakNits = kDefaultPeakNits;
    float paperWhiteNits = kReferenceWhiteNits;
    float gamma = 1;
    bool isBeingCalibrated =
        false;  // Patterns then show the peak and the gamma that are being set.
    bool operator==(const DisplayLevels&) const = default;
};

enum class SourceKind { scene, image, pattern };

// What the pipeline needs to know about the scene or image.
struct SourceInfo {
    SourceKind kind = SourceKind::scene;
    ColorSpace space;
    std::array<float, kGamuts.size()> largestChannels{};  // In each of kGamuts, in its own units.

    struct Gain {
        Headrooms headrooms;
        std::array<float, kGamuts.size()> largestChannels{};  // With the whole map applied.
    };
    std::optional<Gain> gain;  // If it has a gain map.
};

// The settings as they take effect: every `auto` decided, and the mode's limits applied.
struct PipelineSetup {
    Mode mode = Mode::sdr8;
    SdrTransfer sdrTransfer = SdrTransfer::srgb;
    float paperWhiteNits = kReferenceWhiteNits;
    float peakNits = kDefaultPeakNits;         // The most that is sent.
    float displayPeakNits = kDefaultPeakNits;  // The same, except that patterns go beyond it.
    OutputOptions options;
    SourceKind kind = SourceKind::scene;
    float bloom = 0;
    Quality quality = Quality::draft;
    int samples = kRefinedSamples;  // The fewest that will do. A window starts with one.
    float resolution = 1;           // Of high quality, as a share of the viewport's rows.
    bool isSceneReady = true;       // If not, a plain backdrop stands in for it.
    bool isCalibrating = false;
    bool isSdrImage = false;  // Nothing in it is above paper white, unless a gain map lifts it.
    bool hasGainMap = false;
    float gainMapWeight = 0;
    // If the source's peak is `auto`, what it was worked out from, with 1.0 = paper white.
    std::optional<float> ungradedPeak;

    // A buffer of this mode, with no compositor behind it.
    Backbuffer backbuffer(unsigned framebuffer = 0, glm::ivec2 size = {}) const {
        return {framebuffer, {size.x, size.y}, mode, sdrTransfer, paperWhiteNits, peakNits};
    }
    // For running the pipeline on the CPU.
    glsl::Pipeline pipeline() const { return pipelineFor(options, backbuffer()); }
    bool operator==(const PipelineSetup&) const = default;
};

Settings ungraded(Settings settings);

// `lut` is the one that the settings name, once it has been read.
PipelineSetup setUpPipeline(const Settings& given, Mode mode, const DisplayLevels& display,
                            const SourceInfo& source,
                            const std::shared_ptr<const Lut>& lut = nullptr);

// The same pipeline for colours in linear Rec.709 with 1.0 = paper white, whatever its source was.
PipelineSetup forRec709(PipelineSetup setup);

// The light that a grey of `sourceNits` ends up as, with scene value 1.0 counted as paper white.
class GreyResponse {
public:
    explicit GreyResponse(const PipelineSetup& setup);
    float operator()(float sourceNits) const;

private:
    std::shared_ptr<const Lut> lut_;  // The pipeline points into it.
    glsl::Pipeline pipeline_;
    glm::vec3 luminanceWeights_;
};

}  // namespace hdrlab
