// ACES 2.0's colour appearance model, a simplified form of Hellwig and Fairchild's (2022), for a
// white of 100 nits in a dim room. A colour is J, M and h: lightness, colourfulness, and hue in
// degrees.
#pragma once

const float kAces2Adaptation = 0.79370053f;  // F_L.
const float kAces2WhiteResponse = 0.032368026f;
const float kAces2LightnessPower = 1.1370560f;  // c * z.
const float kAces2Colorfulness = 400.0f * 43.0f * 0.9f;

float aces2Response(float light) {
    float raised = pow(abs(light) * kAces2Adaptation, 0.42f);
    return sign(light) * raised / (27.13f + raised);
}

float aces2LightOfResponse(float response) {
    float r = min(abs(response), 0.99f);  // No light gives 1.
    return sign(response) * pow(27.13f * r / (1.0f - r), 1.0f / 0.42f) / kAces2Adaptation;
}

float aces2JOfResponse(float response) {
    return 100.0f * pow(max(response, 0.0f) / kAces2WhiteResponse, kAces2LightnessPower);
}

float aces2ResponseOfJ(float j) {
    return kAces2WhiteResponse * pow(max(j, 0.0f) / 100.0f, 1.0f / kAces2LightnessPower);
}

// The cones are adapted, so that white is (1, 1, 1).
vec3 aces2JmhFromCones(vec3 cones) {
    vec3 r = vec3(aces2Response(cones.x), aces2Response(cones.y), aces2Response(cones.z));
    float j = aces2JOfResponse(dot(r, vec3(40.0f, 20.0f, 1.0f)) / 61.0f);
    vec2 opponent = kAces2Colorfulness *
                    vec2((r.x - r.y) + (r.z - r.y) / 11.0f, (r.x + r.y - 2.0f * r.z) / 9.0f);
    float m = length(opponent);
    float hue = m > 0.0f ? degrees(atan(opponent.y, opponent.x)) : 0.0f;
    return vec3(j, m, hue < 0.0f ? hue + 360.0f : hue);
}

vec3 aces2ConesFromJmh(vec3 jmh) {
    vec3 away = cos(radians(jmh.z)) * vec3(451.0f, -891.0f, -220.0f) +
                sin(radians(jmh.z)) * vec3(288.0f, -261.0f, -6300.0f);
    vec3 r = aces2ResponseOfJ(jmh.x) + away * (jmh.y / (1403.0f * kAces2Colorfulness));
    return vec3(aces2LightOfResponse(r.x), aces2LightOfResponse(r.y), aces2LightOfResponse(r.z));
}
