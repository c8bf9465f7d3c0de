// X11 has 8-bit and sometimes 10-bit windows, and no way to say that a window holds HDR.
#pragma once

#include "renderer/output/present/presenter.hpp"

namespace hdrlab {

std::unique_ptr<Presenter> makeX11Presenter(const WindowHost& host, const ContextOptions& options);

}  // namespace hdrlab
