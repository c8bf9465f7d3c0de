// One picture under every tone mapper, each with its name.
#pragma once

#include "renderer/output/gl/target.hpp"
#include "renderer/picture_output.hpp"
#include "renderer/settings/frame.hpp"

namespace hdrlab {

class ToneGridPass {
public:
    // `light` is of the size of the grid's tile.
    void draw(const ToneGrid& grid, const gl::Texture& light, const Side& side,
              const gl::Canvas& backbuffer);

private:
    PictureOutput output_;
    std::optional<gl::Target> cell_;
    std::vector<gl::Texture> captions_;
};

}  // namespace hdrlab
