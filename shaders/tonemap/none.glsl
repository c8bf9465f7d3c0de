// No tone mapping: whatever is above the peak is cut off.

vec3 none(vec3 x, float headroom) {
    return min(x, headroom);
}
