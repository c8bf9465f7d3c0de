// Wayland: a surface of the mode's true format on the user's window, with its image description.
#pragma once

#include "renderer/output/present/presenter.hpp"

namespace hdrlab {

std::unique_ptr<Presenter> makeWaylandPresenter(const WindowHost& host,
                                                const ContextOptions& options);

// The protocol's number for the window's surface.
uint32_t waylandIdOf(const NativeWindow& window);

}  // namespace hdrlab
