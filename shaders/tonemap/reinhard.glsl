// Reinhard, Stark, Shirley and Ferwerda, "Photographic Tone Reproduction for Digital Images".

float reinhard(float x) {
    return x / (1.0f + x);
}
