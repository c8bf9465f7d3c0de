// The lights of the towns, in the table that townLight() reads.

#include "scene/high/common.glsl"

#include "scene/high/islands.glsl"

void main() {
    float column = floor(gl_FragCoord.x) - kMiddleTownColumn;
    float layer = floor(gl_FragCoord.y / 2.0);
    // One light in each column, at any height. Layer 0 has the few bright lamps of the quays.
    vec4 random = randomAt(vec3(column, layer, 7.0));
    vec2 place = vec2((column + 0.25 + 0.5 * random.x) / townColumns(layer),
                      0.0007 + min(0.002 + 0.004 * layer, 0.02) * square(random.y));

    // Sodium lamps, warm windows, and a few cold white ones.
    vec3 color = mix(vec3(1.0, 0.52, 0.13), vec3(1.0, 0.85, 0.55), random.z);
    if (random.z > 0.87) color = vec3(0.65, 0.9, 1.0);
    vec2 around = vec2(sin(place.x), -cos(place.x));
    float height = townHeight(place.x, max(skyline(around, 1.0), skyline(around, 2.0)));
    color *= (0.03 + square(square(random.w))) * 50.0 / (1.0 + 1.2 * layer) *
             smoothstep(0.0, 0.004, height - place.y) * square(uAfterDark);
    oColor = int(gl_FragCoord.y) % 2 == 0 ? vec4(place, 0.0, 0.0) : vec4(color, 0.0);
}
