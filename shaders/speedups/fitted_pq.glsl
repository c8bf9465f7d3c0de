// Speed-up: PQ as ratios of polynomials in a fourth root. They cost a third as much as the two
// pow() calls on a CPU. Each is a minimax fit to ST 2084, good to 0.005 of a 10-bit code up to
// 10,000 nits, and to 0.05 up to ten million.
#pragma once

float fittedPqFromNits(float nits) {
    float t2 = sqrt(max(nits, 0.0f));
    float t = sqrt(t2);
    // The even powers need not wait for the second root.
    float above = ((0.005410202875f * t2 + 1.995170452f) * t2 + 0.0006804215182f) * t +
                  (0.3170748631f * t2 + 0.04995149773f) * t2;
    float below = ((0.002827252602f * t2 + 2.546571197f) * t2 + 4.816750125f) * t +
                  ((0.211181047f * t2 + 7.21659548f) * t2 + 1.0f);
    return above / below;
}

float fittedNitsFromPq(float pq) {
    float s = sqrt(clamp(pq, 0.0f, 1.5f));
    float above = (((-3.056119096f * s - 35.0481955f) * s + 55.58213622f) * s + 48.41553966f) * s +
                  3.270410544f;
    float below = (((-8.779380602f * s + 53.69706036f) * s - 86.53708379f) * s + 19.28011729f) * s +
                  28.25570063f;
    float root = above * s / (below * s + 1.0f);
    return (root * root) * (root * root);
}

vec3 fittedPqFromNits(vec3 nits) {
    return vec3(fittedPqFromNits(nits.r), fittedPqFromNits(nits.g), fittedPqFromNits(nits.b));
}

vec3 fittedNitsFromPq(vec3 pq) {
    return vec3(fittedNitsFromPq(pq.r), fittedNitsFromPq(pq.g), fittedNitsFromPq(pq.b));
}
