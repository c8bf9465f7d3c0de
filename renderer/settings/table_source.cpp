// The settings of what is shown: the scene, a pattern or an image.
#include "renderer/settings/table_rows.hpp"

namespace hdrlab::rows {
namespace {

const char* needsScene(const S& /*settings*/, const Setup& setup) {
    return setup.kind == SourceKind::scene ? nullptr : "only for the scene";
}

const char* needsCamera(const S& settings, const Setup& setup) {
    return settings.image == kSampleImage ? nullptr : needsScene(settings, setup);
}

const char* needsImage(const S& /*settings*/, const Setup& setup) {
    return setup.kind == SourceKind::image ? nullptr : "only for an image";
}

const char* needsWindow(const S& settings, const Setup& setup) {
    return setup.kind == SourceKind::pattern && settings.pattern == TestPattern::window
               ? nullptr
               : "only for Window";
}

const char* needsMeterPattern(const S& settings, const Setup& setup) {
    return setup.kind == SourceKind::pattern && isMeterPattern(settings.pattern)
               ? nullptr
               : "only for Window to Stars";
}

const char* needsClock(const S& settings, const Setup& setup) {
    return setup.kind == SourceKind::pattern && isMoving(settings.pattern)
               ? nullptr
               : needsScene(settings, setup);
}

Options inputGamutOptions() {
    Options options = gamutOptions();
    options.push_back({"ap0", "ACES AP0", "The primaries of ACES2065-1, which hold every colour."});
    options.push_back({"ap1", "ACES AP1", "The primaries of ACEScg."});
    return options;
}

}  // namespace

Rows source() {
    return {
        {"scene", "Scene", Section::top, &S::scene,
         choice({{"noon", "Noon", "A bright picture with hard glints."},
                 {"dusk", "Dusk", "The sun in view, and everything down to black."},
                 {"night", "Night", "A dark picture with a few strong lights."}}),
         "The light on the test scene. Given the name of a pattern, it shows that pattern."},
        {"pattern", "Pattern", Section::top, &S::pattern,
         choice({{"off", "Off"},
                 {"bars", "Colour bars", "The PQ bars of ITU-R BT.2111."},
                 {"nits", "Nits", "Grey steps from 0.005 to 10,000 nits."},
                 {"ramps", "Ramps",
                  "Grey and colour ramps; 8 bits against 10, with and without dither."},
                 {"gamut", "Gamuts", "Rec.709, P3 and Rec.2020 side by side."},
                 {"near-black", "Near black", "Steps from 0.001 to 1 nit."},
                 {"peak-clip", "Peak clip", "Shapes that vanish where the display clips."},
                 {"window", "Window", "A patch of a chosen size, level and colour."},
                 {"checkerboard", "Checkerboard", "Four by four, for contrast within one picture."},
                 {"dot", "Moving dot", "Shows the zones of a backlight, and how fast they follow."},
                 {"stars", "Stars", "Small drifting points, which local dimming dims or haloes."}}),
         "A test pattern to show in place of the scene."},
        {"quality", "Quality", Section::scene, &S::quality,
         choice({{"draft", "Draft", "A simple picture that is quick even with no GPU."},
                 {"high", "High", "Waves, glass, sharp reflections and smooth bright edges."}},
                [](const Setup& s) { return static_cast<int>(s.quality); }),
         "How finely the scene is drawn. In a window auto is high, except that while the picture "
         "moves a slow GPU draws fewer pixels and a software renderer shows draft. For render, "
         "bench, --frames and --screenshot it is draft.",
         needsScene},
        {"animate", "Animate", Section::scene, &S::animate, SwitchSetting{},
         "Lets time run in the window. Space pauses it.", needsClock},
        {"time", "Time", Section::scene, &S::timeSeconds, NumberSetting{0, 100000, "s", 1, true},
         "The moment shown. The same time always gives the same picture.", needsClock},
        {"bloom", "Bloom", Section::scene, &S::bloom,
         NumberSetting{0, 1, "", 2, false, [](const Setup& s) { return s.bloom; }},
         "A glow around light well above paper white. Auto is 0.25 for the scene and 0 for "
         "images.",
         notForPatterns},
        {"scene-format", "Target format", Section::scene, &S::sceneFormat,
         choice({{"rgba16f", "RGBA16F", "Half floats: 8 bytes a pixel."},
                 {"r11g11b10f", "R11G11B10F", "4 bytes a pixel, no sign, and steps of up to 3%."}}),
         "What the scene is drawn into. Look for bands in the sky with the smaller format.",
         needsScene},
        {"msaa", "MSAA", Section::scene, &S::msaa, choice({{"1", "Off"}, {"4", "4 samples"}}),
         "Samples per pixel. At draft quality they are averaged as light, so very bright edges "
         "stay hard. At high quality bright samples count for less, as they do after tone mapping.",
         needsScene},
        {"camera-yaw", "Camera yaw", Section::scene, &S::cameraYawDegrees,
         NumberSetting{-180, 180, "degrees", 1},
         "The camera's angle around the set. Drag the picture to change it.", needsScene},
        {"camera-pitch", "Camera pitch", Section::scene, &S::cameraPitchDegrees,
         NumberSetting{-2, 80, "degrees", 1},
         "The camera's angle above the set. Drag the picture to change it.", needsScene},
        {"camera-distance", "Distance", Section::scene, &S::cameraDistanceMetres,
         NumberSetting{2, 14, "m", 1},
         "How far the camera is from the middle of the set. The wheel changes it.", needsScene},
        {"look-at", "Look at", Section::scene, &S::lookAt,
         choice({{"set", "The whole set"},
                 {"sun", "Sun", "Where the sun is at dusk."},
                 {"sky", "Sky", "The smooth glow above the sun."},
                 {"paper", "Paper", "The blank part of the sheet, whose scene value is 1."},
                 {"chart", "Colour chart"},
                 {"gate", "Gate", "The ring of coloured tubes."},
                 {"sun-and-paper", "Sun and paper"}}),
         "What is in the middle of the scene, or of the sample image. The camera stays where it "
         "is, and shifts its lens.",
         needsCamera},
        {"camera-zoom", "Camera zoom", Section::scene, &S::cameraZoom,
         NumberSetting{1, 12, "times", 1, true}, "Enlarges what the camera looks at.", needsCamera},

        {"window-size", "Window size", Section::pattern, &S::windowPercent,
         NumberSetting{1, 100, "percent", 0, true},
         "The share of the whole picture that the window pattern covers, with or without the "
         "panel.",
         needsWindow},
        {"window-nits", "Window level", Section::pattern, &S::windowNits,
         NumberSetting{0, kMaxPeakNits, "nits", 3, true},
         "The light of the window, checkerboard, dot and stars patterns when they are white.",
         needsMeterPattern},
        {"window-red", "Red", Section::pattern, &S::windowRed, NumberSetting{0, 1, "", 3},
         "Their linear Rec.2020 red, as a share of that level.", needsMeterPattern},
        {"window-green", "Green", Section::pattern, &S::windowGreen, NumberSetting{0, 1, "", 3},
         "Their linear Rec.2020 green, as a share of that level.", needsMeterPattern},
        {"window-blue", "Blue", Section::pattern, &S::windowBlue, NumberSetting{0, 1, "", 3},
         "Their linear Rec.2020 blue, as a share of that level.", needsMeterPattern},
        {"background-nits", "Background", Section::pattern, &S::backgroundNits,
         NumberSetting{0, kMaxPeakNits, "nits", 3, true},
         "The grey behind the window, checkerboard, dot and stars patterns.", needsMeterPattern},

        {"image", "File", Section::image, &S::image, imageFile(),
         "An image to show in place of the scene. A file can also be dropped on the window. "
         "sample:gain-map is a built-in SDR picture with a gain map."},
        {"layer", "Layer", Section::image, &S::layer, TextSetting{"a layer's name"},
         "The one layer of an EXR file to use. Without it that is the main picture, and `compare` "
         "takes every layer. `hdrlab analyze` lists them.",
         needsImage},
        {"input-transfer", "Read EOTF as", Section::image, &S::inputTransfer,
         choice({{"linear", "Linear"},
                 {"srgb", "sRGB"},
                 {"gamma22", "Gamma 2.2"},
                 {"gamma24", "Gamma 2.4"},
                 {"pq", "PQ"},
                 {"hlg", "HLG"}}),
         "The transfer function that decodes an image, or the scene's 8-bit textures. Auto follows "
         "the file's tags. sRGB and gamma 2.2 differ most in the shadows."},
        {"input-primaries", "Read gamut as", Section::image, &S::inputPrimaries,
         choice(inputGamutOptions()), "The primaries of an image. Auto follows the file's tags.",
         needsImage},
        {"input-nits", "Read 1.0 as", Section::image, &S::inputNits,
         NumberSetting{0.001f, 100000, "nits", 1, true},
         "The light of 1.0 in an image, such as 80 for a dump of an scRGB backbuffer. Auto follows "
         "the file's tags, or else paper white.",
         needsImage},
        {"expand", "SDR to HDR", Section::image, &S::expand,
         choice(
             {{"gain-map", "Gain map, if any",
               "Follows the file's gain map. Without one, white is paper white."},
              {"paper-white", "Paper white", "White is paper white, and the headroom goes unused."},
              {"bt2446a", "Inverse BT.2446 A",
               "Guesses at the highlights: white becomes the peak. It is the inverse curve of "
               "method A in Report ITU-R BT.2446, applied to luminance."}}),
         "How an SDR image, which has nothing above paper white, uses the headroom. An image whose "
         "values are in nits is not expanded.",
         [](const S& s, const Setup& setup) {
             return setup.isSdrImage || setup.hasGainMap ? needsHdr(s, setup)
                                                         : "only for SDR images";
         }},
        {"zoom", "Zoom", Section::image, &S::zoom, NumberSetting{0.01f, 256, "times", 2, true},
         "Screen pixels per image pixel. Auto fits the image in. The wheel changes it.",
         needsImage},
        {"pan-x", "Pan right", Section::image, &S::panXPixels,
         NumberSetting{-16384, 16384, "px", 0},
         "How far right of the image's centre the view is. Drag the picture to change it.",
         needsImage},
        {"pan-y", "Pan down", Section::image, &S::panYPixels, NumberSetting{-16384, 16384, "px", 0},
         "How far below the image's centre the view is. Drag the picture to change it.",
         needsImage},
        {"pixel-values", "Pixel values", Section::image, &S::pixelValues, SwitchSetting{},
         "Writes the file's own values on its pixels, in the window, once they are large enough.",
         needsImage},
    };
}

}  // namespace hdrlab::rows
