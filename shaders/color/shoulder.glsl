// A curve that was made for SDR ends at 1. To end at the peak, its shoulder is enlarged about the
// point where it starts, by as much across as up. The slope there stays, and so does all below.
// The curve must only flatten from that point on, or a higher peak would darken something.
#pragma once

float shoulderScale(float startOut, float end) {
    return (end - startOut) / (1.0f - startOut);
}

vec3 intoShoulder(vec3 x, float startIn, float scale) {
    return min(x, x / scale + (startIn - startIn / scale));
}

vec3 outOfShoulder(vec3 y, float startOut, float scale) {
    return max(y, y * scale + (startOut - startOut * scale));
}
