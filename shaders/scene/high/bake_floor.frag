// How much of the sun, the lamp and the sky each point of the floor sees past what stands still.

#include "scene/high/common.glsl"

#include "scene/high/floor_map.glsl"
#include "scene/high/lights.glsl"

noperspective in vec2 vUv;

void main() {
    vec3 point = vec3(floorPlaceAt(vUv), 0.001).xzy;
    oColor =
        vec4(pastStillProps(toSun(point)), pastLowProps(toLamp(point)), openAboveFloor(point), 1.0);
}
