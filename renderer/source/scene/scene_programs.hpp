// The shaders that draw each material, at one quality.
#pragma once

#include "renderer/output/gl/program.hpp"
#include "renderer/source/scene/set.hpp"

namespace hdrlab {

// Adds the shapes that cast the shadows. They never move, so they are compiled in.
gl::Constants withLayout(const Set& set, gl::Constants constants);
// Those, and the ones that only high quality has.
gl::Constants highLayout(const Set& set);

class ScenePrograms {
public:
    struct Recipe {
        std::string_view fragment;
        gl::Constants constants;
        std::string_view vertex = "scene/mesh.vert";
        bool operator==(const Recipe&) const = default;
    };

    ScenePrograms(Quality quality, const Set& set);

    // They are compiled one at a time, so that a window can show its progress.
    int leftToCompile() const { return static_cast<int>(recipes_.size() - programs_.size()); }
    void compileNext();

    const gl::Program& of(Material material) const { return programs_[indices_.at(material)]; }
    const gl::Program& sky(bool isStarry) const { return programs_[isStarry ? 1 : 0]; }
    const std::vector<gl::Program>& all() const { return programs_; }

private:
    std::vector<Recipe> recipes_;
    std::vector<gl::Program> programs_;
    std::map<Material, size_t> indices_;
};

}  // namespace hdrlab
