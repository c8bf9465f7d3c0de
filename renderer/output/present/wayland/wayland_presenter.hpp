// Wayland: a surface of the mode's true format on GLFW's window, with its image description.
#pragma once

#include "renderer/output/present/presenter.hpp"

namespace hdrlab {

std::unique_ptr<Presenter> makeWaylandPresenter(GLFWwindow* window, const ContextOptions& options);

}  // namespace hdrlab
