// Troy Sobotka's AgX, with Benjamin Wrensch's polynomial for its curve. It mixes a little of each
// channel into the others first, so that even a pure colour fades to white as it gets bright.

// From 10 stops below middle grey to 6.5 above, to a gamma 2.2 signal.
float agxCurve(float light) {
    const float lowestStop = -12.47393119f;  // log2(0.18) - 10
    float x = clamp((log2(max(light, 1e-10f)) - lowestStop) * (1.0f / 16.5f), 0.0f, 1.0f);
    float x2 = x * x;
    return (15.5f * x2 + (31.96f - 40.14f * x)) * (x2 * x2) +
           ((0.4298f - 6.868f * x) * x2 + (0.1191f * x - 0.00232f));
}

// The shoulder is enlarged in the signal's square, which is close to light and cheap to undo.
Shoulder agxShoulder(float headroom) {
    return shoulderFrom(0.18f, agxCurve(0.18f) * agxCurve(0.18f), pow(headroom, 2.0f / 2.2f));
}

float agxChannel(float light, Shoulder s) {
    float signal = agxCurve(intoShoulder(light, s));
    return signal > 0.0f ? sqrt(outOfShoulder(signal * signal, s)) : signal;
}

vec3 agx(vec3 rgb, Shoulder s) {
    const mat3 inset = mat3(0.8424790623f, 0.0423282423f, 0.0423756549f,  //
                            0.0784336f, 0.8784686365f, 0.0784336f,        //
                            0.0792237451f, 0.0791661275f, 0.8791429738f);
    const mat3 outset = mat3(1.1968790051f, -0.0528968518f, -0.0529716355f,  //
                             -0.0980208811f, 1.1519031299f, -0.0980434501f,  //
                             -0.0990297441f, -0.0989611768f, 1.1510736726f);
    vec3 mixed = inset * rgb;
    vec3 signal = vec3(agxChannel(mixed.r, s), agxChannel(mixed.g, s), agxChannel(mixed.b, s));
    return linearFromGamma22(outset * signal);
}
