# The tone mappers: one row and one file each. The shader's switch, the flag, the panel's menu, the
# manual's table and the export all come from the row. The rows are in the order of the enum ToneMapper.
#
#   tone_mapper(NAME KIND NEEDS TITLE HELP SOURCE)
#
# HELP says what it does to a picture. SOURCE says which published variant it is.
#
# NAME.glsl in this folder defines a function of the same name in camel case. It takes and returns a
# vec3 of linear light, with 1.0 = paper white. NEEDS lists its further arguments, out of headroom,
# paperWhiteNits, peakNits, sourcePeakNits and aces2. KIND says how it is used:
#
#   curve      It treats each channel alike, and is given no negative values.
#   color      It is given Rec.2020.
#   transform  It is given the target gamut with its negative channels, and maps the gamut itself.
#   sdr-curve  A curve that was made for SDR. To stretch it, the pipeline gives it a headroom of 1.
#   sdr-color  The same, but it is given Rec.709.

tone_mapper(none curve "headroom" "None (clip)"
    "Everything above the peak is cut off, so highlights lose their detail."
    "It is a plain limit on each value.")
tone_mapper(bt2390 curve "paperWhiteNits peakNits sourcePeakNits" "BT.2390"
    "The broadcast standard: unchanged up to a knee, then bent so that the source's peak lands on the display's."
    "It is the EETF of Report ITU-R BT.2390, with the report's own knee and black at 0.")
tone_mapper(gt7 color "headroom" "Gran Turismo 7"
    "Made for both SDR and HDR. Keeps most of the hue, and fades to white at the peak."
    "It is the ICtCp variant from Polyphony Digital's SIGGRAPH 2025 course, Driving Toward Reality.")
tone_mapper(hejl curve "peakNits" "Hejl filmic"
    "A film curve whose shoulder opens as the peak rises."
    "It is the HDR variant from the blog post The Mysterious HDR, not the original by Hejl and Burgess-Dawson.")
tone_mapper(reinhard sdr-curve "headroom" "Reinhard"
    "x / (1 + x). It never reaches the peak, and it flattens contrast."
    "It is the simple global operator of Reinhard, Stark, Shirley and Ferwerda (2002), with no white point.")
tone_mapper(hable sdr-curve "headroom" "Hable (Uncharted 2)"
    "A film curve with a toe and a long shoulder."
    "It is the one in John Hable's post Filmic Tonemapping Operators (2010), with his exposure of 2 and white at 11.2.")
tone_mapper(aces-fit sdr-curve "headroom" "ACES fit"
    "Strong contrast and deep shadows, like ACES 1."
    "It is Krzysztof Narkowicz's ACES Filmic Tone Mapping Curve (2016), with the input scale of 0.6 that he suggests.")
tone_mapper(agx sdr-color "headroom" "AgX"
    "Soft, and even the purest colour fades to white, with little change of hue within Rec.709."
    "It is Benjamin Wrensch's Minimal AgX Implementation (2023) of Troy Sobotka's AgX, not that of Blender, Filament or three.js.")
tone_mapper(pbr-neutral sdr-color "headroom" "Khronos PBR Neutral"
    "Shows a material's colour as it was painted, and compresses only the highlights."
    "It follows the equations of the Khronos PBR Neutral specification (2024).")
tone_mapper(aces2 transform "aces2" "ACES 2.0"
    "The film industry's rendering for any peak and gamut. It keeps hues, and brings colours into the gamut itself."
    "It is the Academy's ACES 2.0 output transform, as in OpenColorIO 2.5, with paper white as its 100 nits.")
tone_mapper(bt2446a curve "paperWhiteNits peakNits sourcePeakNits" "BT.2446 A"
    "Broadcasting's way from finished HDR to SDR. It lowers the whole picture to make room for the source's peak."
    "It is the tone curve of method A in Report ITU-R BT.2446, as in libplacebo, without the report's colour correction.")
