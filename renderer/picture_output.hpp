// The library's output pass, for a picture that may not fill the backbuffer.
#pragma once

#include <hdrlab/output_pass.hpp>

#include "renderer/output/gl/texture.hpp"

namespace hdrlab {

struct UiLayer {
    const gl::Texture* texture = nullptr;  // Premultiplied sRGB, of the backbuffer's size.
    // Speed-up: the columns from x up to y have no UI in them, so they skip the blending.
    glm::ivec2 clearColumns{};
};

class PictureOutput {
public:
    // Outside `picture` is the letterbox, which stays black under the UI whatever the grade is.
    void draw(const gl::Texture& source, const Rect& picture, const OutputOptions& options,
              const Backbuffer& backbuffer, const UiLayer& ui = {});

private:
    OutputPass pass_;
};

}  // namespace hdrlab
