// The shaders that draw each material, at one quality.
#pragma once

#include "renderer/output/gl/program.hpp"
#include "renderer/source/scene/set.hpp"

namespace hdrlab {

// Adds the shapes that cast the shadows. They never move, so they are compiled in.
gl::Constants withLayout(const Set& set, gl::Constants constants);

class ScenePrograms {
public:
    ScenePrograms(Quality quality, const Set& set);

    const gl::Program& of(Material material) const { return programs_[indices_.at(material)]; }
    const gl::Program& sky(bool isStarry) const { return programs_[isStarry ? 1 : 0]; }
    const std::vector<gl::Program>& all() const { return programs_; }

private:
    std::vector<gl::Program> programs_;
    std::map<Material, size_t> indices_;
};

}  // namespace hdrlab
