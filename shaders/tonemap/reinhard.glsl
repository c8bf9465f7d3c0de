// Reinhard, Stark, Shirley and Ferwerda, "Photographic Tone Reproduction for Digital Images".

float reinhard(float x) {
    return x / (1.0f + x);
}

// It is straight at black, so all of it can be enlarged.
Shoulder reinhardShoulder(float headroom) {
    return shoulderFrom(0.0f, 0.0f, headroom);
}
