// A pure power of 2.2, which is the EOTF of most SDR monitors.
#pragma once

vec3 gamma22FromLinear(vec3 light) {
    return pow(max(light, 0.0f), vec3(1.0f / 2.2f));
}

vec3 linearFromGamma22(vec3 signal) {
    return pow(max(signal, 0.0f), vec3(2.2f));
}
