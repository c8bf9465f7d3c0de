// Troy Sobotka's AgX, with Benjamin Wrensch's polynomial for its curve. It mixes a little of each
// channel into the others first, so that even a pure colour fades to white as it gets bright.

vec3 agx(vec3 rgb) {
    const mat3 inset = mat3(0.8424790623f, 0.0423282423f, 0.0423756549f,  //
                            0.0784336f, 0.8784686365f, 0.0784336f,        //
                            0.0792237451f, 0.0791661275f, 0.8791429738f);
    const mat3 outset = mat3(1.1968790051f, -0.0528968518f, -0.0529716355f,  //
                             -0.0980208811f, 1.1519031299f, -0.0980434501f,  //
                             -0.0990297441f, -0.0989611768f, 1.1510736726f);
    // From 10 stops below middle grey to 6.5 above.
    vec3 x = clamp((log2(max(inset * rgb, 1e-10f) / 0.18f) + 10.0f) / 16.5f, 0.0f, 1.0f);
    vec3 signal =
        (((((15.5f * x - 40.14f) * x + 31.96f) * x - 6.868f) * x + 0.4298f) * x + 0.1191f) * x -
        0.00232f;
    return pow(max(outset * signal, 0.0f), vec3(2.2f));
}
