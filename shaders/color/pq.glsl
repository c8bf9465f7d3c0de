// SMPTE ST 2084, the perceptual quantiser (PQ). Past 10,000 nits the curve goes on above 1.
#pragma once

const float kPqM1 = 2610.0f / 16384.0f;
const float kPqM2 = 2523.0f / 32.0f;
const float kPqC1 = 3424.0f / 4096.0f;
const float kPqC2 = 2413.0f / 128.0f;
const float kPqC3 = 2392.0f / 128.0f;

vec3 pqFromNits(vec3 nits) {
    vec3 y = pow(max(nits, 0.0f) / 10000.0f, vec3(kPqM1));
    return pow((kPqC1 + kPqC2 * y) / (1.0f + kPqC3 * y), vec3(kPqM2));
}

// The EOTF. It has a pole just below 2.
vec3 nitsFromPq(vec3 pq) {
    vec3 e = pow(clamp(pq, 0.0f, 1.9f), vec3(1.0f / kPqM2));
    vec3 y = max(e - kPqC1, 0.0f) / (kPqC2 - kPqC3 * e);
    return 10000.0f * pow(y, vec3(1.0f / kPqM1));
}
