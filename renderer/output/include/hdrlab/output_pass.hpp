/// \file
/// From a texture of your scene to a backbuffer, in one full-screen pass:
///
///     source ─► grade ─► gamut ─► tone map ─► + UI ─► encode ─► dither
///
/// The CMake target hdrlab::output_pass has this alone, and needs no window library.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <vector>

#include <hdrlab/backbuffer.hpp>
#include <hdrlab/error.hpp>
#include <hdrlab/tone_mapper.hpp>

namespace hdrlab {

using Rgb = std::array<float, 3>;

/// A colour look-up table, laid out as in a .cube file: a 1D table, a 3D table, or the first
/// feeding the second.
struct Lut {
    struct Table {
        int size = 0;      ///< Entries along one side: at least 2, or 0 if there is no such table.
        Rgb min{0, 0, 0};  ///< The input of the first entry.
        Rgb max{1, 1, 1};  ///< The input of the last.
    };
    Table curve{};
    Table cube{};
    /// The 1D table's, then the 3D table's with red changing fastest.
    std::vector<Rgb> rows{};
};

/// The curve that a LUT takes and returns. Its primaries are Rec.709.
enum class LutSpace { logC, pq, srgb };

/// What becomes of a colour that is outside the gamut.
enum class GamutMap {
    clip,  ///< Negative channels become 0.
    hue,   ///< It moves straight toward the grey of the same luminance. Deep blue turns purple.
    /// It keeps its hue and lightness in Oklab. The colours at the gamut's edge move in a little
    /// too.
    perceptual,
};

/// How a source that holds a finished SDR picture uses the headroom.
enum class Expansion {
    none,  ///< It does not: its white is paper white.
    /// Its white, which is 1.0 whatever ColorSpace::nitsOfOne says, becomes the peak. The curve is
    /// the inverse of Report ITU-R BT.2446's method A.
    bt2446a,
};

/// The transfer function that a source texture's values are encoded with.
enum class SourceTransfer {
    linear,   ///< None. This suits GL_SRGB8_ALPHA8 too, which GL decodes by itself.
    srgb,     ///< IEC 61966-2-1's, continued above 1.
    gamma22,  ///< A pure power of 2.2, which is how most SDR monitors show an sRGB picture.
};

/// What a tone curve is applied to. Tone mappers that work on whole colours ignore it.
enum class ToneMode { channel, luminance, maxRgb };

/// How a tone mapper f that was made for SDR is fitted to H = peak / paper white.
enum class ToneScale {
    anchored,  ///< Its toe and middle stay as in SDR, and its shoulder reaches up to H.
    stretch,   ///< H · f(x)
};

/// What translucent UI is blended in.
enum class UiBlend {
    srgb10,  ///< sRGB signals, continued above 1, so that it looks as it did in SDR.
    linear,  ///< Light.
};

/// In pixels, from the bottom left corner.
struct Rect {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;
    bool operator==(const Rect&) const = default;
};

/// A number outside its range counts as the nearest end, and NaN as the default. The numbers are
/// uniforms, and may change on every frame. The rest are specialisation constants: a new enum or
/// bool, new primaries, or a step of the grade that is no longer 1 compiles a shader the first
/// time, unless OutputPass::prepare() has done so.
struct OutputOptions {
    /// What the source texture holds.
    ColorSpace source{};

    float exposureStops = 0;  ///< -24 to 24.
    float contrast = 1;       ///< 0.25 to 3, about 18% grey in a log space.
    float saturation = 1;     ///< 0 to 3.
    float gamma = 1;          ///< 0.5 to 2, on luminance, about paper white.
    /// It is uploaded once for each pointer, so do not change it afterwards.
    std::shared_ptr<const Lut> lut{};
    LutSpace lutSpace = LutSpace::logC;

    /// The widest colours to send. The SDR modes are always Rec.709.
    Gamut gamut = Gamut::rec2020;
    GamutMap gamutMap = GamutMap::clip;

    ToneMapper toneMapper = ToneMapper::gt7;
    ToneMode toneMode = ToneMode::channel;
    ToneScale toneScale = ToneScale::anchored;
    /// The graded light that bt2390 and bt2446a bring down to the peak: 1 to 10,000.
    float sourcePeakNits = 10000;

    /// A GL_TEXTURE_2D of premultiplied sRGB codes, such as GL_RGBA8 (not GL_SRGB8_ALPHA8), or 0
    /// for none. It is never graded or tone mapped. Colour with alpha 0 is added to the picture.
    unsigned uiTexture = 0;
    /// The light of the UI's white: 1 to 10,000. Without it, paper white.
    std::optional<float> uiNits{};
    UiBlend uiBlend = UiBlend::srgb10;

    /// Noise of under half a code, which hides bands in the integer modes.
    bool dither = true;
    /// Draws only these pixels, and leaves the rest as they are.
    std::optional<Rect> scissor{};
    /// Fits in place of PQ and AgX's gamma: faster, and within a tenth of a code of them.
    bool speedups = true;
    /// It comes before the grade. Nothing is left above the peak, so ToneMapper::none suits it.
    Expansion expansion = Expansion::none;
    /// For a renderer that draws sRGB-encoded colours, as it would for an SDR window.
    SourceTransfer sourceTransfer = SourceTransfer::linear;
    /// False skips saving and restoring GL's state, and gives the same picture. The pass then
    /// leaves its own program, vertex array, framebuffers, viewport and scissor box set. On texture
    /// units 0 to 3 it leaves its 2D textures and no samplers, and any of them may be active.
    /// Blending, culling, dither, sRGB conversion, clip distances and all tests are left off. The
    /// colour mask and clamps, the polygon mode and the clip origin are left at GL's defaults.
    bool restoresGlState = true;

    bool operator==(const OutputOptions&) const = default;
};

/// It works in any context of OpenGL 3.3 or later, whoever made it, and draws in the current one.
/// One thread may use it at a time. Contexts that share objects need a pass each to draw with.
class OutputPass {
public:
    /// It needs no context yet, and cannot fail.
    OutputPass();
    OutputPass(OutputPass&&) noexcept;
    OutputPass& operator=(OutputPass&&) noexcept;
    /// Deletes its GL objects in the current context. Those in another go with that context.
    ~OutputPass();

    /// `source` is your GL_TEXTURE_2D, usually GL_RGBA16F. Its alpha is ignored, NaN counts as
    /// black, and infinity as the largest half float. A texture of another size than the
    /// backbuffer is stretched over it. With a UI texture, `source` may be 0, which shows the UI
    /// over black. All GL state is left as it was found, unless the options say otherwise.
    ///
    /// Blocks while it compiles a shader for options that are new to it, uploads a new LUT, or
    /// works out the tables of ToneMapper::aces2 for a new headroom.
    ///
    /// Throws DisplayError if no context is current, the size is too large for GL, or a shader
    /// does not compile. Throws std::invalid_argument for a name that is not such a texture or a
    /// complete framebuffer, an sRGB texture format that would be decoded twice, primaries that
    /// are not a gamut, a value that is not in its enum, or a LUT whose rows do not fit its sizes.
    void draw(unsigned source, const OutputOptions& options, const Backbuffer& backbuffer);

    /// Compiles what draw() needs for these arguments, and keeps it for the life of the pass. It
    /// does the same for every way of turning off the contrast, saturation, gamma, LUT and UI that
    /// the options turn on, so each of those doubles the work. It also prepares the UI with no
    /// scene. The textures need their sizes but no contents, and the framebuffer is not used.
    ///
    /// Call it once for each mode that you offer, with the swap chain's own Backbuffer in that
    /// mode, because the shaders also depend on whether its signalPerNit is 1.
    ///
    /// Blocks until all are compiled. It may run on a loading thread, in a SharedContext, while no
    /// other thread uses the pass. Throws as draw() does. Also throws std::invalid_argument if the
    /// backbuffer has no pixels.
    void prepare(unsigned source, const OutputOptions& options, const Backbuffer& backbuffer);

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace hdrlab
