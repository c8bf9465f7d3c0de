// ICtCp (ITU-R BT.2100): intensity and two colour differences, close to perceptually uniform.
// GLSL lists a matrix by columns, so these read as the transpose of the standard's.
#pragma once
#include "color/transfer.glsl"

const mat3 kLmsFromRec2020 = mat3(1688.0f, 683.0f, 99.0f,    //
                                  2146.0f, 2951.0f, 309.0f,  //
                                  262.0f, 462.0f, 3688.0f) /
                             4096.0f;

const mat3 kIctcpFromPqLms = mat3(2048.0f, 6610.0f, 17933.0f,     //
                                  2048.0f, -13613.0f, -17390.0f,  //
                                  0.0f, 7003.0f, -543.0f) /
                             4096.0f;

vec3 ictcpFromRec2020(vec3 nits) {
    return kIctcpFromPqLms * pqFromNits(kLmsFromRec2020 * nits);
}

// ITU-R BT.2124. A difference of 1 is about the smallest that can be seen.
float deltaEItp(vec3 ictcpA, vec3 ictcpB) {
    return 720.0f * length((ictcpA - ictcpB) * vec3(1.0f, 0.5f, 1.0f));
}
