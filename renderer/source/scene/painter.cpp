#include "renderer/source/scene/painter.hpp"

#include <cmath>

#include <glm/trigonometric.hpp>

#include "renderer/source/scene/baked_textures.hpp"
#include "renderer/source/scene/lighting.hpp"
#include "renderer/source/scene/textures.hpp"

namespace hdrlab {
namespace {

void setLighting(const gl::Program& program, const ViewParameters& view) {
    const Lighting& light = lightingOf(view.scene);
    const float azimuth = glm::radians(light.sunAzimuthDegrees);
    const float elevation = glm::radians(light.sunElevationDegrees);
    program.set("uSunDirection",
                glm::vec3(std::sin(azimuth) * std::cos(elevation), std::sin(elevation),
                          -std::cos(azimuth) * std::cos(elevation)));
    program.set("uSunDisc", sceneColor(view.isForProbe() ? glm::vec3(0) : light.sunDisc));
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
    if (quality == Quality::draft) return;
    for (const Prop& prop : buildSet(quality, Shapes(true)).props)
        fineMeshes_.emplace_back(prop.shape);
    albedos_.emplace(Material::paper, makePrintTexture());
    albedos_.emplace(Material::scale, makeScaleTexture());
}

void Painter::decodeTexturesAs(Transfer transfer) {
    albedos_.insert_or_assign(Material::wood, makeWoodTexture(quality_, transfer));
    albedos_.insert_or_assign(Material::chart, makeChartTexture(quality_, transfer));
}

bool Painter::isInView(size_t index, const ViewParameters& view) const {
    const Prop& prop = set_.props[index];
    switch (prop.material) {
    case Material::floor: return !view.isReflection();
    case Material::waves: return view.kind == ViewKind::main;
    // At high quality the flat sea stands in for the waves, in the probes.
    case Material::sea:
        return view.kind == ViewKind::probe ||
               (view.kind == ViewKind::main && quality_ == Quality::draft);
    default: break;
    }
    if (view.isForProbe()) {
        // Probe 0 is in the open, so no prop is around it.
        const bool isAroundProbe = view.probe != 0 && prop.probe == view.probe;
        if (isAroundProbe || prop.material == Material::lamp) return false;
    }
    return canSee(view.camera, view.window, prop.worldFromObject[3], meshes_[index].radius());
}

void Painter::setViewUniforms(const gl::Program& program, const ViewParameters& view) const {
    program.use();
    program.set("uClipFromWorld", view.camera.clipFromWorld);
    program.set("uEye", view.camera.eye);
    program.set("uTime", view.timeSeconds);
    program.set("uScenePeak", 0.8f * kScenePeak);  // The rest is room for the bloom.
    // In the small pictures that reflections are made from, a glint would become a blot.
    program.set("uBrightestGlint", view.kind == ViewKind::main ? kScenePeak : 1.5f);
    program.set("uSampleIndex", static_cast<float>(view.sampleIndex));
    program.set("uRings", ringsAt(set_, view.timeSeconds));
    program.set("uFloorBounds", set_.floorBounds);
    program.set("uNoise", noise_, kNoiseUnit);
    program.set("uMirror", int{kMirrorUnit});
    if (view.baked != nullptr) view.baked->setUniforms(program);
    setLighting(program, view);
}

void Painter::setPropUniforms(const gl::Program& program, const ViewParameters& view,
                              const Prop& prop) const {
    program.use();
    program.set("uWorldFromObject", poseAt(prop, view.timeSeconds));
    // The foot of the gate is under the floor, and must not show in its reflection.
    program.set("uLowestY", view.isReflection() ? 0.0f : -2.0f);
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
        program.set("uProbe", view.probes[probe], kProbeUnit);
        program.set("uProbePosition", set_.probes[probe]);
    }
    if (const auto albedo = albedos_.find(prop.material); albedo != albedos_.end())
        program.set("uAlbedo", albedo->second, kAlbedoUnit);
}

void Painter::paintProp(size_t index, const ViewParameters& view) const {
    const Prop& prop = set_.props[index];
    setPropUniforms(programs_.of(prop.material), view, prop);
    // Triangles of a pixel or two are slow, and add nothing.
    const float metres = glm::distance(view.camera.eye, glm::vec3(prop.worldFromObject[3]));
    const bool isLarge = static_cast<float>(view.rows) > 130 * metres;
    const bool isFine = quality_ == Quality::high && view.kind == ViewKind::main && isLarge;
    (isFine ? fineMeshes_ : meshes_)[index].draw();
}

void Painter::paintPart(const ViewParameters& view, Part part, const gl::Canvas& canvas) const {
    canvas.bind();
    glEnable(GL_DEPTH_TEST);
    glDepthFunc(GL_LEQUAL);
    glEnable(GL_CLIP_DISTANCE0);
    if (part == Part::sky) {
        const gl::Program& sky =
            programs_.sky(view.kind == ViewKind::main && lightingOf(view.scene).stars);
        sky.use();
        sky.set("uRayFromClip", view.camera.rayFromClip);
        triangle_.draw();
    }
    glEnable(GL_CULL_FACE);
    glCullFace(view.isReflection() ? GL_FRONT : GL_BACK);
    for (size_t index = 0; index < set_.props.size(); ++index) {
        if (partOf(set_.props[index].material) == part && isInView(index, view))
            paintProp(index, view);
    }
    glDisable(GL_CULL_FACE);
    glDisable(GL_CLIP_DISTANCE0);
    glDisable(GL_DEPTH_TEST);
}

void Painter::clearAndPaint(const ViewParameters& view, const gl::Canvas& canvas) const {
    for (const gl::Program& program : programs_.all()) setViewUniforms(program, view);
    canvas.bind();
    // With no floor or sea, nothing covers what is below the horizon.
    glClearColor(0, 0, 0, 1);
    glClear(GL_DEPTH_BUFFER_BIT | (view.isReflection() ? GL_COLOR_BUFFER_BIT : 0));
    // From near to far, so that depth testing spares the hidden pixels.
    for (const Part part : {Part::props, Part::floor, Part::sea, Part::sky})
        paintPart(view, part, canvas);
}

void Painter::paintReflection(ViewParameters view, const gl::Canvas& canvas) const {
    view.kind = view.isForProbe() ? ViewKind::probeReflection : ViewKind::mainReflection;
    view.camera = mirrored(view.camera);
    clearAndPaint(view, canvas);
}

void Painter::paint(const ViewParameters& view, const gl::Texture& reflection,
                    const gl::Canvas& canvas) const {
    reflection.bind(kMirrorUnit);
    clearAndPaint(view, canvas);
}

}  // namespace hdrlab
