// What each system provides, beside its presenters. linux.cpp and windows.cpp define these, and
// Swapchain's static functions.
#pragma once

#include "renderer/output/present/presenter.hpp"

namespace hdrlab {

// These throw DisplayError if there is no usable GL.
std::unique_ptr<Presenter> openPresenter(GLFWwindow* window, const ContextOptions& options);
std::unique_ptr<Presenter> openHeadlessPresenter(const ContextOptions& options);

// Whatever other context and surface were current stay so. With `outlivedGlfw`, the window system
// is not touched again.
void closePresenter(std::unique_ptr<Presenter> presenter, bool outlivedGlfw) noexcept;

}  // namespace hdrlab
