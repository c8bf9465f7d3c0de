// John Hable's Uncharted 2 curve. His constant term is multiplied out, so that black is exactly 0.

float hableUnscaled(float v) {
    return v * (0.14f * v + 0.25f / 15.0f) / (v * (0.15f * v + 0.5f) + 0.06f);
}

float hable(float x) {
    return hableUnscaled(2.0f * x) / hableUnscaled(11.2f);
}

// It is straight at black, so all of it can be enlarged.
Shoulder hableShoulder(float headroom) {
    return shoulderFrom(0.0f, 0.0f, headroom);
}
