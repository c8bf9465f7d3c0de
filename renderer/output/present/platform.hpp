// What each system provides, beside its presenters. linux.cpp and windows.cpp define these, and
// Swapchain's static functions.
#pragma once

#include <cstdint>
#include <utility>

#include "renderer/output/present/presenter.hpp"

namespace hdrlab {

// What tells a window from all others. It has the handles of exactly one window system. Throws
// DisplayError if this build does not have that system.
using WindowKey = std::pair<const void*, uintptr_t>;
WindowKey keyOf(const NativeWindow& window);

// These throw DisplayError if there is no usable GL. The host must outlive the presenter.
std::unique_ptr<Presenter> openPresenter(const WindowHost& host, const ContextOptions& options);
std::shared_ptr<GlContext> headlessContext(const ContextOptions& options);

// Whatever other context and surface were current stay so. If the window library has disconnected,
// the window system is not touched again.
void closePresenter(std::unique_ptr<Presenter> presenter, bool hasDisconnected) noexcept;

}  // namespace hdrlab
