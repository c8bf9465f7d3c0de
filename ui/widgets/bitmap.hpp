// A small sRGB picture that ImGui can draw. With Layer, this is the UI's only use of GL.
#pragma once

#include <imgui.h>

#include "renderer/image/grid.hpp"
#include "renderer/output/gl/texture.hpp"

#include <glm/vec4.hpp>

namespace hdrlab::ui {

class Bitmap {
public:
    explicit Bitmap(const Grid<glm::vec<4, uint8_t>>& pixels) : texture_(GL_RGBA8, pixels.size()) {
        texture_.upload(GL_RGBA, GL_UNSIGNED_BYTE, pixels.all().data());
    }

    void draw(ImVec2 min, ImVec2 max) const {
        // Only this cast suits both a pointer and, from ImGui 1.91.4, an integer.
        ImGui::GetWindowDrawList()->AddImage((ImTextureID)uintptr_t{texture_.name()}, min, max);
    }

private:
    gl::Texture texture_;
};

}  // namespace hdrlab::ui
