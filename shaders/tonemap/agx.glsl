// Troy Sobotka's AgX, as in Benjamin Wrensch's "Minimal AgX Implementation". It mixes a little of
// each channel into the others first, so that even a pure colour fades to white as it gets bright.
#include "color/gamma22.glsl"
#include "color/shoulder.glsl"

// From 10 stops below middle grey to 6.5 above, to a gamma 2.2 signal.
vec3 agxCurve(vec3 light) {
    const float lowestStop = -12.47393119f;  // log2(0.18) - 10
    vec3 x = clamp((log2(max(light, 1e-10f)) - lowestStop) * (1.0f / 16.5f), 0.0f, 1.0f);
    vec3 x2 = x * x;
    return (15.5f * x2 + (31.96f - 40.14f * x)) * (x2 * x2) +
           ((0.4298f - 6.868f * x) * x2 + (0.1191f * x - 0.00232f));
}

// It takes and returns Rec.709.
vec3 agx(vec3 rgb, float headroom) {
    const mat3 inset = mat3(0.8424790623f, 0.0423282423f, 0.0423756549f,  //
                            0.0784336f, 0.8784686365f, 0.0784336f,        //
                            0.0792237451f, 0.0791661275f, 0.8791429738f);
    const mat3 outset = mat3(1.1968790051f, -0.0528968518f, -0.0529716355f,  //
                             -0.0980208811f, 1.1519031299f, -0.0980434501f,  //
                             -0.0990297441f, -0.0989611768f, 1.1510736726f);

    // The shoulder is enlarged in the signal's square, which is close to light and cheap to undo.
    const float startIn = 0.18f;
    float startSignal = agxCurve(vec3(startIn)).x;
    float startOut = startSignal * startSignal;
    float scale = shoulderScale(startOut, pow(headroom, 2.0f / 2.2f));
    vec3 signal = agxCurve(intoShoulder(inset * rgb, startIn, scale));
    signal = sign(signal) * sqrt(outOfShoulder(signal * signal, startOut, scale));
    return linearFromGamma22(outset * signal);
}
