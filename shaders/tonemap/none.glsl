// No tone mapping: whatever is above the peak is cut off.

float none(float x, Pipeline p) {
    return min(x, headroomOf(p));
}
