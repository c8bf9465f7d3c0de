// ICtCp (ITU-R BT.2100): intensity and two colour differences, made from PQ-coded cone responses.
#pragma once
#include "color/pq.glsl"

const mat3 kLmsFromRec2020 = mat3(1688.0f, 683.0f, 99.0f,    //
                                  2146.0f, 2951.0f, 309.0f,  //
                                  262.0f, 462.0f, 3688.0f) /
                             4096.0f;

const mat3 kRec2020FromLms = mat3(3.4366067f, -0.7913296f, -0.0259499f,  //
                                  -2.5064521f, 1.9836005f, -0.0989137f,  //
                                  0.0698454f, -0.1922709f, 1.1248636f);

// GLSL lists a matrix by columns, so this reads as the transpose of the standard's.
const mat3 kIctcpFromPqLms = mat3(2048.0f, 6610.0f, 17933.0f,     //
                                  2048.0f, -13613.0f, -17390.0f,  //
                                  0.0f, 7003.0f, -543.0f) /
                             4096.0f;

float intensityOf(vec3 pqLms) {
    return 0.5f * (pqLms.x + pqLms.y);
}

vec3 ictcpFromRec2020(vec3 nits) {
    return kIctcpFromPqLms * pqFromNits(kLmsFromRec2020 * nits);
}

// ITU-R BT.2124. A difference of 1 is about the smallest that can be seen.
float deltaEItp(vec3 ictcpA, vec3 ictcpB) {
    return 720.0f * length((ictcpA - ictcpB) * vec3(1.0f, 0.5f, 1.0f));
}
