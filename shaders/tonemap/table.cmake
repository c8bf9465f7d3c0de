# The tone mappers: one row and one file each. The enumerator, the shader's switch, the flag, the
# panel's menu and the export all come from the row. Add new rows at the end.
#
#   tone_mapper(NAME KIND TITLE HELP)
#
# NAME.glsl in this folder defines a function of the same name in camel case. It takes linear light
# in the target gamut, which is never negative, with 1.0 = paper white. KIND gives its form:
#
#   curve      float f(float x, Pipeline p)    returns the same units
#   color      vec3 f(vec3 rgb, Pipeline p)
#   sdr-curve  float f(float x)                returns 1.0 for the peak; color/tonemap.glsl fits it
#   sdr-color  vec3 f(vec3 rgb)

tone_mapper(none curve "None (clip)"
    "Everything above the peak is cut off, so highlights lose their detail.")
tone_mapper(bt2390 curve "BT.2390"
    "The broadcast standard: unchanged up to a knee, then bent so that the source's peak lands on the display's.")
tone_mapper(gt7 color "Gran Turismo 7"
    "Made for both SDR and HDR. Keeps most of the hue, and fades to white at the peak.")
tone_mapper(hejl curve "Hejl filmic"
    "A film curve whose shoulder opens as the peak rises.")
tone_mapper(reinhard sdr-curve "Reinhard"
    "x / (1 + x). It never clips, and it flattens contrast.")
tone_mapper(hable sdr-curve "Hable (Uncharted 2)"
    "A film curve with a toe and a long shoulder.")
tone_mapper(aces-fit sdr-curve "ACES fit"
    "Narkowicz's fit to the ACES film curve: strong contrast and deep shadows.")
tone_mapper(agx sdr-color "AgX"
    "Soft, and even the purest colour fades to white without changing its hue much.")
tone_mapper(pbr-neutral sdr-color "Khronos PBR Neutral"
    "Shows a material's colour as it was painted, and compresses only the highlights.")
