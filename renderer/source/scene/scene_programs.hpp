// The shaders that draw each material, at one quality.
#pragma once

#include "renderer/output/gl/program.hpp"
#include "renderer/source/scene/set.hpp"

namespace hdrlab {

class ScenePrograms {
public:
    ScenePrograms(Quality quality, const Set& set);

    const gl::Program& of(Material material) const { return programs_[indices_.at(material)]; }
    const gl::Program& sky(bool isStarry) const { return programs_[isStarry ? 1 : 0]; }
    // Only in a draft.
    const gl::Program& floorReflection() const { return programs_[2]; }
    const std::vector<gl::Program>& all() const { return programs_; }

private:
    std::vector<gl::Program> programs_;
    std::map<Material, size_t> indices_;
};

}  // namespace hdrlab
