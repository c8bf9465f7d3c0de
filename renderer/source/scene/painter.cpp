#include "renderer/source/scene/painter.hpp"

#include <cmath>

#include <glm/trigonometric.hpp>

#include "renderer/source/scene/lighting.hpp"
#include "renderer/source/scene/textures.hpp"

namespace hdrlab {
namespace {

enum TextureUnit { kNoiseUnit, kProbeUnit, kAlbedoUnit, kMirrorUnit };

void setLighting(const gl::Program& program, const Painter::Shot& shot) {
    const Lighting& light = lightingOf(shot.scene);
    const float azimuth = glm::radians(light.sunAzimuthDegrees);
    const float elevation = glm::radians(light.sunElevationDegrees);
    program.set("uSunDirection",
                glm::vec3(std::sin(azimuth) * std::cos(elevation), std::sin(elevation),
                          -std::cos(azimuth) * std::cos(elevation)));
    program.set("uSunDisc", sceneColor(shot.probe < 0 ? light.sunDisc : glm::vec3(0)));
    program.set("uSunLight", sceneColor(light.sunLight));
    program.set("uSunGlow", sceneColor(light.sunGlow));
    program.set("uZenith", sceneColor(light.zenith));
    program.set("uMidSky", sceneColor(light.midSky));
    program.set("uHorizon", sceneColor(light.horizon));
    program.set("uCloudLit", sceneColor(light.cloudLit));
    program.set("uCloudShade", sceneColor(light.cloudShade));
    program.set("uCloudCover", light.cloudCover);
    program.set("uWater", sceneColor(light.water));
    program.set("uLampLight", sceneColor(light.lampLight));
    program.set("uNeon", light.neon);
}

// What casts the shadows never moves, so it is compiled in.
gl::Program litProgram(std::string_view path, const Set& set, gl::Constants constants) {
    constants.insert({{"kBalls", set.balls},
                      {"kBenchCentre", set.benchCentre},
                      {"kBenchHalfSize", set.benchHalfSize},
                      {"kGateCentre", set.gateCentre},
                      {"kGateRadii", set.gateRadii},
                      {"kLampPosition", set.lampPosition}});
    return {shaderFile, "scene/mesh.vert", path, constants};
}

// The floor and the sea have reflections of their own, and what glows has none.
bool reflectsProbe(Material material) {
    return material == Material::plain || material == Material::wood ||
           material == Material::chart || material == Material::gate;
}

bool isInShot(const Prop& prop, const Painter::Shot& shot) {
    if (shot.probe >= 0 && prop.material == Material::lamp) return false;
    if (shot.probe > 0 && prop.probe == shot.probe) return false;
    return shot.mirror != nullptr ||
           (prop.material != Material::floor && prop.material != Material::sea);
}

}  // namespace

Painter::Painter(Transfer textureTransfer)
    : noise_(makeNoiseTexture()),
      wood_(makeWoodTexture(textureTransfer)),
      chart_(makeChartTexture(textureTransfer)),
      solid_(litProgram("scene/draft/solid.frag", set_, {{"kTextured", 0}, {"kFarBack", 0}})),
      textured_(litProgram("scene/draft/solid.frag", set_, {{"kTextured", 1}, {"kFarBack", 0}})),
      gate_(litProgram("scene/draft/solid.frag", set_, {{"kTextured", 0}, {"kFarBack", 1}})),
      floor_(litProgram("scene/draft/floor.frag", set_, {})) {
    meshes_.reserve(set_.props.size());
    for (const Prop& prop : set_.props) meshes_.emplace_back(prop.shape);
}

void Painter::decodeTexturesAs(Transfer transfer) {
    wood_ = makeWoodTexture(transfer);
    chart_ = makeChartTexture(transfer);
}

const gl::Program& Painter::programFor(Material material) const {
    switch (material) {
    case Material::plain: return solid_;
    case Material::wood:
    case Material::chart: return textured_;
    case Material::gate: return gate_;
    case Material::neon: return neon_;
    case Material::floor: return floor_;
    case Material::sea: return sea_;
    default: return glow_;
    }
}

void Painter::setShotUniforms(const gl::Program& program, const Shot& shot) const {
    program.use();
    program.set("uClipFromWorld", shot.camera.clipFromWorld);
    program.set("uEye", shot.camera.eye);
    program.set("uTime", shot.timeSeconds);
    program.set("uScenePeak", 0.8f * kScenePeak);  // The rest is room for the bloom.
    // In the small pictures that reflections are made from, a glint would become a blot.
    program.set("uBrightestGlint", shot.isMain() ? kScenePeak : 1.5f);
    program.set("uNoise", noise_, kNoiseUnit);
    if (shot.mirror != nullptr) program.set("uMirror", *shot.mirror, kMirrorUnit);
    setLighting(program, shot);
}

void Painter::paintProp(size_t index, const Shot& shot) const {
    const Prop& prop = set_.props[index];
    const gl::Program& program = programFor(prop.material);
    program.use();
    program.set("uWorldFromObject", poseAt(prop, shot.timeSeconds));
    // The foot of the gate is under the floor, and must not show in its reflection.
    program.set("uLowestY", shot.mirror != nullptr ? -1.0f : 0.0f);
    program.set("uMaterial", static_cast<int>(prop.material));
    program.set("uColor", sceneColor(prop.color));
    program.set("uRoughness", prop.roughness);
    program.set("uMetal", prop.metal);
    program.set("uHalfSize", prop.halfSize);
    if (prop.material == Material::neon) {
        program.set("uSceneFromNeon", conversion(kScenePrimaries, primariesOf(prop.gamut)));
    }
    if (reflectsProbe(prop.material)) {
        const auto probe = static_cast<size_t>(prop.probe);
        program.set("uProbe", shot.probes[probe], kProbeUnit);
        program.set("uProbePosition", set_.probes[probe]);
        program.set("uAlbedo", prop.material == Material::chart ? chart_ : wood_, kAlbedoUnit);
    }
    meshes_[index].draw();
}

void Painter::paint(const Shot& shot) const {
    const gl::Program& sky = shot.isMain() && lightingOf(shot.scene).stars ? starrySky_ : sky_;
    for (const gl::Program* program :
         {&solid_, &textured_, &gate_, &glow_, &neon_, &floor_, &sea_, &sky}) {
        setShotUniforms(*program, shot);
    }
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    // With no floor or sea, nothing covers what is below the horizon.
    glClearColor(0, 0, 0, 1);
    glClear(GL_DEPTH_BUFFER_BIT | (shot.mirror == nullptr ? GL_COLOR_BUFFER_BIT : 0));

    glEnable(GL_CULL_FACE);
    glCullFace(shot.mirror != nullptr ? GL_BACK : GL_FRONT);
    glEnable(GL_CLIP_DISTANCE0);
    for (size_t index = 0; index < set_.props.size(); ++index) {
        if (isInShot(set_.props[index], shot)) paintProp(index, shot);
    }
    glDisable(GL_CULL_FACE);

    sky.use();
    sky.set("uRayFromClip", shot.camera.rayFromClip);
    triangle_.draw();
    glDisable(GL_CLIP_DISTANCE0);
    glDisable(GL_DEPTH_TEST);
}

}  // namespace hdrlab
