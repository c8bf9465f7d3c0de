#include "renderer/source/scene/scene_programs.hpp"

#include <algorithm>

#include "renderer/support/shaders.hpp"

namespace hdrlab {
namespace {

using Recipe = ScenePrograms::Recipe;

Recipe skyRecipe(Quality quality, int starry) {
    if (quality == Quality::high)
        return {"scene/high/sky.frag", {{"kStarry", starry}}, "scene/sky.vert"};
    return {
        "scene/draft/sky.frag", {{"kStarry", starry}, {"kForStillLife", false}}, "scene/sky.vert"};
}

Recipe draftRecipe(Material material, const Set& set) {
    switch (material) {
    case Material::neon:
    case Material::lamp:
    case Material::paper:
    case Material::gradient:
        return {"scene/draft/glow.frag", {{"kOnlyNeon", material == Material::neon ? 1 : 0}}};
    case Material::floor:
        return {"scene/draft/floor.frag", withLayout(set, {{"kForStillLife", false}})};
    case Material::sea: return {"scene/draft/sea.frag", {{"kForStillLife", false}}};
    default:
        const bool isTextured = material == Material::wood || material == Material::chart;
        return {"scene/draft/solid.frag",
                withLayout(set, {{"kTextured", isTextured ? 1 : 0},
                                 {"kFarBack", material == Material::gate ? 1 : 0}})};
    }
}

Recipe highRecipe(Material material, const Set& set) {
    gl::Constants layout = highLayout(set);
    switch (material) {
    case Material::neon:
    case Material::lamp:
    case Material::paper:
    case Material::gradient: return {"scene/high/glow.frag"};
    case Material::floor: return {"scene/high/floor.frag", layout};
    case Material::glass: return {"scene/high/glass.frag", layout};
    case Material::pier: return {"scene/high/pier.frag", layout};
    case Material::sea: return {"scene/high/sea.frag", layout};
    case Material::waves: return {"scene/high/sea.frag", layout, "scene/high/waves.vert"};
    default:
        layout.push_back(
            {"kIsPlain", material == Material::plain || material == Material::brushed});
        return {"scene/high/solid.frag", layout};
    }
}

}  // namespace

gl::Constants withLayout(const Set& set, gl::Constants constants) {
    constants.insert(constants.end(), {{"kBalls", set.balls},
                                       {"kBenchCentre", set.benchCentre},
                                       {"kBenchHalfSize", set.benchHalfSize},
                                       {"kGateCentre", set.gateCentre},
                                       {"kGateRadii", set.gateRadii},
                                       {"kLampPosition", set.lampPosition}});
    return constants;
}

gl::Constants highLayout(const Set& set) {
    return withLayout(set, {{"kGlassBall", set.glassBall},
                            {"kColumn", set.column},
                            {"kLampFoot", set.lampFoot},
                            {"kRoller", set.roller},
                            {"kOrreryCentre", set.orreryCentre},
                            {"kRods", set.rods},
                            {"kCards", set.cards}});
}

ScenePrograms::ScenePrograms(Quality quality, const Set& set)
    : recipes_{skyRecipe(quality, 0), skyRecipe(quality, 1)} {
    const bool isHigh = quality == Quality::high;
    for (const Prop& prop : set.props) {
        const Recipe recipe = (isHigh ? highRecipe : draftRecipe)(prop.material, set);
        const auto index =
            static_cast<size_t>(std::ranges::find(recipes_, recipe) - recipes_.begin());
        if (index == recipes_.size()) recipes_.push_back(recipe);
        indices_[prop.material] = index;
    }
}

void ScenePrograms::compileNext() {
    const Recipe& recipe = recipes_.at(programs_.size());
    programs_.emplace_back(shaderFile, recipe.vertex, recipe.fragment, recipe.constants);
}

}  // namespace hdrlab
