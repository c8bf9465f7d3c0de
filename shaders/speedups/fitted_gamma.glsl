// Speed-up: a power of 2.2 as a square times a ratio of polynomials in the fourth root. It is a
// minimax fit, good to about 1 part in 10,000 for signals from 0.0002 to 70.
#pragma once

vec3 fittedLinearFromGamma22(vec3 signal) {
    vec3 x = max(signal, 0.0f);
    vec3 t2 = sqrt(x);
    vec3 t = sqrt(t2);
    vec3 above = (0.756002907f * t2 + 1.69322247f) * t + (4.49712946f * t2 + 0.0179527786f);
    return x * x * above / (4.54678753f * t + (1.41706739f * t2 + 1.0f));
}
