// Reinhard, Stark, Shirley and Ferwerda, "Photographic Tone Reproduction for Digital Images".

// x / (1 + x). It is straight at black, so all of it can be enlarged to end at the peak.
vec3 reinhard(vec3 x, float headroom) {
    return x / (1.0f + x / headroom);
}
