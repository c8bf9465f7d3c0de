// The glow around bright lights, from a pyramid of ever smaller blurs.
#pragma once

#include <vector>

#include "renderer/output/gl/program.hpp"
#include "renderer/output/gl/target.hpp"
#include "renderer/settings/settings.hpp"
#include "renderer/support/shaders.hpp"

namespace hdrlab {

class Bloom {
public:
    // Adds to `target` a blur of its light above `threshold`, so that paper white does not glow.
    void addTo(const gl::Target& target, float strength, float threshold, Quality quality);

private:
    void fitPyramid(glm::ivec2 size);
    void blur(const gl::Program& program, const gl::Texture& from, const gl::Canvas& to,
              float spreadTexels, float gain) const;

    gl::Program highlights_{
        shaderFile, gl::kFullScreenVertex, "passes/blur.frag", {{"kHighlightsOnly", 1}}};
    gl::Program blur_{
        shaderFile, gl::kFullScreenVertex, "passes/blur.frag", {{"kHighlightsOnly", 0}}};
    gl::Program copy_{shaderFile, gl::kFullScreenVertex, "passes/copy.frag"};
    gl::FullScreenTriangle triangle_;
    glm::ivec2 size_{};
    std::optional<gl::Target> half_;
    std::vector<gl::Target> pyramid_;
};

}  // namespace hdrlab
