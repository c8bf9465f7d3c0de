// What Painter tells every fragment shader of the scene, whether it has a use for it or not.

// The view: see `struct ViewParameters`.
uniform vec3 uEye;
uniform float uTime;
uniform float uScenePeak;
uniform float uBrightestGlint;
uniform float uSampleIndex;
uniform mat4 uRings;  // See ringsAt().
uniform vec4 uFloorBounds;
uniform sampler2D uNoise;
uniform sampler2D uMirror;
uniform mat4 uClipFromWorld;

// The light: see `struct Lighting`.
uniform vec3 uSunDirection;
uniform vec3 uSunDisc;
uniform vec3 uSunLight;
uniform vec3 uSunGlow;
uniform vec3 uZenith;
uniform vec3 uMidSky;
uniform vec3 uHorizon;
uniform vec3 uCloudLit;
uniform vec3 uCloudShade;
uniform float uCloudCover;
uniform vec3 uWater;
uniform float uGlitter;
uniform float uAfterDark;
uniform vec3 uLampLight;
uniform float uNeon;

// At high quality: see `class BakedTextures` and `class Waves`.
uniform sampler2D uFloorShadows;
uniform sampler2D uTownLights;
uniform sampler2D uSwell;
uniform sampler2D uChop;
uniform sampler2D uRipples;
uniform vec3 uWaveTiles;      // The sides of those three, in metres.
uniform vec2 uWaveLengths;    // The longest and the shortest.
uniform float uWaveVariance;  // Of the whole sea's slope along one axis.

// The prop.
uniform int uMaterial;
uniform vec3 uColor;
uniform float uRoughness;
uniform float uMetal;
uniform vec3 uHalfSize;
