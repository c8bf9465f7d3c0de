#include "renderer/source/scene/painter.hpp"

#include <cmath>

#include <glm/trigonometric.hpp>

#include "renderer/source/scene/lighting.hpp"
#include "renderer/source/scene/textures.hpp"

namespace hdrlab {
namespace {

enum TextureUnit { kNoiseUnit, kProbeUnit, kAlbedoUnit, kMirrorUnit, kUncoveredUnit };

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
    program.set("uGlitter", light.glitter);
    program.set("uAfterDark", light.afterDark);
    program.set("uLampLight", sceneColor(light.lampLight));
    program.set("uNeon", light.neon);
}

Painter::Part partOf(Material material) {
    if (material == Material::floor) return Painter::Part::floor;
    const bool isBeyond =
        material == Material::pier || material == Material::sea || material == Material::waves;
    return isBeyond ? Painter::Part::sea : Painter::Part::props;
}

// The others have reflections of their own, or none.
bool reflectsProbe(Material material) {
    return material == Material::plain || material == Material::wood ||
           material == Material::chart || material == Material::gate ||
           material == Material::marble || material == Material::glass ||
           material == Material::brushed || material == Material::scale;
}

}  // namespace

Painter::Painter(Quality quality)
    : quality_(quality),
      set_(buildSet(quality, Shapes(false))),
      programs_(quality, set_),
      noise_(makeNoiseTexture(quality)) {
    for (const Prop& prop : set_.props) meshes_.emplace_back(prop.shape);
    if (quality == Quality::draft) {
        roomy_.emplace(Material::floor, ground(kFloorHalfSize + 2.0f));
        roomy_.emplace(Material::sea, groundAround(kFloorHalfSize - 2.0f, kSeaHalfSize));
        return;
    }
    for (const Prop& prop : buildSet(quality, Shapes(true)).props)
        fineMeshes_.emplace_back(prop.shape);
    albedos_.emplace(Material::paper, makePrintTexture());
    albedos_.emplace(Material::scale, makeScaleTexture());
}

void Painter::decodeTexturesAs(Transfer transfer) {
    albedos_.insert_or_assign(Material::wood, makeWoodTexture(quality_, transfer));
    albedos_.insert_or_assign(Material::chart, makeChartTexture(quality_, transfer));
}

bool Painter::isInShot(size_t index, const Shot& shot) const {
    const Prop& prop = set_.props[index];
    switch (prop.material) {
    case Material::floor: return shot.mirror != nullptr;
    case Material::waves: return shot.isMain();
    // At high quality the flat sea stands in for the waves, in the probes.
    case Material::sea:
        return shot.mirror != nullptr && (quality_ == Quality::draft || !shot.isMain());
    default: break;
    }
    if (shot.probe >= 0 && prop.material == Material::lamp) return false;
    if (shot.probe > 0 && prop.probe == shot.probe) return false;
    return canSee(shot.camera, shot.window, prop.worldFromObject[3], meshes_[index].radius());
}

void Painter::setShotUniforms(const gl::Program& program, const Shot& shot) const {
    program.use();
    program.set("uClipFromWorld", shot.camera.clipFromWorld);
    program.set("uEye", shot.camera.eye);
    program.set("uTime", shot.timeSeconds);
    program.set("uScenePeak", 0.8f * kScenePeak);  // The rest is room for the bloom.
    // In the small pictures that reflections are made from, a glint would become a blot.
    program.set("uBrightestGlint", shot.isMain() ? kScenePeak : 1.5f);
    program.set("uPass", static_cast<float>(shot.pass));
    program.set("uRings", ringsAt(set_, shot.timeSeconds));
    program.set("uFloorBounds", set_.floorBounds);
    program.set("uNoise", noise_, kNoiseUnit);
    if (shot.mirror != nullptr) program.set("uMirror", *shot.mirror, kMirrorUnit);
    program.set("uIsWeighted", shot.uncovered != nullptr ? 1 : 0);
    if (shot.uncovered != nullptr) program.set("uUncovered", *shot.uncovered, kUncoveredUnit);
    setLighting(program, shot);
}

void Painter::paintProp(size_t index, const Shot& shot) const {
    const Prop& prop = set_.props[index];
    const gl::Program& program = shot.uncovered != nullptr && prop.material == Material::floor
                                     ? programs_.floorReflection()
                                     : programs_.of(prop.material);
    program.use();
    program.set("uWorldFromObject", poseAt(prop, shot.timeSeconds));
    // The foot of the gate is under the floor, and must not show in its reflection.
    program.set("uLowestY", shot.mirror != nullptr ? -2.0f : 0.0f);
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
    }
    if (const auto albedo = albedos_.find(prop.material); albedo != albedos_.end())
        program.set("uAlbedo", albedo->second, kAlbedoUnit);
    if (shot.uncovered != nullptr) return roomy_.at(prop.material).draw();
    // Triangles of a pixel or two are slow, and add nothing.
    const float metres = glm::distance(shot.camera.eye, glm::vec3(prop.worldFromObject[3]));
    const bool isLarge = static_cast<float>(shot.rows) > 130 * metres;
    (quality_ == Quality::high && shot.isMain() && isLarge ? fineMeshes_ : meshes_)[index].draw();
}

void Painter::paintPart(const Shot& shot, Part part, const gl::Canvas& canvas) const {
    canvas.bind();
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    glEnable(GL_CLIP_DISTANCE0);
    if (part == Part::sky) {
        const gl::Program& sky = programs_.sky(shot.isMain() && lightingOf(shot.scene).stars);
        sky.use();
        sky.set("uRayFromClip", shot.camera.rayFromClip);
        triangle_.draw();
    }
    glEnable(GL_CULL_FACE);
    glCullFace(shot.mirror != nullptr ? GL_BACK : GL_FRONT);
    for (size_t index = 0; index < set_.props.size(); ++index) {
        if (partOf(set_.props[index].material) == part && isInShot(index, shot))
            paintProp(index, shot);
    }
    glDisable(GL_CULL_FACE);
    glDisable(GL_CLIP_DISTANCE0);
    glDisable(GL_DEPTH_TEST);
}

void Painter::begin(const Shot& shot) const {
    for (const gl::Program& program : programs_.all()) setShotUniforms(program, shot);
}

void Painter::paint(const Shot& shot, const gl::Canvas& canvas) const {
    begin(shot);
    canvas.bind();
    // With no floor or sea, nothing covers what is below the horizon.
    glClearColor(0, 0, 0, 1);
    glClear(GL_DEPTH_BUFFER_BIT | (shot.mirror == nullptr ? GL_COLOR_BUFFER_BIT : 0));
    // From near to far, so that depth testing spares the hidden pixels.
    for (const Part part : {Part::props, Part::floor, Part::sea, Part::sky})
        paintPart(shot, part, canvas);
}

}  // namespace hdrlab
